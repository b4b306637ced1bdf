import { decode } from './decode.js';
import { replaceFlat } from '../flat-text.js';
import type { DecodeOptions } from './parse-options.js';
import { describeCharacter, Scanner } from './scanner.js';

// eslint-disable-next-line no-control-regex -- these are the characters that XML 1.0 §2.2 leaves out
const FORBIDDEN = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]/;
const LONE_SURROGATE = /[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]/;

const pseudoAttribute = (name: string, value: string): string => `\\s+${name}\\s*=\\s*(?:"${value}"|'${value}')`;
const VERSION = pseudoAttribute('version', '1\\.\\d+');
const ENCODING = pseudoAttribute('encoding', '[A-Za-z][\\w.-]*');
const STANDALONE = pseudoAttribute('standalone', '(?:yes|no)');
const DECLARATION = new RegExp(`<\\?xml(${VERSION})?(?:${ENCODING})?(?:${STANDALONE})?\\s*\\?>`, 'y');

/**
 * Decodes a document or an external entity, and passes its declaration. Line ends and forbidden characters are
 * dealt with here, in passes of native speed, so that no later loop has to look for them.
 */
export function openText(source: string | Uint8Array, options: DecodeOptions, kind: 'document' | 'entity'): Scanner {
  const decoded = decode(source, options);
  const text = decoded.includes('\r') ? replaceFlat(decoded, /\r\n?/, '\n') : decoded;
  const scanner = new Scanner(text, { baseUri: options.baseUri, file: options.file });
  let fault = text.search(FORBIDDEN);
  if (fault < 0 && typeof source === 'string' && !text.isWellFormed()) fault = text.search(LONE_SURROGATE);
  if (fault >= 0) {
    scanner.fail(`XML does not allow the character ${describeCharacter(text.charCodeAt(fault))}. Remove it`, fault);
  }
  skipDeclaration(scanner, kind);
  return scanner;
}

/** XML allows nothing in front of the declaration, but templates and copying often leave blank lines there. */
function skipDeclaration(scanner: Scanner, kind: 'document' | 'entity'): void {
  scanner.skipSpace();
  const start = scanner.pos;
  if (!/^<\?xml[\s?]/.test(scanner.text.slice(start, start + 6))) {
    scanner.pos = 0;
    return;
  }
  const declaration = scanner.match(DECLARATION);
  if (declaration === undefined || (kind === 'document' && !/^<\?xml\s+version/.test(declaration))) {
    scanner.fail('The XML declaration is malformed. It should read <?xml version="1.0" encoding="UTF-8"?>', start);
  }
}
