import { expandedName, splitQName } from '../../../../../dom/qname.js';
import { operandsOf } from '../../../../xpath/operands.js';
import { FN, type Syntax3 } from '../../../../xpath/syntax3.js';
import { refuse } from '../../../load/v3/refuse.js';
import type { CheckedElement } from '../checked-element.js';
import { type Declaration, winnerOf } from './precedence.js';

/** The declaration that counts. A rule that is sure to ask for the value that it makes is refused (XSLT 3.0 §18.2.6). */
export function accumulatorOf(key: string, group: readonly Declaration[]): CheckedElement {
  const { element } = winnerOf(group, 'XTSE3350');
  for (const rule of element.all('accumulator-rule')) {
    const select = rule.expression('select');
    const local = rule.text('phase') === 'end' ? 'accumulator-after' : 'accumulator-before';
    for (const [prefix, name] of select === undefined ? [] : namesPassedTo(local, select)) {
      const uri = prefix === '' ? '' : rule.surroundings.namespaces.lookup(prefix);
      if (uri === undefined || expandedName(uri, name) !== key) continue;
      refuse(rule, 'XTDE3400', `With ${local}() this rule asks for its own result. The value so far is $value`);
    }
  }
  return element;
}

/** The literal names that a function is always called with, on the context item of the whole expression. */
function namesPassedTo(local: string, syntax: Syntax3): [prefix: string, local: string][] {
  if (syntax.type === 'call' && syntax.name.uri === FN && syntax.name.local === local) {
    const name = syntax.args[0]?.type === 'string' ? splitQName(syntax.args[0].value) : undefined;
    return name === undefined ? [] : [name];
  }
  const runsAll = syntax.type === 'binary' ? !['and', 'or', '!'].includes(syntax.operator) : syntax.type === 'sequence';
  return runsAll ? operandsOf(syntax).flatMap((operand) => namesPassedTo(local, operand)) : [];
}
