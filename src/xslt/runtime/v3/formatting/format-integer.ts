import { remember } from '../../format/remember.js';
import type { Integer } from '../../xdm/items.js';
import type { Render3 } from '../render.js';
import { parseDigitPattern } from './digit-pattern.js';
import { chooseLanguage } from './languages.js';
import { digitNumbering, namedNumbering, type Numbering, writeNumber } from './numbering.js';
import { rejecter } from './pictures.js';

interface IntegerPicture {
  readonly numbering: Numbering;
  readonly ordinal: string | undefined;
}

const pictures = /* @__PURE__ */ new Map<string, IntegerPicture>();

function parsePicture(text: string): IntegerPicture {
  const reject = rejecter(text, 'FODF1310');
  const end = text.includes(';') ? text.lastIndexOf(';') : text.length;
  const token = text.slice(0, end) || reject('has no format token, such as 1, a, i or w');
  const [, kind, variant = '', letters] =
    /^(?:([co])(?:\((.+)\))?)?([at])?$/.exec(text.slice(end + 1)) ??
    reject('has something after its last ";" that is no modifier, such as o for an ordinal');
  const digits = parseDigitPattern([...token], reject);
  return {
    numbering: digits === undefined ? namedNumbering(token, letters === 't') : digitNumbering(digits),
    ordinal: kind === 'o' ? variant : undefined,
  };
}

export function formatInteger(c: Render3, value: Integer | undefined, picture: string, language?: string): string {
  if (value === undefined) return '';
  const { numbering, ordinal } = pictures.get(picture) ?? remember(pictures, picture, parsePicture);
  return writeNumber(value, numbering, chooseLanguage(c, language), ordinal);
}
