import { splitAtSpace } from '../../../../../dom/white-space.js';
import type { Construct } from '../../../checked/constructs.js';
import type { CheckedMode, TemplateRule } from '../../../checked/package.js';
import { refuse } from '../../../load/v3/refuse.js';
import { BOOLEANS, YES } from '../../../load/v3/values.js';
import type { CheckedAttribute, CheckedElement } from '../checked-element.js';
import type { LinkedPackage } from '../packages/linked-package.js';
import { type Declaration, mergeAttributes } from './precedence.js';

/** One object serves all packages that see the mode, since a package that uses it may add rules. */
export interface Mode extends CheckedMode {
  readonly rules: TemplateRule[];
  canStart: boolean;
}

function comparable({ parsed }: CheckedAttribute): string {
  if (Array.isArray(parsed)) return [...parsed].sort().join(' ');
  const text = String(parsed);
  return BOOLEANS.includes(text) ? (YES.includes(text) ? 'yes' : 'no') : text;
}

/** Joins the declarations of one mode, of which there may be none (XSLT 3.0 §6.6.1). */
export function modeOf(name: string, group: readonly Declaration[], owner: LinkedPackage): Mode {
  const given = mergeAttributes(group, 'XTSE0545', comparable);
  const accumulators = given.get('use-accumulators') ?? '';
  return {
    name,
    rules: [],
    onNoMatch: (given.get('on-no-match') ?? 'text-only-copy') as Mode['onNoMatch'],
    failsOnMultipleMatch: given.get('on-multiple-match') === 'fail',
    warnsOnNoMatch: given.get('warning-on-no-match') === 'yes',
    needsTypedNodes: ['yes', 'strict', 'lax'].includes(given.get('typed')!),
    accumulators: accumulators === '#all' ? [...owner.accumulators.keys()] : splitAtSpace(accumulators),
    canStart: false,
  };
}

export function modesOfRule(template: CheckedElement): readonly string[] {
  return template.keys('mode') ?? [template.surroundings.defaultMode];
}

/** Adds each mode that is named in the construct, or meant by default, with the first element that does so. */
export function findModes(construct: Construct, found: Map<string, CheckedElement>): void {
  if (construct.type === 'xsl') {
    const element = construct as CheckedElement;
    let modes: readonly string[] | undefined;
    if (element.name === 'apply-templates') modes = [element.key('mode') ?? element.surroundings.defaultMode];
    else if (element.name === 'template' && element.has('match')) modes = modesOfRule(element);
    else if (element.surroundings.defaultMode !== '') modes = [element.surroundings.defaultMode];
    if (modes) for (const mode of modes) if (!mode.startsWith('#') && !found.has(mode)) found.set(mode, element);
  }
  if ('children' in construct) for (const child of construct.children) findModes(child, found);
}

/** Puts the template rules of a package into its own modes. */
export function addRules(templates: readonly Declaration[], own: ReadonlyMap<string, Mode>): void {
  for (const { element, precedence, lowestImport } of templates) {
    if (!element.has('match')) continue;
    const rule: TemplateRule = { element, precedence, lowestImport };
    const names = modesOfRule(element);
    for (const name of names[0] === '#all' ? own.keys() : names) {
      const reason = `The mode "${name}" is that of a used package, so rules for it must stand in xsl:override`;
      (own.get(name) ?? refuse(element, 'XTSE3050', reason)).rules.push(rule);
    }
  }
}
