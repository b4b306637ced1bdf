import type { Signature } from './signature.js';

/** The functions by which a stylesheet asks about its processor (XSLT 3.0 §20.4, §24.1). */
export const environment: readonly Signature[] = [
  {
    name: 'fn:system-property',
    params: ['xs:string'],
    returns: 'xs:string',
    call: 'systemProperty',
    needs: ['context'],
  },
  { name: 'fn:available-system-properties', params: [], returns: 'xs:QName*', call: 'systemPropertyNames' },
  {
    name: 'fn:type-available',
    params: ['xs:string'],
    returns: 'xs:boolean',
    call: 'isTypeAvailable',
    needs: ['context'],
  },
  {
    name: 'fn:stream-available',
    params: ['xs:string?'],
    returns: 'xs:boolean',
    call: 'isStreamAvailable',
    needs: ['render', 'context'],
  },
];
