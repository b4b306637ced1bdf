import { ATTRIBUTE, DOCUMENT, ELEMENT, TEXT } from '../../../../dom/node-kind.js';
import { type Expression, RULE } from '../../ir/expression.js';
import { nameKeyOf } from '../../ir/node-tests.js';
import type { Mode, Rule, Template } from '../../ir/program.js';
import { kindsOf } from '../../optimise/rules.js';
import { type Code, data, js, TRUE, UNDEFINED } from '../code.js';
import { onlyIf } from '../expressions/logic.js';
import { matchPath } from '../expressions/patterns.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Header, Unit } from '../linker.js';
import { callOf, templateSite } from './templates.js';
import type { Site } from '../site.js';

export const PARAMS = [js`c`, js`out`, js`node`, js`position`, js`size`, js`depth`];

/** A `switch` on strings tries them one by one, which beats a hash table only while they are few. */
const MANY_NAMES = 16;

const nameOf = ({ path }: Rule): string | undefined => (path.type === 'step' ? nameKeyOf(path) : undefined);

/** The function that finds the rule for a node and calls it. */
export function modeUnit(mode: Mode, { batch, deep }: FunctionBuilder): Unit {
  const emit = (f: FunctionBuilder): Header => {
    f.batch.linker.options.watcher?.rules(mode, f);
    if (mode.number === undefined) emitDispatch(mode.rules, mode, f);
    else f.sequences.dispatch(mode, f);
    return { params: [...PARAMS, js`args`] };
  };
  return batch.linker.unit(mode, `mode ${mode.name}`, emit, deep);
}

/** The function behind `xsl:apply-imports`, which takes the number of the current rule. */
export function importsUnit({ batch: { linker }, deep }: FunctionBuilder): Unit {
  const emit = (f: FunctionBuilder): Header => {
    f.block(js`switch (rule)`, () => {
      for (const template of linker.program.templates) {
        if (template.rank === undefined || !(template.focus.uses & RULE)) continue;
        f.line(js`case ${linker.site(template)}: return ${f.batch.reference(importedBy(template, f))}(${PARAMS});`);
      }
    });
    const reason = 'xsl:apply-imports needs a current template rule, and xsl:for-each has none';
    f.line(js`${f.call('fail', 'INVALID_STYLESHEET', reason)};`);
    return { params: [...PARAMS, js`rule`] };
  };
  return linker.unit('imports', 'imports', emit, deep);
}

function importedBy({ rank }: Template, { batch, deep }: FunctionBuilder): Unit {
  const { mode, precedence, lowestImport } = rank!;
  const emit = (f: FunctionBuilder): Header => {
    const isImported = ({ template }: Rule): boolean =>
      template.rank!.precedence >= lowestImport && template.rank!.precedence < precedence;
    emitDispatch(mode.rules.filter(isImported), mode, f);
    return { params: [...PARAMS, js`args`] };
  };
  return batch.linker.unit(`imported by ${precedence} in ${mode.name}`, `imported ${mode.name}`, emit, deep);
}

/** A rule of XSLT 3.0 may match any item. */
const sortOf = (rule: Rule): string => (rule.path.type === 'context' ? 'any' : nameOf(rule) ? 'named' : 'of a kind');

/** Splits the rules, in their order, into runs that either all name a node or all do not. */
function runsOf(rules: readonly Rule[]): Rule[][] {
  const runs: Rule[][] = [];
  for (const rule of rules) {
    const last = runs.at(-1);
    if (last !== undefined && sortOf(last[0]) === sortOf(rule)) last.push(rule);
    else runs.push([rule]);
  }
  return runs;
}

function emitDispatch(rules: readonly Rule[], mode: Mode, f: FunctionBuilder): void {
  emitRules(rules, f, tryRule);
  emitBuiltIn(mode, f);
}

/** Each run of rules is one `switch`, on the name of the node or on its kind. `given` is as `tryRule`. */
export function emitRules(rules: readonly Rule[], f: FunctionBuilder, given: typeof tryRule): void {
  const attempt: typeof tryRule = (rule, isLarge) => ((f.place = rule.template.source), given(rule, isLarge, f));
  const names = [...new Set(rules.flatMap((rule) => nameOf(rule) ?? []))];
  const isLarge = names.length > MANY_NAMES;
  const numbers = new Map(names.map((name, i) => [name, i]));
  const table = (): Code => f.batch.constant(js`new Map(${data(names)}.map((name, i) => [name, i]))`, 'names');
  const name = f.constant(isLarge ? js`${table()}.get(node.nameKey) ?? -1` : js`node.nameKey`, 'name');
  for (const run of runsOf(rules)) {
    if (sortOf(run[0]) === 'any') {
      for (const rule of run) attempt(rule, isLarge, f);
      continue;
    }
    const cases = new Map<string | number, Rule[]>();
    for (const rule of run) {
      const key = nameOf(rule);
      for (const label of key === undefined ? kindsOf(rule) : [isLarge ? numbers.get(key)! : key]) {
        cases.set(label, [...(cases.get(label) ?? []), rule]);
      }
    }
    f.block(js`switch (${nameOf(run[0]) === undefined ? js`node.kind` : name})`, () => {
      for (const [label, candidates] of cases) {
        f.block(js`case ${label}:`, () => candidates.some((rule) => attempt(rule, isLarge, f)) || f.line(js`break;`));
      }
    });
  }
}

/** Returns whether the rule is sure to match. */
function tryRule(rule: Rule, isLarge: boolean, f: FunctionBuilder): boolean {
  const { linker } = f.batch;
  const { template } = rule;
  const at = { ...templateSite(f), rule: js`${template.focus.uses & RULE ? linker.site(template) : 0}` };
  // Each variable makes the frame larger, and a dispatcher is on the stack once for each level of the source.
  const isApart = isLarge && !isSimple(rule.path);
  const matches = isApart ? js`${f.batch.reference(patternUnit(rule, f))}(c, node, depth)` : matchRule(rule, f);
  return callRule(template, matches, at);
}

/** Calls the template of a rule if it `matches`, and returns whether that is sure. */
export function callRule(template: Template, matches: Code, at: Site): boolean {
  const { applied } = at.f.batch.linker.program;
  const args = template.params.map(({ key }) => (applied.has(key) ? js`args?.p${applied.get(key)}` : UNDEFINED));
  while (args.at(-1) === UNDEFINED) args.pop();
  onlyIf(at.f, matches, () => at.f.line(js`return ${callOf(template, at, js`out`, js`depth`, args)};`));
  return matches === TRUE;
}

function isSimple(path: Expression): boolean {
  if (path.type !== 'step') return path.type !== 'call';
  return path.predicates.length === 0 && path.axis !== 'descendant-or-self' && isSimple(path.base);
}

/** The `switch` has tested the name or the kind, but not the namespace of `p:*` or the target of an instruction. */
function matchRule({ path }: Rule, f: FunctionBuilder): Code {
  const namesMore = path.type === 'step' && path.test.type !== 'name' && ('uri' in path.test || 'target' in path.test);
  return matchPath(path, templateSite(f), !namesMore);
}

function patternUnit(rule: Rule, { batch }: FunctionBuilder): Unit {
  return batch.linker.unit(rule, 'matches', (f) => {
    f.line(js`return ${matchRule(rule, f)};`);
    return { params: [js`c`, js`node`, js`depth`] };
  });
}

/** XSLT 1.0 §5.8. */
function emitBuiltIn(mode: Mode, f: FunctionBuilder): void {
  const descend = callOf(mode.builtIn, templateSite(f), js`out`, js`depth`, [js`args`]);
  f.line(js`if (node.kind === ${ELEMENT} || node.kind === ${DOCUMENT}) return ${descend};`);
  f.line(js`if (node.kind === ${TEXT}) ${f.call('copyLeaf', js`node`, js`out`)};`);
  f.line(js`else if (node.kind === ${ATTRIBUTE}) out.text(node.stringValue());`);
}
