import type { XNode } from '../../../dom/x-node.js';
import type { RuntimeName } from '../ir/callee.js';
import type { Binding } from '../ir/program.js';
import type { Decisions } from '../optimise/decisions.js';
import type { Batch } from './batch.js';
import { type Code, identifier, indented, js, lines, type Part } from './code.js';
import type { SequenceEmitter } from './linker.js';

/**
 * Writes the body of one JavaScript function. Every such function has the render as `c`, and the depth of calls as
 * `depth`.
 */
export class FunctionBuilder {
  readonly variables = new Map<Binding, Code>();
  /** The variables that are computed when they are first read. */
  readonly lazy = new Set<Binding>();
  /** Those of them that a generator computes, with the code that reads them where the function can yield. */
  readonly yielding = new Map<Binding, Code>();
  /** How many names have been made, which says how large a frame of the function is. */
  names = 0;
  /** Whether the function keeps `at` and `here` up to date, for errors. */
  traced = false;
  /** What such a function is called in the chain of templates. */
  title: string | undefined = undefined;
  /** The element of the stylesheet that is being written. */
  place: XNode | undefined = undefined;
  /** Whether the loop that is written next may be left early. */
  mayLeave = false;
  /** How many loops and function items are open, and how many were where each variable was bound. */
  loops = 0;
  readonly loopsAtBinding = new Map<Binding, number>();
  private statements: Code[] = [];
  private indent = 1;

  /** `deep` is for the form that runs off the call stack, and yields its calls. */
  constructor(
    readonly batch: Batch,
    public deep: boolean,
  ) {}

  get decide(): Decisions {
    return this.batch.decide;
  }

  get sequences(): SequenceEmitter {
    return this.batch.linker.options.sequences!;
  }

  line(statement: Code): void {
    this.statements.push(this.batch.isForModule ? indented(statement, this.indent) : statement);
  }

  block(head: Code, fill: () => void): void {
    this.line(js`${head} {`);
    const { loops } = this;
    if (head.text.startsWith('for (')) this.loops++;
    this.indent++;
    fill();
    this.loops = loops;
    this.indent--;
    this.line(js`}`);
  }

  /** A block that its content can leave with the statement that it is given, by default from within a loop. */
  breakable(fill: (leave: Code) => void, fromLoop = true): void {
    const label = this.name('done');
    const { mayLeave } = this;
    this.mayLeave ||= fromLoop;
    this.block(js`${label}:`, () => fill(js`break ${label};`));
    this.mayLeave = mayLeave;
  }

  /** Writes statements to a separate list, which `insert` places later. They are indented `deeper` levels further. */
  aside<Result>(fill: () => Result, deeper = 1): [Result, readonly Code[]] {
    const outer = this.statements;
    const inner = (this.statements = []);
    this.indent += deeper;
    const result = fill();
    this.indent -= deeper;
    this.statements = outer;
    return [result, inner];
  }

  insert(statements: readonly Code[]): void {
    for (const statement of statements) this.statements.push(statement);
  }

  /** A function of a node and perhaps of one more value, which cannot yield even inside a function that does. */
  closure(result: (node: Code, more: Code) => Code): Code {
    const [name, node, deep] = [this.name('of'), this.name('node'), this.deep];
    const more = result.length > 1 ? [this.name('more')] : [];
    this.deep = false;
    this.block(js`const ${name} = (${[node, ...more]}) =>`, () => this.line(js`return ${result(node, more[0])};`));
    this.deep = deep;
    return name;
  }

  /** `call` computes the variable, or gives a generator that does. `read` makes a read of the variable from its result. */
  bindLazily(binding: Binding, call: Code, isGenerator: boolean, read: (result: Code) => Code): void {
    this.lazy.add(binding);
    this.variables.set(binding, read(isGenerator ? this.call('runDeep', call) : call));
    if (isGenerator) this.yielding.set(binding, read(js`(yield ${call})`));
  }

  name(hint: string): Code {
    return identifier(hint, ++this.names);
  }

  /** Evaluates an expression once, at this point in the code. */
  constant(value: Code, hint = 'value'): Code {
    if (value.isSimple()) return value;
    const name = this.name(hint);
    this.line(js`const ${name} = ${value};`);
    return name;
  }

  variable(initial: Part, hint = 'value'): Code {
    const name = this.name(hint);
    this.line(js`let ${name} = ${initial};`);
    return name;
  }

  call(name: RuntimeName, ...args: Part[]): Code {
    return js`${this.batch.runtime(name)}(${args})`;
  }

  /** Counts one step towards the next check of the time limit. */
  tick(): void {
    this.line(js`if (--c.fuel < 0) c.check();`);
  }

  /** Makes an element of the stylesheet the place of the errors that follow. */
  mark(source: XNode): void {
    this.place = source;
    if (this.traced) this.line(js`at = ${this.batch.linker.placeNumber(source)};`);
  }

  body(): Code {
    return lines(this.statements);
  }
}
