import type { Signature } from './signature.js';

/** It takes two arguments or five. */
function momentFormatting(type: string): Signature[] {
  const params = [`xs:${type}?`, 'xs:string'];
  const short: Signature = {
    name: `fn:format-${type}`,
    params,
    returns: 'xs:string?',
    call: 'formatMoment',
    needs: ['render', 'context'],
  };
  return [short, { ...short, params: [...params, 'xs:string?', 'xs:string?', 'xs:string?'] }];
}

export const formatting: readonly Signature[] = [
  {
    name: 'fn:format-number',
    params: ['xs:numeric?', 'xs:string', 'xs:string?'],
    required: 2,
    returns: 'xs:string',
    call: 'formatNumeric',
    needs: ['context'],
  },
  {
    name: 'fn:format-integer',
    params: ['xs:integer?', 'xs:string', 'xs:string?'],
    required: 2,
    returns: 'xs:string',
    call: 'formatInteger',
    needs: ['render'],
  },
  ...['dateTime', 'date', 'time'].flatMap(momentFormatting),
];
