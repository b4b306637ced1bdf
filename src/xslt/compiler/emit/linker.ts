import type { XNode } from '../../../dom/x-node.js';
import type { Prepared } from '../../../dom/write/output-settings.js';
import type { Profile } from '../../runtime/profile.js';
import type { Render } from '../../runtime/render.js';
import { AttributeAnalysis } from '../infer/results.js';
import type { ReadModule } from '../load/modules.js';
import type { Call, Expression, Step } from '../ir/expression.js';
import type { Binding, Mode, Program, Template } from '../ir/program.js';
import { decisionsFor } from '../optimise/decisions.js';
import { Batch } from './batch.js';
import { type Code, identifier, js, runtimeName } from './code.js';
import type { FunctionBuilder } from './function-builder.js';
import type { SequenceExpression, SequenceInstruction } from '../ir/sequence-forms.js';
import type { Candidates } from './expressions/candidates.js';
import type { Slot } from './instructions/index.js';
import type { Site } from './site.js';
import type { Join } from '../optimise/predicates.js';
import type { JoinOptions } from './expressions/predicates.js';

export interface Header {
  readonly params: readonly Code[];
  readonly isGenerator?: boolean;
}

/** One function of the generated code, which is written only once something needs it. */
export interface Unit {
  readonly id: number;
  readonly name: Code;
  readonly deep: boolean;
  emit(f: FunctionBuilder): Header;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each kind of unit has its own parameters
export type Loaded = (...args: any[]) => any;

/** What generated code calls. */
export interface Runtime {
  /** The functions and classes by name: a support module. */
  readonly support: object;
  /** Where a precompiled module imports them from, with `precompiled`. */
  readonly specifier: string;
  readonly format: number;
}

export interface SequenceEmitter {
  /** The items of a list that can pass a join, by the rules of XPath 3.1. */
  narrowed(items: Code, join: Join, at: Site, options: JoinOptions): Code;
  value(expression: SequenceExpression, at: Site): Code;
  /** The atom of an `atom-text`, for a writer that replaces the characters that XML forbids. */
  printed(atom: Expression, at: Site): Code;
  /** For an expression that yields `item` or `items`. */
  candidates(expression: Expression, at: Site): Candidates;
  instruction(instruction: SequenceInstruction, slot: Slot): void;
  /** Says whether the variable could be put off until it is read. */
  lazyVariable(binding: Binding, at: Site): boolean;
  /** The body of the function that finds the rule for an item. */
  dispatch(mode: Mode, f: FunctionBuilder): void;
}

/** Writes code that reports what a render meets, for hints. */
export interface Watcher {
  step(step: Step, from: Code, f: FunctionBuilder): void;
  /** At the start of the function that finds the rule for `node`. */
  rules(mode: Mode, f: FunctionBuilder): void;
  /** May give the code for whether a path selects anything. */
  test(path: Step, at: Site): Code | undefined;
}

export interface LinkOptions {
  readonly watcher?: Watcher;
  readonly runtime: Runtime;
  /**
   * Takes the text of `dyn:evaluate` through the earlier phases. It gives `undefined` if the text is not an expression.
   */
  readonly readExpression?: (text: string, call: Call) => Expression | undefined;
  /** Writes the nodes of the IR that only XSLT 3.0 has. It is passed in, so that XSLT 1.0 does not load it. */
  readonly sequences?: SequenceEmitter;
  readonly profile?: Profile;
  /** Set for code that can wait for the items of a list: see `waiting.ts`. */
  readonly waiting?: {
    /** The templates that hold such a loop, and the selections of those loops. */
    readonly templates: ReadonlySet<Template>;
    readonly selections: ReadonlyMap<Expression, unknown>;
    each(select: Expression, at: Site, visit: (node: Code) => void): void;
  };
  /** Reads models through functions of its own: see `units/model-readers.ts`. */
  readonly forModels?: boolean;
  /** Set for a precompiled module, into which the documents with literal names are read. */
  readonly bundle?: ReadModule;
}

/** Above this size, most renders use a small part of a stylesheet, so each template is compiled on its first call. */
const LARGE = 2500;

/** Keeps track of the units of one stylesheet, and turns them into functions. */
export class Linker {
  readonly attributes = new AttributeAnalysis();
  /** The method for which literal markup is written ahead, if any. */
  readonly prepared: Prepared | undefined;
  private readonly placeNumbers = new Map<XNode, number>();
  private readonly known = [new Map<unknown, Unit>(), new Map<unknown, Unit>()];
  private readonly all: Unit[] = [];
  private readonly loaded: (Loaded | undefined)[] = [];
  private readonly sites = new Map<object, number>();
  private siteCount: number;

  constructor(
    readonly program: Program,
    readonly options: LinkOptions,
  ) {
    this.prepared = decisionsFor(program.plain).preparedMethod(program);
    this.siteCount = program.globals.size;
  }

  /** The one unit that stands for `subject`, in its plain or its deep form. */
  unit(subject: object | string, hint: string, emit: Unit['emit'], deep = false): Unit {
    let unit = this.known[+deep].get(subject);
    if (unit === undefined) {
      const id = this.all.length;
      unit = { id, name: js`_${identifier(deep ? `deep ${hint}` : hint, id)}`, deep, emit };
      this.known[+deep].set(subject, unit);
      this.all.push(unit);
      this.loaded.push(undefined);
    }
    return unit;
  }

  /** A number under which a render can remember something. The top-level variables have the first ones. */
  site(subject?: object): number {
    if (subject === undefined) return this.siteCount++;
    if (!this.sites.has(subject)) this.sites.set(subject, this.siteCount++);
    return this.sites.get(subject)!;
  }

  placeNumber(source: XNode): number {
    let number = this.placeNumbers.get(source);
    if (number === undefined) this.placeNumbers.set(source, (number = this.program.places.push(source) - 1));
    return number;
  }

  /** Whether each function is compiled only when it is first called. A profile wants templates whole. */
  get compilesPiecemeal(): boolean {
    const { bundle, profile } = this.options;
    return bundle === undefined && profile === undefined && this.program.size >= LARGE;
  }

  /** Whether a template has a deep form, which is a generator. */
  canYield(template: Template): boolean {
    return template.nests || this.options.waiting?.templates.has(template) === true;
  }

  isLoaded(unit: Unit): boolean {
    return this.loaded[unit.id] !== undefined;
  }

  compilesAlong(unit: Unit): boolean {
    return this.options.bundle !== undefined || (!unit.deep && this.program.size < LARGE && !this.isLoaded(unit));
  }

  /**
   * Compiles a unit that a render is waiting for. The time that this takes does not count against the render's limit.
   */
  loadDuring({ budget }: Render, unit: Unit): Loaded {
    const start = performance.now();
    const loaded = this.load(unit);
    budget.deadline += performance.now() - start;
    return loaded;
  }

  /** Compiles a unit. One that is not of this linker, as for `dyn:evaluate`, has an id below 0 and is not kept. */
  load(unit: Unit, plain = this.program.plain): Loaded {
    const batch = new Batch(this, plain);
    const declarations = batch.emit(unit);
    const units = [...batch.units];
    const names = units.map(({ name }) => name);
    const imports = [...batch.imports].map(runtimeName);
    const source = js`"use strict";\nconst { ${imports} } = runtime;\n${declarations}\nreturn [${names}];`;
    const link = new Function('runtime', 'held', 'units', 'load', source.text);
    const { support } = this.options.runtime;
    const functions: Loaded[] = link(support, batch.held, this.loaded, (id: number, render: Render) =>
      this.loadDuring(render, this.all[id]),
    );
    units.forEach(({ id }, i) => id >= 0 && (this.loaded[id] = functions[i]));
    return functions[0];
  }
}
