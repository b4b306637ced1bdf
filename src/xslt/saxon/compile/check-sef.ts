import { fail } from '../../../errors/fail.js';
import type { Place } from '../../../errors/xslt-view-error.js';
import { HOST, IXSL } from '../names.js';
import { type SefNode, standardFunctionOf, visitAll } from '../sef.js';

/** These compile or find code as the stylesheet runs, where nothing can check it. */
const UNCHECKABLE = new Set(['function-lookup', 'transform', 'load-xquery-module']);

/**
 * The libraries that only compute. `saxon:apply` is how a function item is called, and `saxon:dynamic-error-info` how
 * `$err:code` and the related variables are read.
 */
const HARMLESS =
  /^Q\{(?:http:\/\/www\.w3\.org\/2005\/xpath-functions(?:\/map|\/array|\/math)?\}|http:\/\/exslt\.org\/common\}|http:\/\/saxon\.sf\.net\/\}(?:apply|dynamic-error-info)$)/;

const VENDOR = /^Q\{http:\/\/(?:saxonica\.com|saxon\.sf\.net)\//;

const isHost = (node: SefNode | undefined): boolean => node?.N === 'gVarRef' && node.name === HOST;

/** The reference to the host function, if the node is a call of that. The compiler puts type checks around it. */
function calledHost({ N, name, C }: SefNode): SefNode | undefined {
  let callee = N === 'ifCall' && name === `Q{${IXSL}}apply` ? C?.[0] : undefined;
  while (callee?.N === 'check' || callee?.N === 'treat') callee = callee.C?.[0];
  return isHost(callee) ? callee : undefined;
}

function refusedConstruct(node: SefNode): string | undefined {
  const { N, name = '' } = node;
  if (N === 'evaluate') return 'xsl:evaluate';
  if (isHost(node)) return `$${HOST}`;
  if (N !== 'fn' && N !== 'ifCall' && N !== 'fnRef') return undefined;
  const standard = standardFunctionOf(node);
  if (standard !== undefined) return UNCHECKABLE.has(standard) ? `${standard}()` : undefined;
  if (HARMLESS.test(name) || (N === 'fnRef' && !VENDOR.test(name))) return undefined;
  const written = name.replace(`Q{${IXSL}}`, 'ixsl:').replace('Q{http://saxon.sf.net/}', 'saxon:');
  // The compiler turns js:name() into ixsl:call(ixsl:window(), 'name', []).
  const isGlobalCall = written === 'ixsl:call' && node.C?.[0].name === `Q{${IXSL}}window` && node.C[1].val;
  return isGlobalCall ? `js:${isGlobalCall}()` : written;
}

export function refuseConstruct(construct: string, place: Place): never {
  const cure = 'Hand the stylesheet what it needs with the option functions';
  fail('REFUSED_CONSTRUCT', `${construct} is refused, since it could reach JavaScript or the network. ${cure}`, place);
}

/** The compiled form shows what shadow attributes and prefixes hide in the source. */
export function checkSef(sef: SefNode, place: (line: number) => Place): void {
  const permitted = new Set<SefNode>();
  for (const { node, line } of visitAll(sef)) {
    const host = calledHost(node);
    if (host !== undefined) permitted.add(node).add(host);
    const construct = permitted.has(node) ? undefined : refusedConstruct(node);
    if (construct !== undefined) refuseConstruct(construct, place(line));
  }
}
