import { type Expression, isSequenceValue, literalText, POSITION, SIZE, typeOf } from '../../ir/expression.js';
import type { Sort } from '../../ir/instruction.js';
import { type Code, js } from '../code.js';
import { listOf, loopOver } from '../expressions/candidates.js';
import { asNodes, candidatesOf, eachNode } from '../expressions/node-sets.js';
import { asNumber, asString } from '../expressions/values.js';
import { onCurrent, type Site } from '../site.js';

type Turn = (node: Code, position: Code, size: Code) => void;

/** The loop of `xsl:for-each` and `xsl:apply-templates`. It counts only as much as `uses` asks for. */
export function eachSelected(select: Expression, sorts: readonly Sort[], uses: number, at: Site, turn: Turn): void {
  const { f } = at;
  const { waiting } = f.batch.linker.options;
  if (sorts.length > 0 || uses & SIZE) {
    const all = isSequenceValue(select) ? listOf(f, candidatesOf(select, 'ordered', at)) : asNodes(select, at);
    const nodes = sorts.length > 0 ? sorted(f.constant(all, 'nodes'), sorts, at) : all;
    loopOver(f, nodes, (node, i, list) => turn(node, js`(${i} + 1)`, js`${list}.length`));
    return;
  }
  const position = uses & POSITION ? f.variable(0, 'position') : undefined;
  const visit = (node: Code): void => turn(node, position ? f.constant(js`++${position}`, 'position') : js`0`, js`0`);
  if (f.deep && waiting?.selections.has(select)) waiting.each(select, at, visit);
  else eachNode(select, 'ordered', at, visit);
}

function sorted(nodes: Code, sorts: readonly Sort[], at: Site): Code {
  const { f } = at;
  const keys = sorts.map(({ select, options }) => {
    const values = f.constant(js`[]`, 'keys');
    // A sort key is converted to a string first, so `true()` does not count as a number.
    const isNumeric = literalText(options[0]) === 'number' && ['number', 'node-set'].includes(typeOf(select));
    loopOver(f, nodes, (node, i) => {
      f.tick();
      const key = (isNumeric ? asNumber : asString)(select, onCurrent(f, node, js`(${i} + 1)`, js`${nodes}.length`));
      f.line(js`${values}.push(${key});`);
    });
    return f.constant(
      f.call(
        'sortKey',
        values,
        options.map((option) => option && asString(option, at)),
      ),
      'order',
    );
  });
  return f.call('sortNodes', nodes, js`[${keys}]`);
}
