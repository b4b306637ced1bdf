// The picture of `format-dateTime`, `format-date` and `format-time` (F&O 3.1 §9.8.4.1).
import { type DigitPattern, parseDigitPattern } from '../digit-pattern.js';
import { digitNumbering, namedNumbering, type Numbering } from '../numbering.js';
import { type Reject, rejecter } from '../pictures.js';

/** What stands in square brackets. */
export interface Marker {
  readonly component: string;
  /** The first presentation modifier. */
  readonly token: string;
  /** The second, or `''`. */
  readonly modifier: string;
  readonly isName: boolean;
  /** For fractions of a second it is read from right to left. */
  readonly pattern: DigitPattern | undefined;
  /** For a component that is a whole number. Its width is at least `minWidth`. */
  readonly numbering: Numbering;
  readonly minWidth: number;
  readonly maxWidth: number;
  readonly hasWidth: boolean;
}

export interface DatePicture {
  readonly parts: readonly (string | Marker)[];
  /** Many languages inflect the name of a month that stands beside a day. */
  readonly hasDay: boolean;
}

const COMPONENTS = 'YMDdFWwHhPmsfZzCE';
const MAX_WIDTH = 1000;

function defaultToken(component: string, maxWidth: number): string {
  // As in XSLT 2.0, a zone in a narrow space leaves out minutes that are zero.
  if (component === 'Z' || component === 'z') return maxWidth < 5 ? '01' : '01:01';
  if (component === 'C' || component === 'E') return 'N';
  // F&O 3.1 §9.8.4.1 has "friday", but pictures are written for Saxon's "Friday".
  if (component === 'F') return 'Nn';
  return component === 'P' ? 'n' : 'ms'.includes(component) ? '01' : '1';
}

function readWidths(text: string, reject: Reject): [min: number, max: number] {
  const [, from, to = '*'] =
    /^(\d+|\*)(?:-(\d+|\*))?$/.exec(text) ?? reject(`has ",${text}", which is no width such as ,2-4`);
  const [min, max] = [from === '*' ? 1 : Number(from), to === '*' ? Infinity : Number(to)];
  if (min < 1 || max < min || min > MAX_WIDTH) reject(`has ",${text}", which is no possible width`);
  return [min, max];
}

function readMarker(text: string, reject: Reject): Marker {
  const component = text.charAt(0);
  if (text === '' || !COMPONENTS.includes(component)) {
    reject(`has [${text}], which does not start with one of the letters ${COMPONENTS}`);
  }
  const comma = text.lastIndexOf(',');
  const [minWidth, maxWidth] = comma < 0 ? [1, Infinity] : readWidths(text.slice(comma + 1), reject);
  const modifiers = text.slice(1, comma < 0 ? undefined : comma);
  const modifier = /(?<=.)[atco]$/.exec(modifiers)?.[0] ?? '';
  let token = modifiers.slice(0, modifiers.length - modifier.length);
  const isNameToken = (): boolean => /^(?:n|N|Nn)$/.test(token);
  const readPattern = (): DigitPattern | undefined =>
    parseDigitPattern(component === 'f' ? [...token].reverse() : [...token], reject);

  const named = namedNumbering(token, modifier === 't');
  const isKnown = isNameToken()
    ? 'MFPZzCE'.includes(component)
    : (token === 'Z' && 'Zz'.includes(component)) ||
      readPattern() !== undefined ||
      (named.spell !== undefined && !'fZz'.includes(component));
  if (!isKnown) token = defaultToken(component, maxWidth);
  const pattern = readPattern();
  const numbering =
    pattern === undefined ? named : digitNumbering({ ...pattern, required: Math.max(pattern.required, minWidth) });
  return {
    component,
    token,
    modifier,
    isName: isNameToken(),
    pattern,
    numbering,
    minWidth,
    maxWidth,
    hasWidth: comma >= 0,
  };
}

export function parseDatePicture(text: string): DatePicture {
  const reject = rejecter(text, 'FOFD1340');
  const parts = Array.from(text.matchAll(/\[\[|\]\]|\[([^\]]*)\]|[^[\]]+|[^]/g), ([found, marker]) => {
    if (marker !== undefined) return readMarker(marker.replace(/[ \t\r\n]/g, ''), reject);
    if (found === '[' || found === ']')
      reject(`has a "${found}" on its own. Write ${found}${found} for the bracket itself`);
    return found === '[[' || found === ']]' ? found[0] : found;
  });
  return { parts, hasDay: parts.some((part) => typeof part !== 'string' && part.component === 'D') };
}
