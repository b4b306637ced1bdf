// Takes the components of a used package into the package that uses it (XSLT 3.0 §3.5.3.2 to §3.5.4).
import { refuse } from '../../../load/v3/refuse.js';
import type { CheckedElement } from '../checked-element.js';
import { modesOfRule } from '../declarations/modes.js';
import { describe, type Kind, KINDS, type Linked, type LinkedPackage, type Visibility } from './linked-package.js';
import { componentKeys, type Groups, isOpenParam } from './own-components.js';
import { describeSelection, mayBecome, type Selection, selectionsOf, selects } from './selections.js';
import { differenceOf } from './signatures.js';

export function overridesOf(use: CheckedElement): CheckedElement[] {
  return use.all('override').flatMap(({ children }) => children as CheckedElement[]);
}

/** `own` is what the using package declares outside `xsl:override`. */
export function usePackage(use: CheckedElement, used: LinkedPackage, owner: LinkedPackage, own: Groups): void {
  const overrides = overridesOf(use);
  const selections = selectionsOf(use.all('accept'));
  const unmatched = new Set(selections.filter(({ isWildcard }) => !isWildcard));
  owner.used.push(used);
  for (const element of overrides) if (element.has('name')) override(element, used, owner, own);
  overrideRules(
    overrides.filter((element) => element.has('match')),
    used,
  );

  for (const kind of KINDS) {
    for (const [key, component] of used.components[kind]) {
      const matching = component.element.name === 'param' ? [] : selections.filter((each) => selects(each, kind, key));
      for (const selection of matching) unmatched.delete(selection);
      if (overrides.includes(component.element) && kind !== 'mode') {
        const named = matching.find(({ isWildcard }) => !isWildcard);
        if (named)
          refuse(named.element, 'XTSE3051', `The ${describe(kind, key)} cannot be both accepted and overridden`);
        continue;
      }
      const visibility = acceptedVisibility(component, matching, describe(kind, key));
      if (visibility === 'hidden') continue;
      if (own[kind].has(key) || owner.components[kind].has(key)) {
        const cure = 'Put your own in xsl:override, or hide the other with xsl:accept';
        const reason = `The package ${use.text('name')} has a ${describe(kind, key)}, and so has this one already. ${cure}`;
        refuse(own[kind].get(key)?.[0].element ?? use, 'XTSE3050', reason);
      }
      owner.components[kind].set(key, { ...component, visibility });
      if (kind === 'mode') owner.modes.set(key, used.modes.get(key)!);
    }
  }
  for (const selection of unmatched) {
    refuse(selection.element, 'XTSE3030', `The package ${use.text('name')} has no ${describeSelection(selection)}`);
  }
}

function acceptedVisibility({ element, visibility }: Linked, matching: readonly Selection[], what: string): Visibility {
  if (isOpenParam(element)) return 'public';
  const fits = (selection: Selection): boolean =>
    visibility !== 'private' && mayBecome(visibility, selection.visibility);
  const best = matching.findLast((selection) => !selection.isWildcard || fits(selection));
  if (best === undefined) return visibility === 'public' || visibility === 'final' ? 'private' : 'hidden';
  if (fits(best)) return best.visibility;
  refuse(best.element, 'XTSE3040', `The ${what} is ${visibility}, so it cannot be accepted as ${best.visibility}`);
}

function overridden(element: CheckedElement, kind: Kind, key: string, used: LinkedPackage): Linked {
  const original = used.components[kind].get(key);
  if (original === undefined) refuse(element, 'XTSE3058', `The used package has no ${describe(kind, key)} to override`);
  if (original.visibility === 'public' || original.visibility === 'abstract') return original;
  refuse(element, 'XTSE3060', `The ${describe(kind, key)} is ${original.visibility}, so it cannot be overridden`);
}

function override(element: CheckedElement, used: LinkedPackage, owner: LinkedPackage, own: Groups): void {
  const kind = (element.name === 'param' ? 'variable' : element.name) as Kind;
  const [key] = componentKeys(element);
  const rival = owner.components[kind].get(key);
  if (own[kind].has(key) || rival !== undefined) {
    if (rival === undefined || owner.originals.has(rival.element)) {
      const reason = `The package declares the ${describe(kind, key)} a second time`;
      refuse(element, kind === 'function' ? 'XTSE0770' : 'XTSE3055', reason);
    }
    overridden(element, kind, key, used);
    refuse(element, 'XTSE3050', `The package has another ${describe(kind, key)} besides this one`);
  }
  const original = overridden(element, kind, key, used);
  const difference = differenceOf(element, original.element);
  if (difference) refuse(element, 'XTSE3070', `The ${describe(kind, key)} differs from the original in ${difference}`);
  const visibility = (element.text('visibility') ?? (element.name === 'param' ? 'public' : 'private')) as Visibility;
  const replacement = { element, elements: [element], visibility };
  used.rebind(kind, key, original, replacement);
  owner.components[kind].set(key, replacement);
  owner.originals.set(element, original);
}

function overrideRules(templates: readonly CheckedElement[], used: LinkedPackage): void {
  let precedence = 0;
  for (const { rules } of used.modes.values()) precedence = Math.max(precedence, (rules.at(-1)?.precedence ?? 0) + 1);
  for (const element of templates) {
    const rule = { element, precedence, lowestImport: 0 };
    for (const key of modesOfRule(element)) {
      if (key === '' || key === '#all') refuse(element, 'XTSE3440', 'A rule in xsl:override needs a named mode');
      overridden(element, 'mode', key, used);
      used.modes.get(key)!.rules.push(rule);
    }
  }
}
