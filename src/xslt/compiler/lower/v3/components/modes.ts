// Modes, with their rules in order and their built-in templates (XSLT 3.0 §6.4 to §6.7).
import { ATTRIBUTE, DOCUMENT, ELEMENT, TEXT } from '../../../../../dom/node-kind.js';
import { ANY_ITEM } from '../../../../types/sequence-type.js';
import type { XslElement } from '../../../checked/constructs.js';
import type { CheckedMode, TemplateRule } from '../../../checked/package.js';
import { binary, CHILD_NODES, CONTEXT_NODE, step } from '../../../ir/build.js';
import { and, conditional, CONTEXT_ITEM, effect, invoke, or, RENDER, when, YES } from '../../../ir/build-sequences.js';
import { type Expression, IMPURE, POSITION, SIZE } from '../../../ir/expression.js';
import type { Body, Branch, Instruction } from '../../../ir/instruction.js';
import type { Mode, Rule } from '../../../ir/program.js';
import { contextIs, shallowCopy } from '../instructions/copies.js';
import { send } from '../instructions/written.js';
import { type Alternative, lowerAlternatives, lowerMatch } from '../patterns.js';
import type { Scope } from '../scope.js';
import { raising } from '../values/typed.js';
import type { Components } from './components.js';

interface Ranked extends Alternative {
  readonly rule: TemplateRule;
}

function rankedRules({ rules }: CheckedMode, scopeOf: (element: XslElement) => Scope): Ranked[] {
  const all = rules.flatMap((rule) => {
    const { element } = rule;
    const given = element.text('priority');
    const alternatives = lowerAlternatives(element.pattern('match')!, scopeOf(element));
    return alternatives
      .map((each) => ({ ...each, rule, priority: given === undefined ? each.priority : Number(given) }))
      .reverse();
  });
  // Of two rules that rank alike, the later one wins.
  return all.reverse().sort((a, b) => b.rule.precedence - a.rule.precedence || b.priority - a.priority);
}

/** The guard of a rule that must be the only one of its rank to match. */
function withoutRivals(own: Ranked, rest: readonly Ranked[], scopeOf: (element: XslElement) => Scope): Expression {
  const rivals = rest.filter(
    ({ rule, priority }) => rule !== own.rule && rule.precedence === own.rule.precedence && priority === own.priority,
  );
  if (rivals.length === 0) return own.guard;
  const matches = rivals
    .map(({ rule: { element }, syntax }) => lowerMatch(syntax, CONTEXT_ITEM, scopeOf(element)))
    .reduce(or);
  const reason = `Another template matches as well as match="${own.rule.element.text('match')}" does. Give one a priority`;
  return and(own.guard, conditional(matches, raising('XTDE0540', reason).ir, YES, 'boolean'));
}

export function defineMode(mode: Mode, checked: CheckedMode, components: Components): void {
  // Patterns run in the function that chooses the rule, which never yields.
  const scopeOf = (element: XslElement): Scope => components.scopeOf({ ...mode.builtIn }, element, element);
  const ranked = rankedRules(checked, scopeOf);
  if (checked.needsTypedNodes) {
    const template = components.newTemplate('template', 'the test for typed nodes', components.program.source);
    template.body = [
      effect(
        template.source,
        raising('XTTE3100', 'The mode is declared typed="yes", but no node has a schema type').ir,
      ),
    ];
    mode.rules.push({
      path: CONTEXT_NODE,
      guard: or(contextIs(ELEMENT), contextIs(ATTRIBUTE)),
      priority: 0,
      template,
    });
  }
  const rulesBefore = mode.rules.length;
  const firstWhere = (from: number, test: (other: Ranked) => boolean): number => {
    while (from < ranked.length && !test(ranked[from])) from++;
    return rulesBefore + from;
  };
  for (const [i, each] of ranked.entries()) {
    const { rule, head, priority } = each;
    const template = components.templateFor(rule.element);
    const isOneRule = rule.element.text('priority') !== undefined;
    const onward: Rule['onward'] = {
      next: firstWhere(i + 1, (other) => !isOneRule || other.rule !== rule),
      imports: () => [
        firstWhere(i, (other) => other.rule.precedence < rule.precedence),
        firstWhere(i, (other) => other.rule.precedence < rule.lowestImport),
      ],
    };
    const guard = checked.failsOnMultipleMatch ? withoutRivals(each, ranked.slice(i + 1), scopeOf) : each.guard;
    mode.rules.push({ path: head, guard, priority, template, onward });
    mode.focus.shared.push(template.focus);
  }
  defineBuiltIn(mode, checked, components);
}

function defineBuiltIn(mode: Mode, { onNoMatch, warnsOnNoMatch, name }: CheckedMode, { program }: Components): void {
  const { builtIn } = mode;
  const { source } = builtIn;
  const scope = { source, focus: { item: ANY_ITEM, certain: true, use: builtIn.focus } } as Scope;
  const apply = (select: Expression): Instruction => ({
    type: 'apply-templates',
    source,
    select,
    sorts: [],
    mode,
    args: undefined,
  });
  const both = [apply(step(CONTEXT_NODE, 'attribute', { type: 'node' })), apply(CHILD_NODES)];
  const branch = (test: Expression | undefined, body: Body): Branch => ({ source, test, body });
  const hasChildren = binary('or', contextIs(ELEMENT), contextIs(DOCUMENT));
  const onArray = branch(invoke('isArrayItem', 'boolean', [CONTEXT_ITEM]), [
    apply(invoke('itemsOfArray', 'items', [CONTEXT_ITEM])),
  ]);
  const choose = (...branches: Branch[]): Body => [{ type: 'choose', source, branches }];
  const bodies: Record<typeof onNoMatch, () => Body> = {
    'text-only-copy': () =>
      choose(
        branch(hasChildren, [apply(CHILD_NODES)]),
        branch(contextIs(TEXT), [send('copyLeafItem', [CONTEXT_ITEM], scope)]),
        onArray,
        branch(undefined, [send('writeAsText', [CONTEXT_ITEM], scope)]),
      ),
    'shallow-copy': () => shallowCopy(both, { copiesNamespaces: true, inherits: true, attributes: [] }, scope).body,
    'deep-copy': () => [send('writeCopies', [CONTEXT_ITEM, true], scope, 'if-context-is')],
    'shallow-skip': () => choose(branch(hasChildren, both), onArray),
    'deep-skip': () => [when(source, contextIs(DOCUMENT), [apply(CHILD_NODES)])],
    fail: () => [effect(source, invoke('failOnNoMatch', 'item', [CONTEXT_ITEM, name], IMPURE))],
  };
  const warning = warnsOnNoMatch
    ? [effect(source, invoke('warnOnNoMatch', 'item', [RENDER, CONTEXT_ITEM, name], IMPURE))]
    : [];
  builtIn.body = [...warning, ...bodies[onNoMatch]()];
  builtIn.nests = true;
  program.size += 10;
  mode.dropsText = warnsOnNoMatch || !onNoMatch.endsWith('-copy');
}

export function defineCurrentMode(mode: Mode, components: Components): Mode {
  components.program.readState.add('mode');
  mode.choices = components.modes;
  mode.dropsText = true;
  // Which modes there are is known only once all has been lowered.
  mode.focus.uses |= POSITION | SIZE;
  return mode;
}
