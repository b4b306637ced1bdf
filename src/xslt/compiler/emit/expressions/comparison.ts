import { type Comparison, mirrored } from '../../../runtime/compare.js';
import { isSingle } from '../../ir/shapes.js';
import { type Binary, type Expression, isCallOf, literalText, typeOf } from '../../ir/expression.js';
import { type Code, js } from '../code.js';
import type { Site } from '../site.js';
import { allAtoms, firstAtom, type Leaf, leafOf } from './atoms.js';
import { inputsToReuseBy, isKept } from './kept.js';
import { allOf, inSomeTurn } from './logic.js';
import { asNodes, certainNode, eachNode, firstNode } from './node-sets.js';
import { emitSidewaysEquality } from './sideways.js';
import { asAny, asBoolean, asNumber, asString } from './values.js';

const SIGNS = { '=': js`===`, '!=': js`!==`, '<': js`<`, '<=': js`<=`, '>': js`>`, '>=': js`>=` };

/** One string or number, to compare the nodes of a set with. */
interface Operand {
  readonly code: Code;
  readonly isNumber: boolean;
  /** Set for text that is not the string value of any number. */
  readonly isWord?: boolean;
}

const isEquality = (operator: Comparison): boolean => operator === '=' || operator === '!=';

/** XPath 1.0 §3.4. */
export function emitComparison(expression: Binary, at: Site): Code {
  const { left, right } = expression;
  const operator = expression.operator as Comparison;
  const types = [typeOf(left), typeOf(right)];
  const sign = SIGNS[operator];
  const searched = emitSidewaysEquality(expression, at) ?? emitIndexedEquality(expression, at);
  if (searched !== undefined) return searched;
  if (!at.f.decide.comparesByType(left, right))
    return at.f.call('compare', asAny(left, at), operator, asAny(right, at));
  if (isEquality(operator) && isCallOf(left, 'generate-id') && isCallOf(right, 'generate-id')) {
    return js`(${firstNode(left.args[0], at)} ${sign} ${firstNode(right.args[0], at)})`;
  }
  if (types.includes('boolean')) {
    const side = (operand: Expression): Code => {
      const isScalar = typeOf(operand) === 'number' || typeOf(operand) === 'string';
      return isScalar && !isEquality(operator) ? asNumber(operand, at) : asBoolean(operand, at);
    };
    return js`(${side(left)} ${sign} ${side(right)})`;
  }
  if (types[0] === 'node-set' && types[1] === 'node-set') return compareSets(left, operator, right, at);
  const isNumber = !isEquality(operator) || types.includes('number');
  const convert = isNumber ? asNumber : asString;
  if (!types.includes('node-set')) return js`(${convert(left, at)} ${sign} ${convert(right, at)})`;
  const [nodes, facing, value] = types[0] === 'node-set' ? [left, operator, right] : [right, mirrored(operator), left];
  const isWord = !isNumber && /^(?![-\d.]+$)/.test(literalText(value) ?? '0');
  return someNode(nodes, facing, { code: at.f.constant(convert(value, at)), isNumber, isWord }, at);
}

/** In `[id = $nodes/id]`, the long side is the same list each time, which the runtime then indexes. */
function emitIndexedEquality({ operator, left, right }: Binary, at: Site): Code | undefined {
  const isSearched = (side: Expression, other: Expression): boolean => {
    if (side.type !== 'step' && side.type !== 'filter') return false;
    // `../type = 'a'` reads one value, and needs no node for it.
    const isOneValue = other.type === 'literal' && isSingle(leafOf(side, at)?.base ?? side);
    return !isOneValue && typeOf(other) !== 'boolean' && inputsToReuseBy(side, 'index', at) !== undefined;
  };
  if (operator !== '=' || !(isSearched(left, right) || isSearched(right, left))) return undefined;
  const [a, b] = [left, right].map((side) =>
    at.f.constant(typeOf(side) === 'node-set' ? asNodes(side, at, 'index') : asAny(side, at)),
  );
  return at.f.call('compare', a, operator, b);
}

function compareSets(left: Expression, operator: Comparison, right: Expression, at: Site): Code {
  const { f } = at;
  if (isSingle(right)) {
    const atom = f.constant(firstAtom(right, at), 'atom');
    const isNumber = !isEquality(operator);
    const operand = (): Operand => ({ code: f.constant(f.call(isNumber ? 'atomNumber' : 'atomText', atom)), isNumber });
    return allOf(f, [() => js`(${atom} !== undefined)`, () => someNode(left, operator, operand(), at)]);
  }
  if (isSingle(left)) return compareSets(right, mirrored(operator), left, at);
  const isNear = (side: Expression): boolean => !isKept(side, at) && isSingle(leafOf(side, at)?.base ?? side);
  if (isNear(left) && isNear(right)) return f.call('compareAtoms', allAtoms(left, at), operator, allAtoms(right, at));
  return f.call('compare', asNodes(left, at), operator, asNodes(right, at));
}

function someNode(nodes: Expression, operator: Comparison, operand: Operand, at: Site): Code {
  const { f } = at;
  const onText = (text: Code): Code =>
    js`(${operand.isNumber ? f.call('parseNumber', text) : text} ${SIGNS[operator]} ${operand.code})`;
  const node = certainNode(nodes, at);
  if (node !== undefined) return onText(js`${node}.stringValue()`);
  if (isKept(nodes, at) || (nodes.type !== 'step' && nodes.type !== 'filter')) {
    return f.call('compare', asNodes(nodes, at), operator, operand.code);
  }
  const leaf = leafOf(nodes, at);
  if (leaf === undefined) {
    return inSomeTurn(f, (turn) => eachNode(nodes, 'any', at, (each) => turn(onText(js`${each}.stringValue()`))));
  }
  const parent = certainNode(leaf.base, at);
  if (parent !== undefined) return someAtom(leaf, parent, operator, operand, at);
  return inSomeTurn(f, (turn) =>
    eachNode(leaf.base, 'any', at, (each) => turn(someAtom(leaf, each, operator, operand, at))),
  );
}

function someAtom(leaf: Leaf, parent: Code, operator: Comparison, operand: Operand, { f }: Site): Code {
  const atoms = f.constant(leaf.all(parent), 'atoms');
  const isText = operand.isWord || (leaf.isAttribute && !operand.isNumber);
  const converted = isText ? atoms : f.call(operand.isNumber ? 'atomNumber' : 'atomText', atoms);
  const one = js`${atoms} !== undefined && ${converted} ${SIGNS[operator]} ${operand.code}`;
  if (leaf.isAttribute) return js`(${one})`;
  return js`(typeof ${atoms} === "object" ? ${f.call('someAtom', atoms, operator, operand.code)} : ${one})`;
}
