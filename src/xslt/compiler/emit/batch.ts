import { NamespaceScope } from '../../../dom/namespace-scope.js';
import type { QName } from '../../../dom/qname.js';
import type { RuntimeName } from '../ir/callee.js';
import { type Decisions, decisionsFor } from '../optimise/decisions.js';
import { type Code, data, identifier, js, lines, runtimeName } from './code.js';
import { FunctionBuilder } from './function-builder.js';
import type { Linker, Unit } from './linker.js';

/** Functions that are compiled together. They call each other by name, and all others through the linker's table. */
export class Batch {
  readonly decide: Decisions;
  readonly units = new Set<Unit>();
  readonly imports = new Set<string>();
  /** Values of the compiler that the code refers to, as `held[i]`. */
  readonly held: unknown[] = [];
  /**
   * Set for code that only some entry points reach. If a module cannot hold such code, the error is raised only when it
   * runs.
   */
  isSpare = false;
  private readonly functions = new Map<Unit, Code>();
  private readonly constants = new Map<string, Code>();
  private readonly declarations: Code[] = [];

  constructor(
    readonly linker: Linker,
    plain: boolean,
  ) {
    this.decide = decisionsFor(plain);
    // A watcher must see the last step of a path too.
    if (linker.options.watcher !== undefined) this.decide = { ...this.decide, leafKeyOf: () => undefined };
  }

  /**
   * Whether the code goes into a precompiled module, which people read and which may be loaded for just one of its
   * functions.
   */
  get isForModule(): boolean {
    return this.linker.options.bundle !== undefined;
  }

  runtime(name: RuntimeName): Code {
    this.imports.add(name);
    return runtimeName(name);
  }

  /** A value that is made once, when the code is loaded. */
  constant(value: Code, hint: string): Code {
    let name = this.constants.get(value.text);
    if (name === undefined) {
      this.constants.set(value.text, (name = js`$${identifier(hint, this.constants.size)}`));
      this.declarations.push(js`const ${name} = ${value};`);
    }
    return name;
  }

  hold(value: unknown, hint: string): Code {
    if (!this.held.includes(value)) this.held.push(value);
    return this.constant(js`held[${this.held.indexOf(value)}]`, hint);
  }

  qname({ local, uri, prefix }: QName): Code {
    return this.constant(js`new ${this.runtime('QName')}(${uri === '' ? local : [local, uri, prefix]})`, local);
  }

  scope(scope: NamespaceScope): Code {
    const bindings = scope === NamespaceScope.EMPTY ? [] : scope.bindings();
    return this.constant(js`${this.runtime('NamespaceScope')}.of(${data(bindings)})`, 'scope');
  }

  reference(unit: Unit): Code {
    if (this.linker.compilesAlong(unit)) this.units.add(unit);
    if (this.units.has(unit)) return unit.name;
    if (this.linker.isLoaded(unit)) return this.constant(js`units[${unit.id}]`, 'unit');
    return js`(units[${unit.id}] ?? load(${unit.id}, c))`;
  }

  /** The declarations of a function and of all that comes along with it, after those of earlier calls. */
  emit(first: Unit): Code {
    const { functions } = this;
    for (const unit of this.units.add(first)) {
      if (functions.has(unit)) continue;
      const f = new FunctionBuilder(this, unit.deep);
      const { params, isGenerator } = unit.emit(f);
      const declaration = js`function${isGenerator ? js`*` : []} ${unit.name}(${params}) {\n${f.body()}\n}`;
      // Parentheses make V8 compile a function at once, instead of parsing it twice.
      functions.set(unit, this.isForModule ? declaration : js`const ${unit.name} = (${declaration});`);
    }
    return lines([...this.declarations, ...functions.values()]);
  }
}
