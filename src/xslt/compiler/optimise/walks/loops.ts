import { type Expression, SIZE, type Step, typeOf, usesOf } from '../../ir/expression.js';
import type { InstructionOf } from '../../ir/instruction.js';
import { afterStep, filtered, isPeek } from './paths.js';
import { AROUND, ITEM, LIST, passesTest, regionsIn } from './regions.js';
import { AGAIN, type Frame, onItem, type Survey } from './survey.js';
import { read, regionsOf, turnsOver } from './values.js';

type LoopInstruction = InstructionOf<'for-each' | 'apply-templates'>;

const LAST = 'last(), or a rule that is passed on to another, needs its length';

/** The regions of a selection, and its step from the list to the items, if only filters and steps down follow that. */
function selected(select: Expression, frame: Frame, survey: Survey): [regions: number, walk?: Step] {
  const goesDown = select.type === 'step' && (select.axis === 'child' || select.axis === 'attribute');
  if (!goesDown && select.type !== 'filter') return [regionsOf(select, frame, survey)];
  const [base, earlier] = selected(select.base, frame, survey);
  const isSized = (usesOf(select.predicates) & SIZE) !== 0;
  if (select.type === 'filter') {
    if (earlier !== undefined && isSized) survey.needsList(LAST);
    return [filtered(base, select.predicates, frame, survey), earlier];
  }
  survey.put(select, base);
  const takesItems = select.axis === 'child' && passesTest(select.test, ITEM, survey.place);
  if (!(base & LIST) || !takesItems || isPeek(select)) return [afterStep(select, base, frame, survey), earlier];
  if (isSized) survey.needsList(LAST);
  return [afterStep(select, base, frame, survey, 'walk'), select];
}

/** How often a loop walks the list, itself or in its turns. `uses` is what the turns need of their focus. */
export function followLoop(
  { sorts, source }: LoopInstruction,
  select: Expression,
  uses: number,
  frame: Frame,
  survey: Survey,
  turn: (inner: Frame) => number,
): number {
  const [regions, step] = selected(select, frame, survey);
  if (step !== undefined) {
    if (sorts.length > 0 || uses & SIZE) survey.needsList(sorts.length > 0 ? 'it is sorted' : LAST);
    if (!frame.canWait) survey.needsList('it is gone through for a value, and not for the page itself');
    survey.walks.set(select, { step, owner: frame.owner!, source });
  }
  let walks = step === undefined ? 0 : 1;
  // Only a node-set is sure to have each node once.
  const isDistinct = typeOf(select) !== 'items';
  for (const region of regionsIn(turnsOver(select, regions))) {
    const inner = onItem(frame, region);
    for (const sort of sorts) {
      read(sort.select, inner, survey);
      for (const option of sort.options) if (option !== undefined) read(option, frame, survey);
    }
    const inTurn = turn(inner);
    survey.source = source;
    walks += region & AROUND && isDistinct ? inTurn : 2 * inTurn;
  }
  return walks > 1 ? survey.needsList(AGAIN) : walks;
}
