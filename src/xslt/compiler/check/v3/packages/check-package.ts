import type { XNode } from '../../../../../dom/x-node.js';
import type { CompileHost } from '../../../load/v3/host.js';
import { loadPackage, openModule, outermostOf, type PackageLoad } from '../../../load/v3/modules.js';
import { refuse } from '../../../load/v3/refuse.js';
import type { StaticEvaluator } from '../../../load/v3/static-evaluator.js';
import type { StyleElement } from '../../../load/v3/style-element.js';
import { suggest } from '../../suggest.js';
import type { CheckedElement } from '../checked-element.js';
import { checkAttributeSets } from '../declarations/attribute-sets.js';
import { addRules, findModes, type Mode, modeOf } from '../declarations/modes.js';
import type { Declaration } from '../declarations/precedence.js';
import { addSettings, globalContextItemOf, type Named } from '../declarations/settings.js';
import { checkDeclarations, checkModules } from '../declarations/top-level.js';
import { DECLARATIONS } from '../grammar/declarations.js';
import { ReferenceChecker } from '../references.js';
import { StaticVariables } from '../static-variables.js';
import { findPackage, versionOfPackage } from './library.js';
import { LinkedPackage } from './linked-package.js';
import { addOwnComponents, groupComponents, type Groups } from './own-components.js';
import { overridesOf, usePackage } from './use-package.js';

export interface CheckedPackage {
  readonly owner: LinkedPackage;
  /** The outermost element of its principal module. */
  readonly root: StyleElement;
  readonly globalContextItem: CheckedElement | undefined;
}

/** Loads and checks the packages of one stylesheet. Each use of a package gets a copy, which it may override. */
export class PackageChecker {
  private readonly count = { modules: 0 };
  private library: readonly StyleElement[] | undefined;

  constructor(
    private readonly host: CompileHost,
    private readonly evaluator: StaticEvaluator,
  ) {}

  /** `users` are the packages that lead to this one. */
  check(source: XNode, users: readonly XNode[] = []): CheckedPackage {
    const { owner, load } = this.start();
    const loaded = loadPackage(source, load);
    const manifest = checkModules(loaded);
    const isExplicit = manifest?.name === 'package';
    if (isExplicit) versionOfPackage(manifest);
    const declarations = checkDeclarations(loaded, load.statics);
    const named: Named = (...names) => declarations.filter(({ element }) => names.includes(element.name));
    const elements = (name: string): CheckedElement[] => named(name).map(({ element }) => element);

    addSettings(named, owner);
    const groups = groupComponents(named);
    for (const use of elements('use-package')) usePackage(use, this.used(use, [...users, source]), owner, groups);

    const implied = impliedModes(declarations, manifest, groups, owner);
    if (isExplicit && (manifest.flag('declared-modes') ?? true)) refuseModes(implied, groups);
    addOwnComponents(groups, implied, isExplicit ? elements('expose') : undefined, owner);
    const modes = new Map<string, Mode>();
    for (const key of new Set(['', ...groups.mode.keys(), ...implied.keys()])) {
      modes.set(key, modeOf(key, groups.mode.get(key) ?? [], owner));
      owner.modes.set(key, modes.get(key)!);
    }
    addRules(named('template'), modes);
    for (const [key, mode] of owner.modes) {
      const visibility = owner.components.mode.get(key)?.visibility;
      const isDefault = key === '' || key === loaded.modules[0].inherited.surroundings.defaultMode;
      const hasOwnRule = implied.has(key) && mode.rules.some(({ element }) => element.text('mode') !== '#all');
      mode.canStart = isDefault || (implied.has(key) ? hasOwnRule : visibility === 'public' || visibility === 'final');
    }

    checkReferences(declarations, owner);
    checkAttributeSets(owner);
    return { owner, root: loaded.modules[0], globalContextItem: globalContextItemOf(named) };
  }

  private start(): { owner: LinkedPackage; load: PackageLoad & { statics: StaticVariables } } {
    const { host, count } = this;
    const owner = new LinkedPackage(host.environment.functions, host.assumesFunctions);
    const statics = new StaticVariables(this.evaluator, host.staticParams, owner);
    const { decimalFormats } = owner;
    const declarationNames = [...Object.keys(DECLARATIONS), 'expose'];
    return {
      owner,
      load: {
        readModule: host.readModule,
        declarationNames,
        statics,
        count,
        owner: { package: owner, decimalFormats },
      },
    };
  }

  private used(use: CheckedElement, users: readonly XNode[]): LinkedPackage {
    this.library ??= this.host.readPackages().map((node) => openModule(outermostOf(node), this.start().load));
    const source = findPackage(use, this.library);
    if (users.includes(source)) refuse(use, 'XTSE3005', `The package ${use.text('name')} uses itself`);
    const { owner, globalContextItem } = this.check(source, users);
    if (globalContextItem?.text('use') === 'required') {
      refuse(globalContextItem, 'XTTE0590', 'A package that another one uses has no global context item');
    }
    return owner;
  }
}

/** The modes that the package names, but neither declares nor takes from another. */
function impliedModes(
  declarations: readonly Declaration[],
  manifest: CheckedElement | undefined,
  groups: Groups,
  owner: LinkedPackage,
): Map<string, CheckedElement> {
  const found = new Map<string, CheckedElement>();
  if (manifest?.surroundings.defaultMode) found.set(manifest.surroundings.defaultMode, manifest);
  for (const { element } of declarations) findModes(element, found);
  return new Map([...found].filter(([key]) => !groups.mode.has(key) && !owner.modes.has(key)));
}

function refuseModes(implied: ReadonlyMap<string, CheckedElement>, groups: Groups): void {
  for (const [key, element] of implied) {
    const cure =
      (key && suggest(key, groups.mode.keys())) || '. Add an xsl:mode, or declared-modes="no" to xsl:package';
    refuse(element, 'XTSE3085', `The ${key === '' ? 'unnamed mode' : `mode "${key}"`} is not declared${cure}`);
  }
}

function checkReferences(declarations: readonly Declaration[], owner: LinkedPackage): void {
  for (const { element } of declarations) {
    const overrides = element.name === 'use-package';
    for (const each of overrides ? overridesOf(element) : [element])
      new ReferenceChecker(each, owner, overrides).check(each);
  }
}
