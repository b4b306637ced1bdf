/** The XSLT elements that stand at the top level. */
export const DECLARATIONS = [
  'attribute-set',
  'decimal-format',
  'import',
  'include',
  'key',
  'namespace-alias',
  'output',
  'param',
  'preserve-space',
  'strip-space',
  'template',
  'variable',
];
