// Finds out whether a stylesheet walks a list of the model once and in order, so that the list need not be held. It
// follows all the code that a render can reach, and repeats that until it learns nothing new.
import { hasEffect } from '../../infer/results.js';
import type { Expression } from '../../ir/expression.js';
import type { Mode, Program, Template } from '../../ir/program.js';
import { orderOf } from '../../ir/shapes.js';
import { followRules, followTemplate } from './flow.js';
import { LIST, type ListPlace, ROOT_NODE } from './regions.js';
import { NeedOfList, Survey, type Walk } from './survey.js';
import { ofVariable } from './values.js';

export { type ListPlace, NeedOfList };

/** How a list is read item by item. */
export interface ListUse {
  /** By the selection of the loop. With `isCertain`, its step starts at nothing but the list. */
  readonly walks: ReadonlyMap<Expression, Walk & { readonly isCertain: boolean }>;
  /** Whether the first item must be at hand from the start. */
  readonly peeks: boolean;
}

function isInOrder(select: Expression): boolean {
  if (select.type === 'filter') return isInOrder(select.base);
  return select.type !== 'step' || orderOf(select) === 'ordered';
}

/** `start` is the template that a render calls, or the mode that it applies to the document. */
export function useOfList(program: Program, start: Template | Mode, place: ListPlace): ListUse | NeedOfList {
  const survey = new Survey(place, program.source);
  const frame = { node: ROOT_NODE, current: ROOT_NODE, canWait: true };
  try {
    do {
      survey.hasGrown = false;
      survey.runs = new Map();
      for (const binding of program.globals.values()) {
        if (binding.value.type === 'content' && hasEffect(binding.value.body)) ofVariable(binding, survey);
      }
      if ('rules' in start) followRules(start, frame, survey);
      else followTemplate(start, frame, survey);
    } while (survey.hasGrown);
  } catch (thrown) {
    if (thrown instanceof RangeError) return new NeedOfList(program.source, 'the templates nest too deep to follow');
    if (thrown instanceof NeedOfList) return thrown;
    throw thrown;
  }
  const walks = new Map<Expression, Walk & { isCertain: boolean }>();
  for (const [select, walk] of survey.walks) {
    const isCertain = survey.in(walk.step) === LIST;
    if (!isCertain && !isInOrder(select)) return new NeedOfList(walk.source, 'its items are merged with other nodes');
    walks.set(select, { ...walk, isCertain });
  }
  return { walks, peeks: survey.peeks };
}
