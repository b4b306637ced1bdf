// The choice of a template rule in XSLT 3.0, where any item can be matched, and a rule can pass an item on.
import { YES } from '../../ir/build-sequences.js';
import { RULE } from '../../ir/expression.js';
import type { Mode, Rule } from '../../ir/program.js';
import { type Code, js, TRUE } from '../code.js';
import { allOf } from '../expressions/logic.js';
import { asBoolean } from '../expressions/values.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Header, Unit } from '../linker.js';
import { callRule, emitRules, modeUnit, PARAMS } from '../units/modes.js';
import { callOf, templateSite } from '../units/templates.js';
import type { Discriminant } from '../../optimise/discriminants.js';

const WORTH_READING = 6;
const WITH_ARGS = (): Code[] => [...PARAMS, js`args`];

/** A dispatcher only returns the call of a template, so even in its deep form it is no generator, and cannot yield. */
function emitGuard({ guard }: Rule, f: FunctionBuilder): Code {
  const { deep } = f;
  f.deep = false;
  const holds = asBoolean(guard!, templateSite(f));
  f.deep = deep;
  return holds;
}

function guardUnit(rule: Rule, { batch }: FunctionBuilder): Unit {
  return batch.linker.unit(rule, 'matches', (f) => {
    f.line(js`return ${emitGuard(rule, f)};`);
    return { params: [js`c`, js`node`, js`depth`] };
  });
}

/** Reads the attributes that tell several rules apart, and gives the test of them that each rule starts with. */
function discriminating(rules: readonly Rule[], f: FunctionBuilder): (rule: Rule) => Code {
  const tests = new Map<Rule, Code>();
  const byPlace = new Map<string, [Rule, Discriminant][]>();
  for (const rule of rules) {
    const found = rule.path.type === 'step' ? f.decide.discriminantOf(rule.guard!) : undefined;
    const place = found && `${found.onParent} ${found.key}`;
    if (found !== undefined) byPlace.set(place!, [...(byPlace.get(place!) ?? []), [rule, found]]);
  }
  for (const sharing of byPlace.values()) {
    if (sharing.length < WORTH_READING) continue;
    const [[, { onParent, key }]] = sharing;
    const value = f.constant(js`${onParent ? js`node.parent` : js`node`}?.attributeText?.(${key})`, 'value');
    for (const [rule, { text }] of sharing) tests.set(rule, js`${value} === ${text}`);
  }
  return (rule) => tests.get(rule) ?? TRUE;
}

/** `isOpen` writes the test of whether the rule at a place may be chosen. */
function emitChoice(mode: Mode, f: FunctionBuilder, isOpen: (rule: Rule) => Code): void {
  const mayMatch = discriminating(mode.rules, f);
  emitRules(mode.rules, f, (rule, isLarge) => {
    const { template, guard } = rule;
    // Each variable makes the frame larger, and a dispatcher is on the stack once for each level of the source.
    const isApart = isLarge || mode.rules.length > 16;
    const holds = (): Code =>
      guard === YES
        ? TRUE
        : isApart
          ? js`${f.batch.reference(guardUnit(rule, f))}(c, node, depth)`
          : emitGuard(rule, f);
    const at = { ...templateSite(f), rule: js`${template.focus.uses & RULE ? f.batch.linker.site(rule) : 0}` };
    return callRule(template, allOf(f, [() => isOpen(rule), () => mayMatch(rule), holds]), at);
  });
  f.line(js`return ${callOf(mode.builtIn, templateSite(f), js`out`, js`depth`, [js`args`])};`);
}

export function emitDispatch(mode: Mode, f: FunctionBuilder): void {
  if (mode.choices === undefined) return emitChoice(mode, f, () => TRUE);
  f.block(js`switch (c.mode)`, () => {
    for (const each of mode.choices!)
      f.line(js`case ${each.number}: return ${f.batch.reference(modeUnit(each, f))}(${WITH_ARGS()});`);
  });
}

/** Chooses among the rules of a mode from the place `from` up to `to`. */
function resumeUnit(mode: Mode, { batch, deep }: FunctionBuilder): Unit {
  const emit = (f: FunctionBuilder): Header => {
    const places = new Map(mode.rules.map((rule, i) => [rule, i]));
    emitChoice(mode, f, (rule) => js`(from <= ${places.get(rule)} && to > ${places.get(rule)})`);
    return { params: [...WITH_ARGS(), js`from`, js`to`] };
  };
  return batch.linker.unit(mode.rules, `resume ${mode.name}`, emit, deep);
}

/** The function behind `xsl:next-match` and `xsl:apply-imports`, which takes the number of the current rule. */
export function nextRuleUnit({ batch: { linker }, deep }: FunctionBuilder): Unit {
  const emit = (f: FunctionBuilder): Header => {
    f.block(js`switch (rule)`, () => {
      for (const mode of linker.program.modes.values()) {
        for (const rule of mode.rules) {
          if (rule.onward === undefined || !(rule.template.focus.uses & RULE)) continue;
          const [from, to] = rule.onward.imports();
          const range = js`onlyImports ? ${from} : ${rule.onward.next}, onlyImports ? ${to} : ${mode.rules.length}`;
          f.line(
            js`case ${linker.site(rule)}: return ${f.batch.reference(resumeUnit(mode, f))}(${WITH_ARGS()}, ${range});`,
          );
        }
      }
    });
    const reason =
      'xsl:next-match and xsl:apply-imports need a current template rule. Inside xsl:for-each there is none';
    f.line(js`${f.call('raise', 'XTDE0560', reason)};`);
    return { params: [...WITH_ARGS(), js`rule`, js`onlyImports`] };
  };
  return linker.unit('next rule', 'next', emit, deep);
}
