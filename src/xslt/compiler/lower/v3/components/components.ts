import type { QName } from '../../../../../dom/qname.js';
import { XHTML_NAMESPACE } from '../../../../../dom/write/name-markup.js';
import type { XNode } from '../../../../../dom/x-node.js';
import type { Surroundings, XslElement } from '../../../checked/constructs.js';
import type { AttributeSet, CheckedMode, Package } from '../../../checked/package.js';
import type { Expression } from '../../../ir/expression.js';
import type { Body } from '../../../ir/instruction.js';
import type { Mode, Program, Rule, Template } from '../../../ir/program.js';
import type { Syntax3 } from '../../../../xpath/syntax3.js';
import { withLazyValue, withLazyVariables } from '../laziness.js';
import { CLEARED_STATE, noFocus, type Scope } from '../scope.js';
import { restrictAccumulators } from './accumulators.js';
import type { FileHolder } from './held-files.js';
import { defineCurrentMode, defineMode } from './modes.js';
import { defineAttributeSet, defineTemplate, titleOfTemplate } from './templates.js';

/** What lowering needs from the phases around it, which it may not import. */
export interface LowerSettings {
  /** Set for a precompiled module. */
  readonly holder: FileHolder | undefined;
  /** Checks an expression that is read at run time. */
  checkDynamic(
    text: string,
    place: { source: XNode; surroundings: Surroundings },
    variables: readonly string[],
  ): Syntax3;
  /** The expanded names for which `element-available` is true. */
  availableElements(): readonly string[];
  /** Takes what has been lowered since the last call through the later phases. */
  complete(templates: readonly Template[], rules: readonly Rule[]): void;
  /** `fn:transform`, which compiles another stylesheet. */
  readonly transform: (...args: never[]) => unknown;
}

/** Makes one thing of the IR for each declaration, and lowers the bodies in turn, since they refer to each other. */
export class Components {
  /** The modes by their numbers. */
  readonly modes: Mode[] = [];
  globalCount = 0;
  private readonly made = new Map<object, unknown>();
  private readonly waiting: (() => void)[] = [];
  private finishedModes = 0;
  private unfinished: Template[] = [];

  constructor(
    readonly program: Program,
    readonly settings: LowerSettings,
    /** The package that the transformation starts in. Static expressions have none. */
    readonly top?: Package,
  ) {}

  /** Gives the IR object for a subject, which is made only once. */
  for<Thing>(subject: object, make: () => Thing): Thing {
    if (!this.made.has(subject)) this.made.set(subject, make());
    return this.made.get(subject) as Thing;
  }

  /** A base URI as the generated code may hold it. */
  shownUri(uri: string | undefined): string | undefined {
    return this.settings.holder?.hide(uri) ?? uri;
  }

  later(lower: () => void): void {
    this.waiting.push(lower);
  }

  /** Lowers all that has been referred to. */
  finish(): void {
    for (let i = 0; i < this.waiting.length; i++) this.waiting[i]();
    this.waiting.length = 0;
    const templates = this.unfinished;
    this.unfinished = [];
    for (const template of templates) template.body = withLazyVariables(template.body);
    const rules = this.modes.slice(this.finishedModes).flatMap((mode) => mode.rules);
    this.finishedModes = this.modes.length;
    for (const rule of rules) rule.guard = withLazyValue(rule.guard!);
    this.settings.complete(templates, rules);
  }

  newTemplate(kind: Template['kind'], title: string, source: XNode): Template {
    const template = {
      kind,
      title,
      source,
      focus: this.program.newFocus(),
      params: [],
      body: [] as Body,
      nests: false,
      calls: [],
    };
    this.unfinished.push(template);
    return template;
  }

  /** The scope at the start of a routine, which takes nothing from its caller but its arguments. */
  scopeOf(owner: Template, place: Pick<Scope, 'source' | 'surroundings'>, declaration?: XslElement): Scope {
    const { source, surroundings } = place;
    const unnamed = surroundings.package?.modes.get('');
    const mode = unnamed && this.top && this.modeFor(unnamed);
    const number: Expression | undefined = mode && { type: 'literal', yields: 'number', uses: 0, value: mode.number! };
    const state = { ...CLEARED_STATE, ...(number && { mode: number }) };
    return {
      components: this,
      source,
      surroundings,
      owner,
      declaration,
      locals: undefined,
      focus: noFocus(),
      current: noFocus(),
      state,
      mode,
    };
  }

  templateFor(element: XslElement): Template {
    return this.for(element, () => {
      const template = this.newTemplate('template', titleOfTemplate(element), element.source);
      this.later(() => defineTemplate(template, element, this));
      return template;
    });
  }

  attributeSetFor(set: AttributeSet): Template {
    return this.for(set.elements, () => {
      const template = this.newTemplate(
        'template',
        `attribute set ${set.elements[0].text('name')}`,
        set.elements[0].source,
      );
      this.later(() => defineAttributeSet(template, set, this));
      return template;
    });
  }

  modeFor(checked: CheckedMode): Mode {
    return this.for(checked, () => {
      const mode = this.newMode(checked.name);
      this.modes.push(mode);
      this.later(() => defineMode(mode, checked, this));
      return mode;
    });
  }

  /** Stands for `#current` where that is known only at run time. */
  currentMode(): Mode {
    return this.for(this.modes, () => defineCurrentMode(this.newMode('#current'), this));
  }

  noteHtml(name: QName): void {
    if (name.uri === '') this.program.hasHtmlElement = true;
    else if (name.uri === XHTML_NAMESPACE) this.program.mayBeXhtml = true;
  }

  withAccumulators(document: Expression, names: readonly string[] | undefined, scope: Scope): Expression {
    return restrictAccumulators(document, names, scope);
  }

  private newMode(name: string): Mode {
    const builtIn = this.newTemplate('built-in', 'the built-in template', this.program.source);
    const mode = { name, number: this.modes.length, rules: [], builtIn, focus: this.program.newFocus() };
    this.program.modes.set(`${name} ${mode.number}`, mode);
    return mode;
  }
}
