// From the URI of a collation to the collation (F&O 3.1 §5.3).
import { raise } from '../../types/raise.js';
import { remember } from '../format/remember.js';
import { type Collation, compareCodePoints } from '../xdm/collation.js';
import { CODEPOINT_COLLATION, type StaticContext } from './static-context.js';
import { isSupported, UcaCollation } from './text/uca-collation.js';
import { resolveReference } from './uris.js';

const ASCII_CASELESS = 'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive';
const UCA = 'http://www.w3.org/2013/collation/UCA';
const SAXON = 'http://saxon.sf.net/collation';

function lowerAscii(text: string): string {
  return /[^\0-\x7f]/.test(text) ? text.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : text.toLowerCase();
}

const asciiCaseless: Collation = {
  compare: (a, b) => compareCodePoints(lowerAscii(a), lowerAscii(b)),
  key: lowerAscii,
};

function parametersOf(query: string): Map<string, string> {
  const pairs = query.split(';').filter((pair) => pair !== '');
  return new Map(pairs.map((pair) => [pair.split('=', 1)[0], pair.slice(pair.indexOf('=') + 1)]));
}

function ucaCollation(parameters: Map<string, string>): Collation | null {
  const exact = parameters.get('fallback') === 'no';
  if (exact && [...parameters].some(([keyword, value]) => !isSupported(keyword, value))) return null;
  return new UcaCollation(parameters);
}

/** Stylesheets written for Saxon often use its own parameters, which say the same in other words. */
function saxonCollation(parameters: Map<string, string>): Collation | null {
  if (parameters.has('class') || parameters.has('rules')) return null;
  const isOn = (keyword: string): boolean => parameters.get(keyword) === 'yes';
  if (!parameters.has('strength')) {
    parameters.set('strength', isOn('ignore-modifiers') ? '1' : isOn('ignore-case') ? '2' : '3');
  }
  if (isOn('ignore-symbols')) parameters.set('alternate', 'blanked');
  if (isOn('alphanumeric')) parameters.set('numeric', 'yes');
  const caseOrder = parameters.get('case-order');
  if (caseOrder !== undefined) parameters.set('caseFirst', caseOrder.replace('-first', ''));
  return new UcaCollation(parameters);
}

function create(uri: string): Collation | null {
  if (uri === ASCII_CASELESS) return asciiCaseless;
  const [name] = uri.split('?', 1);
  const parameters = parametersOf(uri.slice(name.length + 1));
  return name === UCA ? ucaCollation(parameters) : name === SAXON ? saxonCollation(parameters) : null;
}

const collations = /* @__PURE__ */ new Map<string, Collation | null>();

/** `null` if there is no such collation. */
function find(uri: string): Collation | undefined | null {
  return uri === CODEPOINT_COLLATION ? undefined : (collations.get(uri) ?? remember(collations, uri, create));
}

/** `uri` is absolute. */
export function isKnownCollation(uri: string): boolean {
  return find(uri) !== null;
}

/** Without a `uri`, the default collation. The result is `undefined` for the order of code points. */
export function resolveCollation(uri: string | undefined, context: StaticContext): Collation | undefined {
  let collation = find(uri ?? context.collation);
  if (collation === null && uri !== undefined) collation = find(resolveReference(uri, context.baseUri ?? ''));
  if (collation !== null) return collation;
  const name = (uri ?? context.collation).slice(0, 200);
  const reason = name.startsWith(`${UCA}?`)
    ? 'has a parameter that is not supported, and says fallback=no'
    : `is not known. For the order of a language, use one such as "${UCA}?lang=de"`;
  raise('FOCH0002', `The collation "${name}" ${reason}`);
}

/** For `xsl:sort` with `lang` or `case-order`, which is `upper-first` or `lower-first`. */
export function languageCollation(lang: string | undefined, caseOrder: string | undefined): Collation {
  const language = /^[\w-]+$/.test(lang ?? '') ? lang : 'en';
  const caseFirst = caseOrder === 'upper-first' ? 'upper' : caseOrder === 'lower-first' ? 'lower' : '';
  return find(`${UCA}?lang=${language};caseFirst=${caseFirst}`)!;
}
