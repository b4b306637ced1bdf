import type { Charset } from '../../../dom/charset.js';
import { NamespaceScope } from '../../../dom/namespace-scope.js';
import { cdataSection } from '../../../dom/write/unencodable.js';
import { toEqName } from '../names.js';

const TOKEN = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|<(\/?)([^\s!/>]+)((?:"[^"]*"|[^">])*)>|([^<]+)/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function unescape(text: string): string {
  return text.replace(/&(?:#(x[\da-fA-F]+|\d+)|(amp|lt|gt|quot|apos));/g, (_, code?: string, name?: string) =>
    code === undefined ? ENTITIES[name!] : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** Turns the text of the named elements, in XML that SaxonJS wrote, into CDATA sections. See `cdataNote` for why. */
export function withCdataSections(xml: string, elements: readonly string[], charset: Charset | undefined): string {
  const open = [{ scope: NamespaceScope.EMPTY, isCdata: false }];
  return xml.replace(TOKEN, (token, slash?: string, name?: string, attributes?: string, text?: string) => {
    // A line break beside a tag is indentation, or as good as that, and must not become content.
    if (text !== undefined)
      return open.at(-1)!.isCdata && !/^\n *$/.test(text) ? cdataSection(unescape(text), charset) : text;
    if (slash && open.length > 1) open.pop();
    if (name === undefined || slash || attributes!.endsWith('/')) return token;
    let { scope } = open.at(-1)!;
    for (const [, prefix = '', uri] of attributes!.matchAll(/\sxmlns(?::([^=]+))?="([^"]*)"/g)) {
      scope = scope.bind(prefix, unescape(uri));
    }
    open.push({ scope, isCdata: elements.includes(toEqName(name, scope, scope.defaultUri) ?? '') });
    return token;
  });
}
