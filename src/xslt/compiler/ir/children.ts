// The one place that knows the parts of every node. A new type of node does not compile until it is listed here.
import type { Expression } from './expression.js';
import type { Argument, Body, Branch, ComputedName, Instruction, Sort } from './instruction.js';
import { isSequenceForm, type SequenceExpression } from './sequence-forms.js';

/** Gives what takes the place of a part, which may be the part itself. */
export interface Rewriter {
  readonly expression: (expression: Expression) => Expression;
  /** An expression whose value a variable, a parameter or the result of a function takes as it is. */
  readonly value: (expression: Expression) => Expression;
  /** An alternative of a pattern. Its steps are matched from the last to the first, and not evaluated. */
  readonly path: (path: Expression) => Expression;
  readonly instruction: (instruction: Instruction) => Instruction;
}

/** The list itself, if no item changes. */
export function mapList<Item>(list: readonly Item[], map: (item: Item) => Item): readonly Item[] {
  let mapped: Item[] | undefined;
  for (let i = 0; i < list.length; i++) {
    const item = map(list[i]);
    if (item !== list[i]) (mapped ??= [...list])[i] = item;
  }
  return mapped ?? list;
}

/** The node itself, if it has these parts already. The commonest nodes compare by hand, which compiles DocBook sooner. */
function withParts<Node extends object>(node: Node, parts: Partial<Node>): Node {
  for (const name in parts) if (parts[name] !== node[name]) return { ...node, ...parts };
  return node;
}

/** An expression with its own parts rewritten. They must keep their `uses`, or ask for less. */
export function mapExpression(node: Expression, to: Rewriter): Expression {
  if (isSequenceForm(node)) return mapSequenceForm(node, to);
  switch (node.type) {
    case 'literal':
    case 'context':
    case 'root':
    case 'current':
    case 'variable':
    case 'failure':
      return node;
    case 'negate':
      return withParts(node, { operand: to.expression(node.operand) });
    case 'concat':
      return withParts(node, { parts: mapList(node.parts, to.expression) });
    case 'step':
    case 'filter': {
      const base = to.expression(node.base);
      const predicates = mapList(node.predicates, to.expression);
      return base === node.base && predicates === node.predicates ? node : { ...node, base, predicates };
    }
    case 'binary': {
      const left = to.expression(node.left);
      const right = to.expression(node.right);
      return left === node.left && right === node.right ? node : { ...node, left, right };
    }
    case 'call': {
      const args = mapList(node.args, to.expression);
      return args === node.args ? node : { ...node, args };
    }
    case 'numbering':
      return withParts(node, {
        value: node.value && to.expression(node.value),
        count: node.count && mapList(node.count, to.path),
        from: node.from && mapList(node.from, to.path),
        format: mapOptions(node.format, to),
      });
    case 'content':
      return withParts(node, { body: mapBody(node.body, to) });
  }
}

function mapSequenceForm(node: SequenceExpression, to: Rewriter): Expression {
  const { expression: map } = to;
  switch (node.type) {
    case 'fixed':
    case 'focus-item':
    case 'passes':
    case 'global':
    case 'state':
      return node;
    case 'once':
    case 'known':
    case 'lambda':
      return withParts(node, { value: map(node.value) });
    case 'invoke':
    case 'routine-call':
      return withParts(node, { args: mapList(node.args, map) });
    case 'list':
    case 'sequence':
      return withParts(node, { parts: mapList(node.parts, map) });
    case 'range':
      return withParts(node, { from: map(node.from), to: map(node.to) });
    case 'block':
      return withParts(node, { body: mapBody(node.body, to), value: map(node.value) });
    case 'conditional':
      return withParts(node, { test: map(node.test), then: map(node.then), otherwise: map(node.otherwise) });
    case 'each':
      return withParts(node, { loop: withParts(node.loop, { over: map(node.loop.over) }), value: map(node.value) });
    case 'some':
      return withParts(node, { loop: withParts(node.loop, { over: map(node.loop.over) }), test: map(node.test) });
    case 'attempt':
      return withParts(node, { value: map(node.value), handler: map(node.handler) });
    case 'remembered':
      return withParts(node, { key: map(node.key), value: map(node.value) });
    case 'focus':
      return withParts(node, {
        item: map(node.item),
        position: map(node.position),
        size: map(node.size),
        value: map(node.value),
      });
    case 'one':
      return withParts(node, { node: map(node.node) });
    case 'first':
      return withParts(node, { items: map(node.items) });
    case 'joined-atoms':
      return withParts(node, { nodes: map(node.nodes), separator: map(node.separator) });
    case 'total':
    case 'atoms':
      return withParts(node, { nodes: map(node.nodes) });
    case 'atom-text':
      return withParts(node, { atom: map(node.atom) });
  }
}

/** An alternative of a pattern with its own parts rewritten. */
export function mapPath(path: Expression, to: Rewriter): Expression {
  if (path.type !== 'step') return to.expression(path);
  return withParts(path, { base: to.path(path.base), predicates: mapList(path.predicates, to.expression) });
}

/** An instruction with its own parts rewritten. Bindings and arguments are referred to, so they change in place. */
export function mapInstruction(node: Instruction, to: Rewriter): Instruction {
  switch (node.type) {
    case 'apply-imports':
    case 'place':
      return node;
    case 'effect':
    case 'assign':
      return withParts(node, { value: to.expression(node.value) });
    case 'send':
      return withParts(node, { args: mapList(node.args, to.expression) });
    case 'into':
      return withParts(node, { writer: node.writer && to.expression(node.writer), body: mapBody(node.body, to) });
    case 'with':
      return withParts(node, { value: to.expression(node.value), body: mapBody(node.body, to) });
    case 'checked':
    case 'unfocused':
      return withParts(node, { body: mapBody(node.body, to) });
    case 'text':
    case 'comment':
    case 'message': {
      const value = to.expression(node.value);
      return value === node.value ? node : { ...node, value };
    }
    case 'result':
      return withParts(node, { value: to.value(node.value) });
    case 'element':
      return withParts(node, { name: mapName(node.name, to), body: mapBody(node.body, to) });
    case 'attribute':
      return withParts(node, { name: mapName(node.name, to), value: to.expression(node.value) });
    case 'processing-instruction':
      return withParts(node, { name: to.expression(node.name), value: to.expression(node.value) });
    case 'copy':
      return withParts(node, { attributes: mapBody(node.attributes, to), body: mapBody(node.body, to) });
    case 'copy-of':
      return withParts(node, { select: to.expression(node.select) });
    case 'choose':
      return withParts(node, { branches: mapList(node.branches, (branch) => mapBranch(branch, to)) });
    case 'for-each':
      return withParts(node, {
        select: to.expression(node.select),
        sorts: mapSorts(node.sorts, to),
        body: mapBody(node.body, to),
        entry: node.entry && withParts(node.entry, { item: to.expression(node.entry.item) }),
        until: node.until && to.expression(node.until),
      });
    case 'apply-templates':
      if (node.args !== undefined) rewriteValues(node.args, to);
      return withParts(node, { select: to.expression(node.select), sorts: mapSorts(node.sorts, to) });
    case 'call-template':
    case 'next-rule':
      rewriteValues(node.args, to);
      return node;
    case 'variable':
      node.binding.value = to.value(node.binding.value);
      return node;
    case 'document':
      return withParts(node, {
        href: to.expression(node.href),
        attributes: mapList(node.attributes, (each) => withParts(each, { value: to.expression(each.value) })),
        body: mapBody(node.body, to),
      });
  }
}

export function mapBody(body: Body, to: Rewriter): Body {
  return mapList(body, to.instruction);
}

export function rewriteValues(holders: readonly Argument[], to: Rewriter): void {
  for (let i = 0; i < holders.length; i++) holders[i].value = to.value(holders[i].value);
}

function mapOptions(options: Sort['options'], to: Rewriter): Sort['options'] {
  return mapList(options, (option) => option && to.expression(option));
}

function mapName<Fixed extends object>(name: Fixed | ComputedName, to: Rewriter): Fixed | ComputedName {
  if (!('text' in name)) return name;
  return withParts(name, {
    text: to.expression(name.text),
    namespace: name.namespace && to.expression(name.namespace),
  });
}

function mapBranch(branch: Branch, to: Rewriter): Branch {
  const test = branch.test && to.expression(branch.test);
  const body = mapBody(branch.body, to);
  return test === branch.test && body === branch.body ? branch : { ...branch, test, body };
}

function mapSorts(sorts: readonly Sort[], to: Rewriter): readonly Sort[] {
  return mapList(sorts, (sort) =>
    withParts(sort, { select: to.expression(sort.select), options: mapOptions(sort.options, to) }),
  );
}

/** What stands directly in a node. The paths of patterns count as expressions. */
export interface Children {
  readonly expressions: Expression[];
  readonly instructions: Instruction[];
}

function collect(map: (to: Rewriter) => unknown): Children {
  const children: Children = { expressions: [], instructions: [] };
  const expression = (each: Expression): Expression => (children.expressions.push(each), each);
  map({
    expression,
    value: expression,
    path: expression,
    instruction: (each) => (children.instructions.push(each), each),
  });
  return children;
}

export function childrenOfExpression(expression: Expression): Children {
  return collect((to) => mapExpression(expression, to));
}

export function childrenOfInstruction(instruction: Instruction): Children {
  return collect((to) => mapInstruction(instruction, to));
}
