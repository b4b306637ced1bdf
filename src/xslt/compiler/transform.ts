// transform(), as far as it finds and compiles the other stylesheet (F&O 3.1 §16.3.2).
import { DOCUMENT, ELEMENT } from '../../dom/node-kind.js';
import { parseDocument } from '../../dom/read/parse-document.js';
import type { XNode } from '../../dom/x-node.js';
import { asRender } from '../runtime/exhaustion.js';
import type { Executable3 } from '../runtime/v3/executable.js';
import { asParameters } from '../runtime/v3/javascript/from-javascript.js';
import type { Render3 } from '../runtime/v3/render.js';
import type { StaticContext } from '../runtime/v3/static-context.js';
import { baseUriOfNode } from '../runtime/v3/structures/nodes.js';
import { reading, tableFor } from '../runtime/v3/structures/reading.js';
import { refuseOptions, TransformOptions } from '../runtime/v3/transform/options.js';
import { checkRequests, runTransform } from '../runtime/v3/transform/run.js';
import { DocumentWriter } from '../runtime/v3/write/document-writer.js';
import { copyItems } from '../runtime/v3/write/write-items.js';
import { stringOfAtomic } from '../runtime/xdm/atomic-text.js';
import { isAtomic, type Item, itemsOf, type Sequence, typeOfAtomic } from '../runtime/xdm/items.js';
import type { XdmMap } from '../runtime/xdm/map.js';
import type { CompileHost } from './load/v3/host.js';
import { outermostOf } from './load/v3/modules.js';
import { compareVersions, parseVersion, parseVersionRange } from './load/v3/package-versions.js';

const SOURCES = [
  'stylesheet-location',
  'stylesheet-node',
  'stylesheet-text',
  'package-location',
  'package-node',
  'package-text',
  'package-name',
];

/** How many compiled stylesheets one caller keeps from render to render. */
const MOST_KEPT = 32;

export type Transform = (c: Render3, context: StaticContext, options: XdmMap) => XdmMap;

function namedPackage(host: CompileHost, name: string, range = '*'): XNode {
  const fits = parseVersionRange(range) ?? refuseOptions(`needs a range such as 1.* as package-version`);
  const [best] = host
    .readPackages()
    .map((node) => outermostOf(node))
    .map((element) => ({ element, version: parseVersion(element.attributeText('@package-version') ?? '1') ?? [] }))
    .filter(({ element, version }) => element.attributeText('@name') === name && fits(version))
    .sort((a, b) => compareVersions(b.version, a.version));
  return best?.element ?? refuseOptions(`finds no package ${name} among the files of the option "packages"`);
}

function asModule(c: Render3, node: XNode, baseUri: string | undefined): XNode {
  const tops = node.kind === DOCUMENT ? node.kids() : [node];
  if (tops.filter(({ kind }) => kind === ELEMENT).length !== 1) refuseOptions('needs one element as its stylesheet');
  if (node.kind === DOCUMENT && baseUri === undefined) return node;
  const writer = new DocumentWriter(c, baseUri ?? baseUriOfNode(node.parent ?? node));
  copyItems(node, writer);
  return writer.root();
}

function readPrincipal(c: Render3, host: CompileHost, options: TransformOptions, source: string): XNode {
  const baseUri = options.uri('stylesheet-base-uri');
  if (source.endsWith('node')) return asModule(c, options.node(source)!, baseUri);
  const text = options.text(source)!;
  if (source.endsWith('name')) return namedPackage(host, text, options.text('package-version'));
  if (source.endsWith('location')) return host.readModule(text, options.base);
  return parseDocument(text, { baseUri, file: baseUri, limits: c.budget.limits, budget: c.budget, positions: true });
}

/** All that decides the code, beside the files and a stylesheet's node. Only plain values can be compared. */
function keyOf(options: TransformOptions, source: string, statics: Map<string, Sequence>): string | undefined {
  const isPlain = (item: Item): boolean => isAtomic(item) && typeOfAtomic(item) !== 'QName';
  if (![...statics.values()].every((value) => itemsOf(value).every(isPlain))) return undefined;
  const values = [...statics].map(([key, value]) => [
    key,
    itemsOf(value).map((item) => isAtomic(item) && [typeOfAtomic(item), stringOfAtomic(item)]),
  ]);
  const text = source.endsWith('node') ? undefined : options.text(source);
  const { base } = options;
  return JSON.stringify([
    source,
    text,
    base,
    options.text('stylesheet-base-uri'),
    options.text('package-version'),
    values,
  ]);
}

/** `outer` is the host of the stylesheet that makes the call. */
export function transformFor(
  outer: CompileHost,
  compile: (principal: XNode, host: CompileHost) => Executable3,
): Transform {
  const kept = new Map<string, { executable: Executable3; isFresh(): boolean }>();

  function compiled(c: Render3, options: TransformOptions): Executable3 {
    const source = options.oneOf(...SOURCES) ?? refuseOptions(`needs one of ${SOURCES.join(', ')}`);
    const statics = options.named('static-params');
    const key = options.atomic('cache', 'boolean') === false ? undefined : keyOf(options, source, statics);
    const node = source.endsWith('node') ? options.node(source) : undefined;
    const inRender = tableFor<Executable3>(c, 'transforms', node);
    const earlier = key === undefined || node !== undefined ? undefined : kept.get(key);
    let executable =
      key === undefined ? undefined : (inRender.get(key) ?? (earlier?.isFresh() ? earlier.executable : undefined));
    if (executable === undefined) {
      const { host = outer, list } = outer.recording?.() ?? {};
      const own = { ...host, staticParams: asParameters(statics), budget: c.budget };
      executable = compile(
        reading('FOXT0002', () => readPrincipal(c, own, options, source)),
        own,
      );
      list?.close();
      c.budget.check();
      if (kept.size >= MOST_KEPT) kept.clear();
      if (list && key && node === undefined) kept.set(key, { executable, isFresh: () => list.isFresh() });
    }
    if (inRender.size >= MOST_KEPT) inRender.clear();
    if (key !== undefined) inRender.set(key, executable);
    return executable;
  }

  return (c, { baseUri }, map) => {
    const options = new TransformOptions(map, baseUri);
    checkRequests(options);
    return asRender(() => runTransform(c, compiled(c, options), options));
  };
}
