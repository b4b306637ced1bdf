// Finds the files that a stylesheet names with a literal, for a precompiled module to hold.
import type { XNode } from '../../../../../dom/x-node.js';
import type { HeldKind } from '../../../../runtime/v3/held-files.js';
import type { OutputDefinition } from '../../../checked/package.js';
import { literalText } from '../../../ir/expression.js';
import type { BuiltInCall } from '../expressions/inlined-calls.js';
import { toText } from '../values/forms.js';
import type { Typed } from '../values/typed.js';

export interface FileRequest {
  readonly kind: HeldKind;
  readonly href: string;
  /** Without one, `href` is absolute. */
  readonly base: string | undefined;
  readonly source: XNode;
  /** The stylesheet only asks whether it can be read. */
  readonly mayFail?: boolean;
}

export interface FileHolder {
  /** The name of a URI in the module, which holds no path of this machine. */
  hide(uri: string | undefined): string | undefined;
  hold(request: FileRequest): void;
}

const READS_XML = /^(?:doc|document|doc-available)$/;
const READS_TEXT = /^(?:json-doc|unparsed-text(?:-lines|-available)?)$/;

function literalOf(value: Typed): string | undefined {
  return value.type.item.type === 'atomic' && value.type.occurs === '1' ? literalText(toText(value)) : undefined;
}

export function holdNamedFile({ local, args, scope }: BuiltInCall, holder: FileHolder): void {
  const isXml = READS_XML.test(local);
  const href = isXml || READS_TEXT.test(local) ? literalOf(args[0]) : undefined;
  if (href === undefined) return;
  const request = { base: scope.surroundings.baseUri, source: scope.source, mayFail: local.endsWith('-available') };
  if (isXml) {
    // A second argument of document() gives another base URI, which is not known yet.
    if (args.length === 1) holder.hold({ ...request, kind: 'document', href: href.split('#', 1)[0] });
    return;
  }
  const hasEncoding = local !== 'json-doc' && args.length > 1;
  const encoding = hasEncoding ? literalOf(args[1]) : undefined;
  if (!hasEncoding || encoding !== undefined) holder.hold({ ...request, kind: { encoding }, href });
}

/** An `xsl:output` whose parameter document, if it has one, is held. */
export function heldOutput(output: OutputDefinition, source: XNode, holder: FileHolder | undefined): OutputDefinition {
  const href = output['parameter-document'];
  if (holder === undefined || !href) return output;
  holder.hold({ kind: 'document', href, base: undefined, source });
  return { ...output, 'parameter-document': holder.hide(href)! };
}
