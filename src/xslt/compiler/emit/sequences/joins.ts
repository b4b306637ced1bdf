import { ABSENT } from '../../ir/build-sequences.js';
import type { SequenceForm } from '../../ir/sequence-forms.js';
import { POSITION, SIZE, typeOf } from '../../ir/expression.js';
import type { Join } from '../../optimise/predicates.js';
import { type Code, js } from '../code.js';
import { type Candidates, listed } from '../expressions/candidates.js';
import { type JoinOptions, WORTH_AN_INDEX } from '../expressions/predicates.js';
import { emitValue } from '../expressions/values.js';
import { onNode, type Site } from '../site.js';

/** Both sides are functions, so that the runtime can keep their errors from showing. */
export function narrowedItems(
  items: Code,
  { key, value, rules }: Join,
  at: Site,
  { isExact, passes }: JoinOptions,
): Code {
  const { f } = at;
  const keysOf = f.closure((item) => {
    if (passes !== undefined) f.line(js`if (!(${passes(item)})) return;`);
    return emitValue(key, onNode(at, item));
  });
  const wanted = f.closure(() => emitValue(value, at));
  const purpose = isExact ? 'count' : passes ? 'walk' : 'filter';
  return f.call('matchingItems', js`c`, f.batch.linker.site(), items, keysOf, wanted, rules ?? 'general', purpose);
}

/** For `$items[@id = $id]` on a sequence: those of its items that an index gives. They are still to be tested. */
export function joinedItems({ loop, value }: SequenceForm<'each'>, at: Site): Candidates | undefined {
  const { f } = at;
  const isFilter = value.type === 'conditional' && value.otherwise === ABSENT && loop.focus !== undefined;
  if (!isFilter || !at.repeated || typeOf(loop.over) !== 'items' || loop.over.type === 'range') return undefined;
  const join = (value.uses | loop.focus.uses) & (POSITION | SIZE) ? undefined : f.decide.joinIn(value.test);
  if (join === undefined) return undefined;
  return listed(f, () => {
    const items = f.variable(f.call('itemsOf', emitValue(loop.over, at)), 'items');
    f.block(js`if (${items}.length > ${WORTH_AN_INDEX})`, () =>
      f.line(js`${items} = ${narrowedItems(items, join, at, {})};`),
    );
    return items;
  });
}
