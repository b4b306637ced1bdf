import type { Charset } from '../../../../dom/charset.js';
import { standardEncoding } from '../../../../dom/standard-charsets.js';
import type { Prepared, Serialized } from '../../../../dom/write/output-settings.js';
import { TextWriter } from '../../../../dom/write/text-writer.js';
import { describeMissing, firstMissing, withCharacterReferences } from '../../../../dom/write/unencodable.js';
import type { XNode } from '../../../../dom/x-node.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { ATTRIBUTE, NAMESPACE } from '../../../../dom/node-kind.js';
import { raise } from '../../../types/raise.js';
import type { Render } from '../../render.js';
import { flattenArrays } from '../../xdm/flatten.js';
import { isAtomic, isNode, type Sequence } from '../../xdm/items.js';
import { AdaptiveMethod } from './adaptive-method.js';
import { DocumentWriter } from './document-writer.js';
import { Expansion } from './expansion.js';
import type { ItemReceiver } from './item-receiver.js';
import { JsonMethod } from './json-method.js';
import { refuseFunction, refuseInDocument } from './misplaced.js';
import { PageWriter } from './page-writer.js';
import { SequenceWriter } from './sequence-writer.js';
import type { SerializationSettings } from './settings.js';
import { TextContentWriter } from './text-content-writer.js';

export interface OpenResult {
  readonly writer: ItemReceiver;
  close(): Serialized;
  /** Takes what has been written so far, where the method allows that. */
  drain?(): Serialized | undefined;
}

/** Starts a result that is to be serialized. `prepared` is the method for which generated code has its markup ready. */
export function openResult(render: Render, settings: SerializationSettings, prepared?: Prepared): OpenResult {
  const { method, buildTree, itemSeparator } = settings;
  const takesItems = method === 'json' || method === 'adaptive';
  const marked = (page: Serialized): Serialized => withByteOrderMark(page, settings.byteOrderMark);
  if (takesItems && buildTree) {
    const writer = new DocumentWriter(render, undefined);
    return { writer, close: () => marked(serializeItems(render, writer.root(), settings)) };
  }
  if (takesItems || itemSeparator !== undefined || (method === 'text' && buildTree === false)) {
    const writer = new SequenceWriter(render, undefined);
    return { writer, close: () => marked(serializeItems(render, writer.finish(), settings)) };
  }
  const { writer, close, drain } = openTree(render, settings, prepared);
  let isFirst = true;
  const part = (page: Serialized): Serialized => {
    const { text, encoding } = marked(page);
    return { ...page, text: isFirst ? text : page.text, encoding };
  };
  return {
    writer,
    close: () => part(close()),
    drain() {
      const page = drain?.();
      if (!page?.text) return undefined;
      const result = part(page);
      isFirst = false;
      return result;
    },
  };
}

/** All of serialization but the encoding. */
export function serializeItems(render: Render, sequence: Sequence, settings: SerializationSettings): Serialized {
  const { method, itemSeparator } = settings;
  if (method === 'json' || method === 'adaptive') return serializeValue(render, sequence, settings);
  const { writer, close } = openTree(render, settings);
  // Sequence normalization (Serialization 3.1 §2).
  flattenArrays(sequence).forEach((item, i) => {
    if (!isNode(item) && !isAtomic(item)) refuseFunction(item, 'SENR0001');
    if (isNode(item) && (item.kind === ATTRIBUTE || item.kind === NAMESPACE)) {
      refuseInDocument(item.kind === ATTRIBUTE ? item.qname() : item.qname().local, 'SENR0001');
    }
    if (i > 0 && itemSeparator !== undefined) writer.text(itemSeparator);
    writer.item(item);
  });
  return close();
}

function openTree(render: Render, settings: SerializationSettings, prepared?: Prepared): OpenResult {
  const { encoding = 'UTF-8' } = settings;
  const charset = charsetOf(render, settings);
  if (settings.method !== 'text') {
    const writer = new PageWriter(render.budget, settings, charset, prepared);
    const page = (text: string): Serialized => ({ text, method: writer.chosenMethod, encoding, joined: writer.joined });
    const drain = (text = writer.drain()): Serialized | undefined => (text === '' ? undefined : page(text));
    return { writer, close: () => page(writer.finish()), drain };
  }
  const expansion = Expansion.of(settings);
  const writer = new TextContentWriter(render);
  const page = (content: string): Serialized => {
    if (expansion === undefined) return asText(content, settings, charset);
    const out = new TextWriter(render.budget);
    const write = (text: string): void => out.text(text);
    expansion.write(content, write, write);
    return asText(out.finish(), settings, charset);
  };
  return { writer, close: () => page(writer.finish()), drain: () => page(writer.drain()) };
}

function serializeValue(render: Render, sequence: Sequence, settings: SerializationSettings): Serialized {
  const charset = charsetOf(render, settings);
  const isJson = settings.method === 'json';
  const method = (isJson && settings.jsonNodeOutputMethod) || 'xml';
  const forNodes: SerializationSettings = { omitXmlDeclaration: true, ...(isJson ? {} : settings), method };
  if (method === 'xml') forNodes.mediaType = 'application/xml';
  forNodes.encoding = undefined;
  const serializeNode = (node: XNode): string => serializeItems(render, node, forNodes).text;
  const serializer = isJson
    ? new JsonMethod(render.budget, settings, charset, serializeNode)
    : new AdaptiveMethod(render.budget, settings, serializeNode);
  const text = serializer.serialize(sequence);
  // The adaptive method is there to show any value, so it refuses no character.
  return asText(isJson ? text : withCharacterReferences(text, charset, render.budget), settings, charset);
}

function charsetOf(render: Render, { encoding }: SerializationSettings): Charset | undefined {
  try {
    return encoding === undefined ? undefined : render.job.environment.findCharset(encoding);
  } catch (error) {
    if (error instanceof XsltViewError && error.code === 'UNKNOWN_ENCODING') raise('SESU0007', error.reason);
    throw error;
  }
}

function asText(text: string, settings: SerializationSettings, charset: Charset | undefined): Serialized {
  const { method, encoding = 'UTF-8' } = settings;
  const missing = firstMissing(text, charset);
  if (missing !== undefined) raise('SERE0008', describeMissing(missing, encoding, 'The output'));
  return { text, method: method!, encoding };
}

/** UTF-16 gets its mark as it is encoded. Without one, a reader takes it to be big-endian (RFC 2781 §4.3). */
function withByteOrderMark(page: Serialized, isWanted: boolean | undefined): Serialized {
  if (isWanted === undefined) return page;
  const encoding = standardEncoding(page.encoding);
  if (encoding === 'UTF-16') return isWanted ? page : { ...page, encoding: 'UTF-16BE' };
  return isWanted && encoding?.startsWith('UTF') ? { ...page, text: `\uFEFF${page.text}` } : page;
}
