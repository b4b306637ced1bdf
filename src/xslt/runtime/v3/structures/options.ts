// The option parameter conventions (F&O 3.1 §1.5).
import { raise } from '../../../types/raise.js';
import type { ItemType } from '../../../types/sequence-type.js';
import { convertTo } from '../../xdm/convert.js';
import { type Item, itemsOf, textOf } from '../../xdm/items.js';
import type { XdmMap } from '../../xdm/map.js';

export function optionOf(options: XdmMap | undefined, name: string, item: ItemType): Item | undefined {
  const value = options?.get(name);
  if (value === undefined) return undefined;
  return itemsOf(convertTo(value, { item, occurs: '1' }, 'XPTY0004', `The option "${name}"`))[0];
}

export function flagOption(options: XdmMap | undefined, name: string): boolean {
  return optionOf(options, name, { type: 'atomic', name: 'boolean' }) === true;
}

/** The first of `choices` is the default. */
export function choiceOption<Choice extends string>(
  options: XdmMap | undefined,
  name: string,
  choices: readonly Choice[],
): Choice {
  if (options === undefined) return choices[0];
  const given = options.get(name);
  const text = typeof given === 'string' ? given : optionOf(options, name, { type: 'atomic', name: 'string' });
  const choice = text === undefined ? choices[0] : (textOf(text) as Choice);
  if (choices.includes(choice)) return choice;
  raise('FOJS0005', `The option "${name}" must be one of ${choices.join(', ')}, but is "${choice}"`);
}
