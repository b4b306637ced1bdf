// Which of several declarations of one name counts.
import type { Sequence } from '../../../../runtime/xdm/items.js';
import { placeOf } from '../../../../stylesheet-nodes.js';
import { refuse } from '../../../load/v3/refuse.js';
import type { CheckedAttribute, CheckedElement } from '../checked-element.js';

/** Lists of these go from the lowest precedence to the highest. */
export interface Declaration {
  readonly element: CheckedElement;
  readonly precedence: number;
  readonly lowestImport: number;
  readonly staticValue?: Sequence;
}

export function groupBy(
  declarations: readonly Declaration[],
  keyOf: (element: CheckedElement) => string | string[] = (element) => element.key('name') ?? '',
): Map<string, Declaration[]> {
  const groups = new Map<string, Declaration[]>();
  for (const declaration of declarations) {
    for (const key of [keyOf(declaration.element)].flat()) {
      const group = groups.get(key);
      if (group === undefined) groups.set(key, [declaration]);
      else group.push(declaration);
    }
  }
  return groups;
}

export function highestOf(group: readonly Declaration[]): Declaration[] {
  return group.filter(({ precedence }) => precedence === group[group.length - 1].precedence);
}

/** For a message about two declarations. */
export function whereIs({ source }: CheckedElement): string {
  const { file, line } = placeOf(source, undefined, false);
  return file === undefined ? `line ${line}` : `${file}:${line}`;
}

/** The one with the highest precedence, which no other may share. */
export function winnerOf(group: readonly Declaration[], code: `XTSE${string}`): Declaration {
  const [last, rival] = [group[group.length - 1], group.at(-2)];
  if (rival?.precedence !== last.precedence) return last;
  const { element } = last;
  const reason = `The ${element.source.qname().lexical} "${element.text('name')}" is declared at ${whereIs(rival.element)} too`;
  refuse(element, code, reason);
}

/** Each attribute from the declaration of the highest precedence that has it. Those of that precedence must agree. */
export function mergeAttributes(
  group: readonly Declaration[],
  code: `XTSE${string}`,
  valueOf: (attribute: CheckedAttribute) => string | undefined,
): Map<string, string> {
  const values = new Map<string, string>();
  const givers = new Map<string, Declaration>();
  for (const declaration of [...group].reverse()) {
    for (const attribute of declaration.element.attributes) {
      const { name } = attribute;
      const value = name === 'name' ? undefined : valueOf(attribute);
      if (value === undefined) continue;
      const giver = givers.get(name);
      if (giver === undefined) {
        givers.set(name, declaration);
        values.set(name, value);
      } else if (giver.precedence === declaration.precedence && values.get(name) !== value) {
        refuse(attribute, code, `${name} is "${value}" here, but "${values.get(name)}" at ${whereIs(giver.element)}`);
      }
    }
  }
  return values;
}
