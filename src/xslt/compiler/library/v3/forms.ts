import type { Signature } from './signature.js';

/** A function that the compiler writes out itself, since it needs the focus or a declaration of the stylesheet. */
export type FormSignature = Omit<Signature, 'call'> & { readonly call?: undefined };

const form = (local: string, params: string[], returns: string, required?: number): FormSignature => ({
  name: `fn:${local}`,
  params,
  returns,
  required,
});

/** `concat` takes any number of arguments from two. */
export const forms: readonly FormSignature[] = [
  form('position', [], 'xs:integer'),
  form('last', [], 'xs:integer'),
  form('concat', ['xs:anyAtomicType?', 'xs:anyAtomicType?'], 'xs:string'),
  form('current', [], 'item()'),
  form('key', ['xs:string', 'xs:anyAtomicType*', 'node()'], 'node()*', 2),
  form('current-group', [], 'item()*'),
  form('current-grouping-key', [], 'xs:anyAtomicType*'),
  form('current-merge-group', ['xs:string'], 'item()*', 0),
  form('current-merge-key', [], 'xs:anyAtomicType*'),
  form('regex-group', ['xs:integer'], 'xs:string'),
  form('current-output-uri', [], 'xs:anyURI?'),
  form('accumulator-before', ['xs:string'], 'item()*'),
  form('accumulator-after', ['xs:string'], 'item()*'),
  form('function-lookup', ['xs:QName', 'xs:integer'], 'function(*)?'),
  form('function-available', ['xs:string', 'xs:integer'], 'xs:boolean', 1),
  form('element-available', ['xs:string'], 'xs:boolean'),
  form('transform', ['map(*)'], 'map(*)'),
];
