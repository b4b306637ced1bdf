import { loadCompilerV3 } from '#compiler-v3';
import { decode } from '../../dom/read/decode.js';
import type { ResolvedLimits } from '../../errors/limits.js';
import { decodeLegacy } from '../../xslt/loader/charsets.js';
import { parseJson } from '../../xslt/loader/json.js';
import type { JobOptions, XmlSource } from '../../xslt/options.js';
import type { RenderFlags } from '../flags.js';
import { readHtml } from '../io/read-html.js';
import type { Input } from '../io/read-input.js';
import { sniff } from '../io/sniff.js';

export type Source = { model: unknown } | { source: XmlSource | undefined; item?: JobOptions['item'] };

/** The source that a stylesheet gets for an input. XML is passed on unparsed, since the stylesheet parses it. */
export function sourceOf(
  input: Input | undefined,
  baseUri: string,
  flags: RenderFlags,
  limits: ResolvedLimits,
): Source {
  if (input === undefined) return { source: undefined };
  const { bytes, file } = input;
  const { html, inputEncoding: encoding } = flags;
  if (html) return { source: readHtml(input, baseUri, limits, encoding) as unknown as XmlSource };
  if (flags.jsonAsMaps) {
    const text = decode(bytes, { limits, file, decodeLegacy, encoding }, 'JSON');
    return { source: undefined, item: (render) => loadCompilerV3().parseJsonText(render, text) };
  }
  const content = encoding === undefined ? bytes : decode(bytes, { limits, file, decodeLegacy, encoding });
  return sniff(bytes) === 'json' ? { model: parseJson(content, { file, limits }) } : { source: content };
}
