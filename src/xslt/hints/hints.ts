import type { XNode } from '../../dom/x-node.js';
import type { Budget } from '../../errors/budget.js';
import { unlessRefused } from '../../errors/unless-refused.js';
import { type Place, XsltViewError } from '../../errors/xslt-view-error.js';
import { type Code, js } from '../compiler/emit/code.js';
import { firstNode } from '../compiler/emit/expressions/node-sets.js';
import type { FunctionBuilder } from '../compiler/emit/function-builder.js';
import type { Watcher } from '../compiler/emit/linker.js';
import type { Site } from '../compiler/emit/site.js';
import type { Step } from '../compiler/ir/expression.js';
import { nameKeyOf } from '../compiler/ir/node-tests.js';
import type { Mode } from '../compiler/ir/program.js';
import type { Executable, Job } from '../executable.js';
import type { Render } from '../runtime/render.js';
import { placeOf } from '../stylesheet-nodes.js';
import { DECLARE, laterSyntaxIn } from './later-syntax.js';
import { explainMiss } from './names.js';
import { type NamedStep, Observations } from './observations.js';
import { Vocabulary } from './vocabulary.js';

/** Names can come from data, so there is a bound on what is remembered, and so on what is said. */
const MOST_HINTS = 100;

/** Finds the likely mistakes in one stylesheet, by having its code report what it meets. Each is told once. */
export class Hints implements Watcher {
  /** By their URIs, since a module can be read more than once. */
  private readonly modules = new Map<unknown, XNode>();
  private readonly renders = new WeakMap<Budget, Observations>();
  private readonly said = new Set<string>();
  private vocabulary: Vocabulary | undefined = undefined;

  constructor(private readonly tell: (text: string) => void) {}

  add(module: XNode): void {
    this.modules.set(module.documentInfo().baseUri ?? module, module);
  }

  step(step: Step, from: Code, f: FunctionBuilder): void {
    const named = /^(?:child|attribute|descendant)$/.test(step.axis) ? this.named(step, f) : undefined;
    if (named !== undefined) f.line(js`${this.observations(f)}.step(${named}, ${from});`);
  }

  rules(mode: Mode, f: FunctionBuilder): void {
    f.line(js`${this.observations(f)}.rules(${f.batch.hold(mode, 'mode')}, node);`);
  }

  test(step: Step, at: Site): Code | undefined {
    const { f } = at;
    const key = nameKeyOf(step);
    // The test of a list's `item` is one of whether the list has any, and these functions say what they mean.
    const isMeant = key === 'item' || f.place?.attrs().some((each) => /(?:exists|empty)\s*\(/.test(each.stringValue()));
    const named = step.axis === 'child' && step.predicates.length === 0 && !isMeant ? this.named(step, f) : undefined;
    return named && js`${this.observations(f)}.test(${named}, ${firstNode(step, at, 'any')})`;
  }

  /** Compiles by the 1.0 rules, and tells of what needs those of 3.0. `asV3` tries those. */
  compiling<Result>(asV1: () => Result | undefined, asV3: () => unknown): Result | undefined {
    let result;
    try {
      result = asV1();
    } catch (error) {
      const isLater = error instanceof XsltViewError && unlessRefused(asV3) !== undefined;
      if (isLater) this.say(error, `This needs XSLT 3.0. ${DECLARE}`);
      throw error;
    }
    if (result !== undefined)
      for (const [source, text] of laterSyntaxIn(this.modules.values())) this.sayAt(source, text);
    return result;
  }

  /** The same stylesheet, which gives its hints after each render, even one that fails. */
  around(executable: Executable): Executable {
    const after = <Result>(job: Job, work: () => Result): Result => {
      try {
        return work();
      } finally {
        this.report(job);
      }
    };
    const own: Partial<Executable> = {
      run: (job) => after(job, () => executable.run(job)),
      runToTree: (job, writer) => after(job, () => executable.runToTree(job, writer)),
      openPage(job) {
        const page = executable.openPage!(job);
        return { ...page, close: () => after(job, page.close) };
      },
      onWholeList: (path, { source, reason }) =>
        this.sayAt(source, `${path || 'The list'} is held in memory as a whole, since ${reason}`),
    };
    return Object.assign(Object.create(executable) as Executable, own);
  }

  private named(step: Step, f: FunctionBuilder): Code | undefined {
    const key = nameKeyOf(step);
    if (key === undefined || f.place === undefined) return undefined;
    return f.batch.hold({ axis: step.axis, key, source: f.place } satisfies NamedStep, 'step');
  }

  private observations(f: FunctionBuilder): Code {
    return js`${f.batch.hold(this.observationsOf, 'observations')}(c)`;
  }

  private readonly observationsOf = ({ budget, source }: Render): Observations => {
    if (!this.renders.has(budget)) this.renders.set(budget, new Observations(source));
    return this.renders.get(budget)!;
  };

  private report({ budget }: Job): void {
    if (!this.renders.has(budget)) return;
    const { found, misses, applied, falseTests } = this.renders.get(budget)!;
    const missed = (key: string, present: Iterable<string>, source: XNode): void => {
      if (found.has(key)) return;
      const hint = explainMiss(key, present, (this.vocabulary ??= new Vocabulary(this.modules.values())));
      if (hint !== undefined) this.sayAt(source, hint.text, hint.subject);
    };
    for (const [{ key, source }, { present }] of misses) missed(key, present, source);
    for (const [{ rules }, keys] of applied) {
      const named = rules.map(({ path, template }) => ({ template, key: path.type === 'step' && nameKeyOf(path) }));
      // A node that has a rule of its own is not the node that another rule was meant to match.
      const unruled = [...keys].filter((key) => !named.some((rule) => rule.key === key));
      for (const { key, template } of named) if (key) missed(key, unruled, template.source);
    }
    for (const { key, source } of falseTests) {
      this.sayAt(source, `The test of "${key}" is true although its value is false. Write ${key} = 'true'`);
    }
  }

  private sayAt(source: XNode, text: string, subject?: string): void {
    this.say(placeOf(source, undefined, false), text, subject);
  }

  private say({ file, line }: Place, text: string, subject?: string): void {
    const hint = `${file ?? '<stylesheet>'}${line === undefined ? '' : `:${line}`}: hint: ${text}`;
    if (this.said.has(subject ?? hint) || this.said.size >= MOST_HINTS) return;
    this.said.add(subject ?? hint);
    this.tell(hint);
  }
}
