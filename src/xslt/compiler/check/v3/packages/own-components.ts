// The components that a package declares itself, and how visible they are to others.
import { refuse } from '../../../load/v3/refuse.js';
import { splitKey } from '../../../load/v3/values.js';
import type { CheckedElement } from '../checked-element.js';
import { type Declaration, groupBy, winnerOf } from '../declarations/precedence.js';
import type { Named } from '../declarations/settings.js';
import { arityOf, describe, type Kind, KINDS, type Linked, type LinkedPackage } from './linked-package.js';
import type { Visibility } from './linked-package.js';
import { describeSelection, mayBecome, type Selection, selectionsOf, selects } from './selections.js';

export type Groups = Readonly<Record<Kind, Map<string, Declaration[]>>>;

const DUPLICATE_CODES = { template: 'XTSE0660', function: 'XTSE0770', variable: 'XTSE0630' } as const;

/** A `func:function` may be called with fewer arguments than it has parameters. */
export function componentKeys(element: CheckedElement): string[] {
  const name = element.key('name');
  if (name === undefined) return element.name === 'mode' ? [''] : [];
  if (element.name === 'function') return [`${name}#${arityOf(element)}`];
  return element.name === 'func:function'
    ? Array.from({ length: arityOf(element) + 1 }, (_, i) => `${name}#${i}`)
    : [name];
}

export function groupComponents(named: Named): Groups {
  const group = (...names: string[]): Map<string, Declaration[]> => groupBy(named(...names), componentKeys);
  return {
    template: group('template'),
    function: group('function', 'func:function'),
    'attribute-set': group('attribute-set'),
    variable: group('variable', 'param'),
    mode: group('mode'),
  };
}

/** An `xsl:param` is always public, unless it is static. */
export function isOpenParam(element: CheckedElement): boolean {
  return element.name === 'param' && !element.flag('static');
}

/** Adds the components, with the visibility that they declare or that `xsl:expose` gives them. */
export function addOwnComponents(
  groups: Groups,
  impliedModes: ReadonlyMap<string, CheckedElement>,
  exposes: readonly CheckedElement[] | undefined,
  owner: LinkedPackage,
): void {
  const selections = selectionsOf(exposes ?? []);
  const unmatched = new Set(selections.filter(({ isWildcard }) => !isWildcard));

  function add(kind: Kind, key: string, component: Omit<Linked, 'visibility'>, declared?: Visibility): void {
    const { element } = component;
    const matching = element.name === 'param' ? [] : selections.filter((each) => selects(each, kind, key));
    for (const selection of matching) unmatched.delete(selection);
    // Without xsl:package, any template and any mode may be where a transformation starts (§3.5).
    const usual =
      isOpenParam(element) || (!exposes && key !== '' && (kind === 'template' || kind === 'mode'))
        ? 'public'
        : 'private';
    const visibility = exposedVisibility(
      matching.at(-1),
      element.flag('static') ? 'private' : declared,
      describe(kind, key),
    );
    owner.components[kind].set(key, { ...component, visibility: visibility ?? usual });
  }

  for (const kind of KINDS) {
    for (const [key, group] of groups[kind]) {
      const joins = kind === 'mode' || kind === 'attribute-set';
      const counted = joins ? group : [winnerOf(group, DUPLICATE_CODES[kind])];
      const { element, staticValue } = counted[counted.length - 1];
      if (kind === 'function' && yieldsToExtension(element, owner)) continue;
      const elements = counted.map((each) => each.element);
      const declared = elements.findLast((each) => each.has('visibility'))?.text('visibility') as
        Visibility | undefined;
      if (kind === 'attribute-set') checkSameVisibility(elements, declared);
      add(kind, key, { element, elements, staticValue }, declared);
    }
  }
  for (const [key, element] of impliedModes) add('mode', key, { element, elements: [] });
  for (const selection of unmatched) {
    refuse(selection.element, 'XTSE3020', `The package has no ${describeSelection(selection)}`);
  }
}

function exposedVisibility(
  selection: Selection | undefined,
  declared: Visibility | undefined,
  what: string,
): Visibility | undefined {
  if (selection === undefined || (selection.isWildcard && declared !== undefined)) return declared;
  const { element, visibility } = selection;
  if (declared !== undefined && !mayBecome(declared, visibility)) {
    refuse(element, 'XTSE3010', `The ${what} is declared ${declared}, so it cannot be exposed as ${visibility}`);
  }
  if (visibility === 'abstract' && declared === undefined) {
    refuse(element, 'XTSE3025', `The ${what} can be abstract only if its declaration says so`);
  }
  return visibility;
}

function yieldsToExtension(element: CheckedElement, owner: LinkedPackage): boolean {
  const overrides = element.flag('override-extension-function') ?? element.flag('override') ?? true;
  return !overrides && owner.hasExtension(...splitKey(element.key('name')!));
}

function checkSameVisibility(elements: readonly CheckedElement[], declared: Visibility | undefined): void {
  const other = elements.find((each) => each.text('visibility') !== declared);
  if (other !== undefined) refuse(other, 'XTSE0010', 'All declarations of an attribute set need the same visibility');
}
