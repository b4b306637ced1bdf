import { mapBody, mapExpression, mapInstruction, mapList, mapPath, type Rewriter, rewriteValues } from './children.js';
import type { Expression } from './expression.js';
import type { Program } from './program.js';

/**
 * What a pass does with a node whose parts it has rewritten. The instructions of an attribute set stand wherever the
 * set is used, so a rule may meet its own result, and must leave that alone.
 */
export type Rules = Partial<Rewriter>;

/** Applies the rules at every depth, from the leaves up. Several passes can share the walk. `value` comes after `expression`. */
export function bottomUp(...passes: readonly Rules[]): Rewriter {
  const onExpression = inTurn(passes.map((pass) => pass.expression));
  const onValue = inTurn(passes.map((pass) => pass.value));
  const onPath = inTurn(passes.map((pass) => pass.path));
  const onInstruction = inTurn(passes.map((pass) => pass.instruction));
  const to: Rewriter = {
    expression: (node) => onExpression(mapExpression(node, to)),
    value: (node) => onValue(onExpression(mapExpression(node, to))),
    path: (node) => onPath(mapPath(node, to)),
    instruction: (node) => onInstruction(mapInstruction(node, to)),
  };
  return to;
}

function inTurn<Node>(given: readonly (((node: Node) => Node) | undefined)[]): (node: Node) => Node {
  const rules = given.filter((rule) => rule !== undefined);
  return rules.length === 0 ? (node) => node : rules.reduce((first, then) => (node) => then(first(node)));
}

/** Rewrites all that a program can run, in place. */
export function rewriteProgram(program: Program, to: Rewriter): void {
  // A rule and the rank of its template hold the same path.
  const paths = new Map<Expression, Expression>();
  const path = (before: Expression): Expression => {
    if (!paths.has(before)) paths.set(before, to.path(before));
    return paths.get(before)!;
  };
  rewriteValues([...program.globals.values()], to);
  for (const template of program.templates) {
    rewriteValues(template.params, to);
    template.body = mapBody(template.body, to);
    if (template.rank !== undefined) template.rank = { ...template.rank, paths: mapList(template.rank.paths, path) };
  }
  for (const { rules } of program.modes.values()) for (const rule of rules) rule.path = path(rule.path);
  for (const { definitions } of program.keys.values()) {
    for (const definition of definitions) {
      definition.match = mapList(definition.match, to.path);
      definition.use = to.expression(definition.use);
    }
  }
}
