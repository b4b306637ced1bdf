// Strings, regular expressions and URIs (F&O 3.1 §5 and §6).
import type { Signature } from './signature.js';

type Call = Signature['call'];

const STRING = 'xs:string';
const OPTIONAL = 'xs:string?';
const BOOLEAN = 'xs:boolean';

function plain(name: string, params: string[], returns: string, call: Call, more?: Partial<Signature>): Signature {
  return { name: `fn:${name}`, params, returns, call, ...more };
}

/** A function that needs the render, for its limits. */
function spending(name: string, params: string[], returns: string, call: Call, more?: Partial<Signature>): Signature {
  return plain(name, params, returns, call, { needs: ['render'], ...more });
}

/** Both forms of a function that may be given a collation. */
function collating(short: Signature, withCollation: Call): Signature[] {
  return [
    { ...short, withCollation },
    { ...short, params: [...short.params, STRING], call: withCollation, needs: ['render', 'context'] },
  ];
}

const PAIR = [OPTIONAL, OPTIONAL];
const PATTERN = [OPTIONAL, STRING, STRING];

export const text: readonly Signature[] = [
  spending('codepoints-to-string', ['xs:integer*'], STRING, 'codePointsToString'),
  spending('string-to-codepoints', [OPTIONAL], 'xs:integer*', 'stringToCodePoints'),
  plain('codepoint-equal', PAIR, 'xs:boolean?', 'codePointEqual'),
  spending('string-join', ['xs:anyAtomicType*', STRING], STRING, 'stringJoin', { required: 1 }),
  plain('substring', [OPTIONAL, 'xs:double', 'xs:double'], STRING, 'substringOf', { required: 2 }),
  plain('string-length', [OPTIONAL], 'xs:integer', 'lengthOfText', { focusDefault: 'string' }),
  plain('normalize-space', [OPTIONAL], STRING, 'normalizeText', { focusDefault: 'string' }),
  spending('normalize-unicode', [OPTIONAL, STRING], STRING, 'normalizeUnicode', { required: 1 }),
  spending('upper-case', [OPTIONAL], STRING, 'upperCase'),
  spending('lower-case', [OPTIONAL], STRING, 'lowerCase'),
  spending('translate', [OPTIONAL, STRING, STRING], STRING, 'translateText'),

  ...collating(plain('compare', PAIR, 'xs:integer?', 'compareTexts'), 'compareCollated'),
  ...collating(plain('contains', PAIR, BOOLEAN, 'containsText'), 'containsCollated'),
  ...collating(plain('starts-with', PAIR, BOOLEAN, 'startsWithText'), 'startsWithCollated'),
  ...collating(plain('ends-with', PAIR, BOOLEAN, 'endsWithText'), 'endsWithCollated'),
  ...collating(plain('substring-before', PAIR, STRING, 'textBefore'), 'textBeforeCollated'),
  ...collating(plain('substring-after', PAIR, STRING, 'textAfter'), 'textAfterCollated'),
  ...collating(spending('contains-token', ['xs:string*', STRING], BOOLEAN, 'containsToken'), 'containsTokenCollated'),
  spending('collation-key', [STRING, STRING], 'xs:base64Binary', 'collationKey', {
    required: 1,
    needs: ['render', 'context'],
  }),
  { name: 'fn:default-collation', params: [], returns: STRING, call: 'defaultCollation', needs: ['context'] },
  { name: 'fn:default-language', params: [], returns: 'xs:language', call: 'defaultLanguage', needs: ['render'] },

  spending('matches', PATTERN, BOOLEAN, 'matchesPattern', { required: 2 }),
  spending('replace', [...PATTERN, STRING], STRING, 'replaceMatches', { required: 3 }),
  spending('tokenize', [OPTIONAL], 'xs:string*', 'tokenizeAtSpace'),
  spending('tokenize', PATTERN, 'xs:string*', 'tokenizeAt', { required: 2 }),
  spending(
    'analyze-string',
    PATTERN,
    'element(Q{http://www.w3.org/2005/xpath-functions}analyze-string-result)',
    'analyzeString',
    { required: 2, impure: true },
  ),

  spending('resolve-uri', [OPTIONAL], 'xs:anyURI?', 'resolveUri', { needs: ['render', 'context'] }),
  spending('resolve-uri', [OPTIONAL, STRING], 'xs:anyURI?', 'resolveUriAgainst'),
  spending('encode-for-uri', [OPTIONAL], STRING, 'encodeForUri'),
  spending('iri-to-uri', [OPTIONAL], STRING, 'iriToUri'),
  spending('escape-html-uri', [OPTIONAL], STRING, 'escapeHtmlUri'),
];
