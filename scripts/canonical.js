// Compares the output of two XSLT processors, apart from what XSLT 1.0 §16 leaves to each: the order of attributes,
// quotes, the spelling of characters and of empty elements, CDATA sections, the XML declaration, namespace
// declarations that change nothing, and for HTML the case of names, the added <meta> and the escaping of URIs.
// It has a tokenizer of its own, so that a fault in the product's parser cannot hide one in its serializer.
import { decodeHTMLStrict, decodeXML } from 'entities';

const MARKUP =
  /<!--([^]*?)-->|<!\[CDATA\[([^]*?)\]\]>|<\?([^]*?)>|<!DOCTYPE([^>]*)>|<\/([^\s>]+)\s*>|<([^\s<>/!?]+)((?:\s+[^\s=<>/]+(?:\s*=\s*(?:"[^"]*"|'[^']*'))?)*)\s*(\/?)>/gi;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'))?/g;
const VOID = new Set('area base basefont br col frame hr img input isindex link meta param'.split(' '));
const RAW_TEXT = new Set(['script', 'style']);
const URI_ATTRIBUTES = new Set('action background cite codebase data href longdesc name src usemap'.split(' '));

const unescapeUri = (value) => value.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex'));

const isDeclaration = (name) => name === 'xmlns' || name.startsWith('xmlns:');

function readAttributes(text, html) {
  const attributes = new Map();
  for (const [, written, double, single] of text.matchAll(ATTRIBUTE)) {
    const name = html ? written.toLowerCase() : written;
    const raw = double ?? single ?? name;
    const value = html ? decodeHTMLStrict(raw) : decodeXML(raw.replace(/[\t\n]/g, ' '));
    attributes.set(name, html && URI_ATTRIBUTES.has(name) ? unescapeUri(value) : value);
  }
  return attributes;
}

/** libxslt prints 15 digits of a number, where XPath 1.0 §4.2 asks for all that tell it from its neighbours. */
const shortenNumbers = (token) => token.replace(/\d+\.\d{7,}/g, (number) => Number(Number(number).toPrecision(12)));

/** Removes the declarations that repeat what is in scope, and returns the new scope. */
function declareNamespaces(attributes, outer) {
  let scope = outer;
  for (const [name, uri] of attributes) {
    if (!isDeclaration(name)) continue;
    if ((outer[name] ?? '') === uri) attributes.delete(name);
    else scope = { ...scope, [name]: uri };
  }
  return scope;
}

/** Declares on an element the namespaces of its own name and attributes, and no others. */
function declareOnlyUsed(name, attributes, scope) {
  for (const key of attributes.keys()) if (isDeclaration(key)) attributes.delete(key);
  for (const used of [name, ...[...attributes.keys()].filter((key) => key.includes(':'))]) {
    const declaration = used.includes(':') ? `xmlns:${used.split(':')[0]}` : 'xmlns';
    attributes.set(declaration, scope[declaration] ?? '');
  }
}

function* tokenize(source, html, { indented, usedNamespacesOnly }) {
  const markup = new RegExp(MARKUP);
  const open = [];
  let text = '';
  let at = 0;
  function* flush() {
    const kept = indented || open.length === 0 ? text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '') : text;
    if (kept !== '') yield JSON.stringify(kept);
    text = '';
  }
  const decode = (raw) => (RAW_TEXT.has(html && open.at(-1)?.name) ? raw : (html ? decodeHTMLStrict : decodeXML)(raw));

  for (let match; (match = markup.exec(source));) {
    const [, comment, cdata, instruction, doctype, end, start, attributeText, empty] = match;
    text += decode(source.slice(at, match.index)) + (cdata ?? '');
    at = markup.lastIndex;
    if (cdata !== undefined || /^xml\s/.test(instruction ?? '')) continue;
    yield* flush();
    if (comment !== undefined) yield `<!--${comment}-->`;
    else if (instruction !== undefined) yield `<?${instruction.replace(/\s+(?=\??$)/, '')}>`;
    else if (doctype !== undefined) yield `<!DOCTYPE ${doctype.trim().replace(/\s+/g, ' ').replace(/^HTML/, 'html')}>`;
    else if (end !== undefined) {
      open.pop();
      yield `</${html ? end.toLowerCase() : end}>`;
    } else {
      const name = html ? start.toLowerCase() : start;
      const attributes = readAttributes(attributeText, html);
      if (html && name === 'meta' && attributes.get('http-equiv')?.toLowerCase() === 'content-type') continue;
      const scope = declareNamespaces(attributes, open.at(-1)?.scope ?? {});
      if (usedNamespacesOnly) declareOnlyUsed(name, attributes, scope);
      const listed = [...attributes.keys()].sort().map((key) => ` ${key}=${JSON.stringify(attributes.get(key))}`);
      yield `<${name}${listed.join('')}>`;
      if (html && VOID.has(name)) continue;
      if (empty) yield `</${name}>`;
      else open.push({ name, scope });
      if (html && !empty && RAW_TEXT.has(name)) {
        markup.lastIndex = at + Math.max(0, source.slice(at).search(new RegExp(`</${name}`, 'i')));
      }
    }
  }
  text += decode(source.slice(at));
  yield* flush();
}

/**
 * Returns a function that renames whatever matches the global `pattern` by order of first appearance. Use one for
 * all the files of one processor: a link that leads elsewhere then still shows as a difference.
 */
export function idRenamer(pattern) {
  const names = new Map();
  return (token) =>
    token.replace(pattern, (id) => {
      if (!names.has(id)) names.set(id, `{id ${names.size + 1}}`);
      return names.get(id);
    });
}

/**
 * Yields the tags and texts of an output, or the lines if `method` is `text`, each in one spelling.
 *
 * @param {string} output
 * @param {{ method?: 'xml' | 'html' | 'text', indented?: boolean, usedNamespacesOnly?: boolean,
 *   roundNumbers?: boolean, rename?: (token: string) => string }} options
 *   `indented` ignores white space next to tags, which a processor may add under `indent="yes"`.
 *   `usedNamespacesOnly` compares the namespace of each name, and ignores declarations that no name uses.
 *   `roundNumbers` compares long decimals to 12 digits.
 */
export function* canonical(output, { method = 'xml', rename = (token) => token, ...leniency } = {}) {
  const tokens =
    method === 'text'
      ? output.split(/(?<=\n)/).map((line) => JSON.stringify(line))
      : tokenize(output, method === 'html', leniency);
  for (const token of tokens) yield rename(leniency.roundNumbers ? shortenNumbers(token) : token);
}

function describe(index, before, actual = '(the end)', expected = '(the end)') {
  let same = 0;
  while (same < actual.length && actual[same] === expected[same]) same++;
  const from = Math.max(0, same - 80);
  const excerpt = (token) => `${from > 0 ? '…' : ''}${token.slice(from, same + 120)}`;
  return [
    `  at token ${index}, after: ${before.join('').slice(-300)}`,
    `  actual:   ${excerpt(actual)}`,
    `  expected: ${excerpt(expected)}`,
  ].join('\n');
}

/**
 * Describes the first difference with its context, or returns `undefined`. It takes the options of `canonical`,
 * with `renameActual` and `renameExpected` for `rename`.
 */
export function difference(actual, expected, { renameActual, renameExpected, ...options } = {}) {
  const ours = canonical(actual, { ...options, rename: renameActual });
  const theirs = canonical(expected, { ...options, rename: renameExpected });
  const before = [];
  for (let index = 1; ; index++) {
    const [left, right] = [ours.next().value, theirs.next().value];
    if (left !== right) return describe(index, before, left, right);
    if (left === undefined) return undefined;
    if (before.push(left) > 10) before.shift();
  }
}
