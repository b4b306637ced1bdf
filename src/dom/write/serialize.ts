import { Budget } from '../../errors/budget.js';
import { DEFAULT_LIMITS } from '../../errors/limits.js';
import type { Charset } from '../charset.js';
import type { XNode } from '../x-node.js';
import { copyNode } from './copy-node.js';
import { MarkupWriter } from './markup-writer.js';
import type { OutputSettings, Prepared, Serialized } from './output-settings.js';
import { isXhtml1 } from './prolog.js';
import { TextWriter } from './text-writer.js';
import { requireEncodable } from './unencodable.js';

export type Writer = MarkupWriter | TextWriter;

export function openWriter(settings: OutputSettings, budget: Budget, charset?: Charset, prepared?: Prepared): Writer {
  if (settings.method === 'text') return new TextWriter(budget);
  const writer = new MarkupWriter(budget, settings, charset, prepared);
  writer.endsAll = isXhtml1(settings);
  return writer;
}

export function closeWriter(writer: Writer, settings: OutputSettings, charset?: Charset): Serialized {
  return pageOf(writer.finish(), writer, settings, charset);
}

/** `text` is all that a writer has written, or a part of it. */
export function pageOf(
  text: string,
  writer: Writer,
  { encoding = 'UTF-8' }: OutputSettings,
  charset?: Charset,
): Serialized {
  return writer instanceof MarkupWriter
    ? { text, method: writer.method!, encoding, joined: writer.joined }
    : { text: requireEncodable(text, charset, encoding), method: 'text', encoding };
}

/** Serializes a node as XML data, without the special rules for pages that a browser reads. */
export function serializeNode(
  node: XNode,
  settings: OutputSettings,
  { charset, budget = new Budget(DEFAULT_LIMITS) }: { charset?: Charset; budget?: Budget } = {},
): Serialized {
  // A writer that is prepared for its method takes a leaf in one step.
  const writer = openWriter({ mediaType: 'application/xml', ...settings }, budget, charset, 'xml');
  copyNode(node, writer);
  return closeWriter(writer, settings, charset);
}
