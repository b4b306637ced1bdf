import { MARK } from '../names.js';
import { closes, opens, tokenPattern } from './tokens.js';

interface Mending {
  /** In XSLT 1.0 mode SaxonJS reads a node as `NaN` where a function takes a number. */
  readonly isVersion1: boolean;
  readonly hasEmptyNan: boolean;
}

/** The places, from 0, of the arguments that are numbers. */
const NUMERIC: Readonly<Record<string, readonly number[]>> = {
  'abs(': [0],
  'ceiling(': [0],
  'floor(': [0],
  'format-number(': [0],
  'round(': [0],
  'subsequence(': [1, 2],
  'substring(': [1, 2],
};

/** Works round two faults of SaxonJS in an expression, and leaves all else as it was written. */
export function mendCalls(expression: string, { isVersion1, hasEmptyNan }: Mending): string {
  if (!isVersion1 && !hasEmptyNan) return expression;
  const open: { numeric: readonly number[]; place: number; end: string }[] = [];
  const ifNumeric = (text: string): string => (open.at(-1)?.numeric.includes(open.at(-1)!.place) ? text : '');
  return expression.replace(tokenPattern(), (token) => {
    if (opens(token)) {
      const call = token.replace(/\s+/, '');
      const unmarks = hasEmptyNan && call === 'format-number(';
      open.push({ numeric: (isVersion1 && NUMERIC[call]) || [], place: 0, end: unmarks ? `, '${MARK}', '')` : '' });
      return (unmarks ? 'translate(' : '') + token + ifNumeric('number(');
    }
    if (open.length === 0 || (token !== ',' && !closes(token))) return token;
    const closed = ifNumeric(')') + token;
    if (token !== ',') return closed + open.pop()!.end;
    open.at(-1)!.place++;
    return closed + ifNumeric('number(');
  });
}

export function mendValueTemplate(template: string, mending: Mending): string {
  return template.replace(/\{\{|\{(?:'[^']*'|"[^"]*"|[^{}'"])*\}/g, (part) => mendCalls(part, mending));
}
