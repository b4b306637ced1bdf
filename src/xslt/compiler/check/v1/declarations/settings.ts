import { splitQName } from '../../../../../dom/qname.js';
import { splitAtSpace } from '../../../../../dom/white-space.js';
import type { XNode } from '../../../../../dom/x-node.js';
import { XsltViewError } from '../../../../../errors/xslt-view-error.js';
import { type DecimalFormat, DEFAULT_DECIMAL_FORMAT } from '../../../../runtime/format/index.js';
import { OUTPUT_ATTRIBUTES, setOutputAttribute } from '../../../../runtime/output-attributes.js';
import type { SpaceRule } from '../../../../runtime/space-rules.js';
import { placeOf, xsltName } from '../../../../stylesheet-nodes.js';
import type { Declaration } from '../../../load/modules.js';
import { attributeOf, invalid, reject, requiredAttribute } from '../../../load/source.js';
import { checkAttributeNames, nameIn } from '../attributes.js';
import { type Context, resolvePrefix } from '../context.js';
import type { Declarations } from './declarations.js';

export function declareOutput({ element }: Declaration, context: Context): void {
  checkAttributeNames(element, OUTPUT_ATTRIBUTES, context);
  const method = attributeOf(element, 'method');
  if (method?.stringValue().includes(':') && !context.inherited.forwards) nameIn(method);
  for (const attribute of element.attrs()) {
    try {
      setOutputAttribute(context.program.output, attribute.qname().key, attribute.stringValue(), element.namespaces());
    } catch (error) {
      if (!(error instanceof XsltViewError)) throw error;
      if (!context.inherited.forwards) throw error.locate(placeOf(attribute));
    }
  }
}

export function declareSpaceRules({ element, precedence }: Declaration, _context: Context, all: Declarations): void {
  const attribute = requiredAttribute(element, 'elements');
  const strips = xsltName(element) === 'strip-space';
  for (const test of splitAtSpace(attribute.stringValue())) {
    const isWild = test === '*' || test.endsWith(':*');
    const [prefix, local] =
      splitQName(isWild ? test.replace(/\*$/, '_') : test) ?? invalid(attribute, `"${test}" is no name`);
    const uri = prefix !== '' ? resolvePrefix(attribute, prefix) : isWild ? null : '';
    const rule: SpaceRule = [uri, isWild ? null : local, strips];
    all.spaceRules.push({ rule, rank: precedence * 3 + (uri === null ? 0 : isWild ? 1 : 2) });
  }
}

export function declareAlias({ element }: Declaration, { program }: Context): void {
  const [from, to] = ['stylesheet-prefix', 'result-prefix'].map((name) => {
    const attribute = requiredAttribute(element, name);
    const prefix = attribute.stringValue().trim().replace('#default', '');
    return { prefix, uri: resolvePrefix(attribute, prefix) };
  });
  program.aliases.set(from.uri, to);
}

const SYMBOLS = {
  'decimal-separator': 'decimalSeparator',
  'grouping-separator': 'groupingSeparator',
  infinity: 'infinity',
  'minus-sign': 'minusSign',
  NaN: 'nan',
  percent: 'percent',
  'per-mille': 'perMille',
  'zero-digit': 'zeroDigit',
  digit: 'digit',
  'pattern-separator': 'patternSeparator',
} as const;

export function declareDecimalFormat({ element, precedence }: Declaration, context: Context, all: Declarations): void {
  checkAttributeNames(element, ['name', ...Object.keys(SYMBOLS)], context);
  const name = attributeOf(element, 'name');
  const key = name === undefined ? '' : nameIn(name);
  const format = { ...DEFAULT_DECIMAL_FORMAT, ...symbolsOf(element) };
  const earlier = context.program.decimalFormats.get(key);
  const differs = earlier !== undefined && JSON.stringify(earlier) !== JSON.stringify(format);
  if (differs && name !== undefined && all.precedences.get(earlier) === precedence) {
    reject(element, 'DUPLICATE_NAME', `The decimal format "${name.stringValue()}" is declared with other symbols too`);
  }
  context.program.decimalFormats.set(key, format);
  all.precedences.set(format, precedence);
}

function symbolsOf(element: XNode): Partial<DecimalFormat> {
  const given = Object.entries(SYMBOLS).flatMap(([name, field]) => {
    const attribute = attributeOf(element, name);
    if (attribute === undefined) return [];
    const isWord = field === 'nan' || field === 'infinity';
    if (!isWord && [...attribute.stringValue()].length !== 1) invalid(attribute, `${name} must be one character`);
    return [[field, attribute.stringValue()]];
  });
  return Object.fromEntries(given);
}
