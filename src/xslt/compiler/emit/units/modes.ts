import * as kinds from '../../../../dom/node-kind.js';
import { RULE } from '../../tree/expression.js';
import type { Mode, Rule, Template } from '../../tree/program.js';
import { type Code, data, js, TRUE, UNDEFINED } from '../code.js';
import { onlyIf } from '../expressions/logic.js';
import { nameKeyOf } from '../expressions/node-tests.js';
import { matchPath } from '../expressions/patterns.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Header, Unit } from '../linker.js';
import { callOf, templateSite } from './templates.js';

const { ATTRIBUTE, COMMENT, DOCUMENT, ELEMENT, PROCESSING_INSTRUCTION, TEXT } = kinds;
const CHILD_KINDS = [ELEMENT, TEXT, COMMENT, PROCESSING_INSTRUCTION];
const ALL_KINDS = [...CHILD_KINDS, ATTRIBUTE, DOCUMENT];
const PARAMS = [js`c`, js`out`, js`node`, js`position`, js`size`, js`depth`];

/** A `switch` on strings tries them one by one, which beats a hash table only while they are few. */
const MANY_NAMES = 16;

/** The kinds of node that a rule can match. */
function kindsOf({ path }: Rule): readonly number[] {
  if (path.type !== 'step') return path.type === 'root' ? [DOCUMENT] : ALL_KINDS;
  const { type } = path.test;
  const isPrincipal = type === 'name' || type === 'wildcard';
  if (path.axis === 'attribute') return isPrincipal || type === 'node' ? [ATTRIBUTE] : [];
  if (type === 'node') return CHILD_KINDS;
  return [isPrincipal ? ELEMENT : type === 'text' ? TEXT : type === 'comment' ? COMMENT : PROCESSING_INSTRUCTION];
}

const nameOf = ({ path }: Rule): string | undefined => (path.type === 'step' ? nameKeyOf(path) : undefined);

const textRules = new WeakMap<Mode, Rule | undefined>();

/** Whether all that a mode does with any text node is to copy it. */
export function copiesText(mode: Mode, f: FunctionBuilder): boolean {
  if (f.batch.linker.options.profile !== undefined) return false;
  if (!textRules.has(mode))
    textRules.set(
      mode,
      mode.rules.find((rule) => kindsOf(rule).includes(TEXT)),
    );
  const rule = textRules.get(mode);
  if (rule === undefined) return true;
  const { path, template } = rule;
  const [only, ...others] = template.body;
  if (path.type !== 'step' || path.base.type !== 'context' || path.predicates.length > 0) return false;
  if (only === undefined || others.length > 0 || template.params.some(({ value }) => value.type !== 'literal'))
    return false;
  return only.type === 'copy' || (only.type === 'text' && only.value.type === 'context' && !only.unescaped);
}

/** The function that finds the rule for a node and calls it. */
export function modeUnit(mode: Mode, { batch, deep }: FunctionBuilder): Unit {
  const emit = (f: FunctionBuilder): Header => {
    emitDispatch(mode.rules, mode, f);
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
    f.line(
      js`${f.call('fail', 'INVALID_STYLESHEET', 'xsl:apply-imports needs a current template rule, and xsl:for-each has none')};`,
    );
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

/** Goes by name first, and then by kind for the rules that name nothing. */
function emitDispatch(rules: readonly Rule[], mode: Mode, f: FunctionBuilder): void {
  const ranks = new Map(rules.map((rule, rank) => [rule, rank]));
  const general = rules.filter((rule) => nameOf(rule) === undefined);
  const byName = new Map<string, Rule[]>();
  for (const rule of rules) {
    const name = nameOf(rule);
    if (name !== undefined) byName.set(name, [...(byName.get(name) ?? []), rule]);
  }
  const names = [...byName.keys()];
  const numbers =
    names.length > MANY_NAMES && f.batch.constant(js`new Map(${data(names)}.map((name, i) => [name, i]))`, 'names');
  if (names.length > 0) {
    f.block(numbers ? js`switch (${numbers}.get(node.nameKey) ?? -1)` : js`switch (node.nameKey)`, () => {
      names.forEach((name, i) => {
        const named = byName.get(name)!;
        const [kind] = kindsOf(named[0]);
        const better = general.filter(
          (rule) => ranks.get(rule)! < ranks.get(named.at(-1)!)! && kindsOf(rule).includes(kind),
        );
        const candidates = [...named, ...better].sort((a, b) => ranks.get(a)! - ranks.get(b)!);
        f.block(js`case ${numbers ? i : name}:`, () => tryRules(candidates, f) || f.line(js`break;`));
      });
    });
  }
  f.block(js`switch (node.kind)`, () => {
    for (const kind of ALL_KINDS) {
      const candidates = general.filter((rule) => kindsOf(rule).includes(kind));
      f.block(js`case ${kind}:`, () => tryRules(candidates, f) || f.line(js`return ${builtIn(kind, mode, f)};`));
    }
  });
}

/** Returns whether one of the rules is sure to match. */
function tryRules(rules: readonly Rule[], f: FunctionBuilder): boolean {
  const { linker } = f.batch;
  return rules.some(({ path, template }) => {
    const at = { ...templateSite(f), rule: js`${template.focus.uses & RULE ? linker.site(template) : 0}` };
    const namesMore =
      path.type === 'step' && path.test.type !== 'name' && ('uri' in path.test || 'target' in path.test);
    const matches = matchPath(path, at, !namesMore);
    const args = template.params.map(({ key }) => {
      return linker.program.applied.has(key) ? js`args?.p${linker.program.applied.get(key)}` : UNDEFINED;
    });
    onlyIf(f, matches, () => f.line(js`return ${callOf(template, at, js`out`, js`depth`, args)};`));
    return matches === TRUE;
  });
}

/** XSLT 1.0 §5.8. */
function builtIn(kind: number, mode: Mode, f: FunctionBuilder): Code {
  if (kind === ELEMENT || kind === DOCUMENT)
    return callOf(mode.builtIn, templateSite(f), js`out`, js`depth`, [js`args`]);
  if (kind === TEXT) return f.call('copyLeaf', js`node`, js`out`);
  return kind === ATTRIBUTE ? js`out.text(node.stringValue())` : UNDEFINED;
}
