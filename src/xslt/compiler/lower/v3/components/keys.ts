// `xsl:key` and `key()` (XSLT 3.0 §20.2).
import type { XslElement } from '../../../checked/constructs.js';
import { nodeType } from '../../../infer/v3/sequence-types.js';
import { literal, step } from '../../../ir/build.js';
import {
  atomsOf,
  block,
  CONTEXT_ITEM,
  declare,
  effect,
  invoke,
  newBinding,
  one,
  read,
  RENDER,
  siteOf,
  when,
} from '../../../ir/build-sequences.js';
import { type Expression, IMPURE, ROOT } from '../../../ir/expression.js';
import type { Instruction } from '../../../ir/instruction.js';
import { collationOf, documentRoot } from '../expressions/focus.js';
import { certain } from '../expressions/function-items.js';
import { lowerExpression } from '../expressions/index.js';
import type { BuiltInCall } from '../expressions/inlined-calls.js';
import { lowerValue } from '../instructions/constructors.js';
import { lowerMatch } from '../patterns.js';
import { matchedType } from '../pattern-shapes.js';
import { at, onCurrentItem, type Scope } from '../scope.js';
import { atomized, hasAtoms } from '../values/atomize.js';
import { after, named } from '../values/combine.js';
import { toItem, toItems, toNodes } from '../values/forms.js';
import type { Typed } from '../values/typed.js';
import { byGivenName } from './given-names.js';
import { newRoutine, routineValue } from './routines.js';

/** Untyped values count as strings in a key, so those of nodes need no boxes. */
function keyValues(value: Typed): Expression {
  return hasAtoms(value) ? invoke('textsOfAtoms', 'items', [atomsOf(toNodes(value))]) : toItems(atomized(value));
}

/** The nodes of a document that may match. */
function candidatesOf(definitions: readonly XslElement[], root: Expression): Expression {
  const types = definitions.map((each) => matchedType(each.pattern('match')!));
  const names = new Set(
    types.map((type) => (type.type === 'node' && type.kind === 'element' ? (type.name ?? '*') : undefined)),
  );
  if (names.has(undefined))
    return invoke('nodesOfTree', 'items', [
      RENDER,
      root,
      definitions.some((each) => /namespace(?:-node\s*\(|\s*::)/.test(each.text('match')!)),
    ]);
  const [name] = names;
  const [, uri = '', local] = /^(?:\{(.*)\})?(.*)$/s.exec(name!)!;
  return step(
    one(root, true),
    'descendant',
    names.size > 1 || name === '*' ? { type: 'wildcard' } : { type: 'name', uri, local },
  );
}

function indexing(definitions: readonly XslElement[], root: Expression, scope: Scope): Expression {
  const [first] = definitions;
  const given = definitions.map((each) => each.text('collation')).find((uri) => uri !== undefined);
  const options = [first.flag('composite') === true, definitions.some((each) => each.surroundings.backwards)];
  const [open, index] = declare(
    'index',
    scope.source,
    invoke(
      'openKeyIndex',
      'item',
      [RENDER, collationOf(scope, given === undefined ? undefined : literal(given)), ...options],
      IMPURE,
    ),
  );
  const each = onCurrentItem(scope, nodeType(undefined).item);
  const body = definitions.map((definition) => {
    const inner = onCurrentItem(at(scope, definition), matchedType(definition.pattern('match')!));
    const use = definition.expression('use');
    const values = keyValues(
      use === undefined ? lowerValue(definition.children, inner, true) : lowerExpression(use, inner),
    );
    const add = effect(definition.source, invoke('addToKeyIndex', 'item', [index, values, CONTEXT_ITEM], IMPURE));
    const alone: Instruction = {
      type: 'for-each',
      source: definition.source,
      select: CONTEXT_ITEM,
      sorts: [],
      body: [add],
      focus: inner.focus.use,
    };
    return when(definition.source, lowerMatch(definition.pattern('match')!, CONTEXT_ITEM, inner), [alone]);
  });
  const loop: Instruction = {
    type: 'for-each',
    source: scope.source,
    select: candidatesOf(definitions, root),
    sorts: [],
    body,
    focus: each.focus.use,
  };
  return block([certain(open), loop], index);
}

function indexOf(definitions: readonly XslElement[], root: Expression, { components }: Scope): Expression {
  const [first] = definitions;
  const routine = components.for(definitions, () => {
    const param = newBinding('root', first.source, 'item');
    return newRoutine(`key name="${first.text('name')}"`, first, [param], components, (scope) =>
      indexing(definitions, read(param), scope),
    );
  });
  return invoke('keyIndexFor', 'item', [RENDER, siteOf(definitions), routineValue(routine), root, first.text('name')]);
}

export function callKey({ args, argument, scope }: BuiltInCall): Typed {
  const [start, top] = args.length > 2 ? named('top', argument(2), scope) : [[], undefined];
  const root =
    top === undefined
      ? toItem(documentRoot(scope, ['XTDE1270', 'XTDE1270', 'XTDE1270']))
      : invoke('keyRoot', 'item', [toItem(top)]);
  const index = byGivenName(argument(0), scope.surroundings.package.keys, 'key', 'XTDE1260', scope, (definitions) =>
    indexOf(definitions, root, scope),
  );
  const found = invoke(
    'nodesByKey',
    'node-set',
    [index, keyValues(args[1]), top && toItem(top)],
    top === undefined && scope.focus.item ? ROOT : 0,
  );
  return after(start, { ir: found, form: 'nodes', type: nodeType(undefined, '*') });
}
