import type { Signature } from './signature.js';

export const serialize: readonly Signature[] = [
  {
    name: 'fn:serialize',
    params: ['item()*', 'item()?'],
    required: 1,
    returns: 'xs:string',
    call: 'serializeToString',
    needs: ['render'],
  },
];
