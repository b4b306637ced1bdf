import { flattened, inSlices } from '../../../dom/flat-text.js';
import { remember } from './remember.js';

/** Compares the values at two places of a list. */
export type Comparison = (a: number, b: number) => number;

const collators = new Map<string, Intl.Collator>();

/** English stands in for a language that is unknown or misspelt, which would else be that of the machine. */
export function collatorFor(lang: string, options: Intl.CollatorOptions): Intl.Collator {
  try {
    return new Intl.Collator([lang.replaceAll('_', '-'), 'en'], options);
  } catch {
    return new Intl.Collator('en', options);
  }
}

function findCollator(lang: string, caseFirst: 'upper' | 'lower' | undefined): Intl.Collator {
  const key = `${caseFirst} ${lang}`;
  return collators.get(key) ?? remember(collators, key, () => collatorFor(lang, { caseFirst }));
}

/** `<` compares UTF-16 units, and so puts surrogates before U+E000. This moves the surrogates to the end. */
function inCodePointOrder(text: string): string {
  const move = (unit: string): string => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code < 0xe000 ? code + 0x2000 : code - 0x800);
  };
  return inSlices(text, (slice) => flattened(slice.replace(/[\ud800-\uffff]/g, move)));
}

function comparable(texts: readonly string[]): readonly string[] {
  return texts.some((text) => /[\ud800-\udbff]/.test(text)) ? texts.map(inCodePointOrder) : texts;
}

/** By code point, with case deciding only between texts that are otherwise equal. */
function ignoringCase(texts: readonly string[], upperFirst: boolean): Comparison {
  // Keys that a stylesheet has put in capitals keep the order that libxslt gives them: "_" comes after "Z".
  const capitals = texts.every((text) => text === text.toUpperCase());
  const folded = comparable(capitals ? texts : texts.map((text) => text.toLowerCase()));
  const capitalFirst = upperFirst ? -1 : 1;
  return (a, b) => {
    const left = folded[a];
    const right = folded[b];
    if (left !== right) return left < right ? -1 : 1;
    return texts[a] === texts[b] ? 0 : texts[a] < texts[b] ? capitalFirst : -capitalFirst;
  };
}

/** The ascending order of `data-type="text"`. */
export function collate(texts: readonly string[], lang: string | undefined, caseOrder: string | undefined): Comparison {
  const caseFirst = caseOrder === 'upper-first' ? 'upper' : caseOrder === 'lower-first' ? 'lower' : undefined;
  // Loading a collator takes milliseconds, and on such texts the English one agrees with the plain order.
  if (!lang || (/^en(-[a-z]{2})?$/i.test(lang) && !texts.some((text) => /[^A-Za-z\d ]/.test(text)))) {
    return ignoringCase(texts, caseFirst === 'upper');
  }
  const { compare } = findCollator(lang, caseFirst);
  return (a, b) => compare(texts[a], texts[b]);
}
