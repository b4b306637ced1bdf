import {
  ATTRIBUTE,
  COMMENT,
  DOCUMENT,
  ELEMENT,
  NAMESPACE,
  PROCESSING_INSTRUCTION,
  TEXT,
} from '../../../../../dom/node-kind.js';
import type { NodeKindName, NodeType } from '../../../../types/sequence-type.js';
import type { Axis } from '../../../../xpath/syntax.js';
import type { NodeTest3 } from '../../../../xpath/syntax3.js';
import { CONTEXT_ITEM, dataOf, invoke } from '../../../ir/build-sequences.js';
import type { Expression, Test } from '../../../ir/expression.js';

export const KIND_NUMBERS: Readonly<Record<NodeKindName, number>> = {
  document: DOCUMENT,
  element: ELEMENT,
  attribute: ATTRIBUTE,
  text: TEXT,
  comment: COMMENT,
  'processing-instruction': PROCESSING_INSTRUCTION,
  namespace: NAMESPACE,
};

export interface LoweredTest {
  readonly test: Test;
  /** What the test of the IR cannot say. */
  readonly predicate: Expression | undefined;
  /** The type of the nodes that pass. */
  readonly item: NodeType;
}

const principalKind = (axis: Axis): NodeKindName => (axis === 'attribute' || axis === 'namespace' ? axis : 'element');

function partsOf(key: string | undefined): { uri?: string; local?: string } {
  if (key === undefined) return {};
  const end = key.lastIndexOf('}');
  return { uri: end < 0 ? '' : key.slice(1, end), local: key.slice(end + 1) };
}

/** `from` is the kind of node that the step starts at, if that is known. */
export function lowerNodeTest(axis: Axis, given: NodeTest3, from?: NodeKindName): LoweredTest {
  const principal = principalKind(axis);
  const kind = given.type === 'name' ? principal : given.kind;
  const isPlain = given.type === 'name' || (given.annotation === undefined && given.element === undefined);
  const predicate = isPlain ? undefined : invoke('isItemOf', 'boolean', [CONTEXT_ITEM, dataOf(given)]);
  if (kind === undefined) {
    const sure = principal !== 'element' ? principal : axis === 'self' ? from : undefined;
    return { test: { type: 'node' }, predicate, item: { type: 'node', kind: sure } };
  }
  const { uri, local } = given.type === 'name' ? given : partsOf(given.name);
  const name = uri === undefined || local === undefined ? undefined : uri === '' ? local : `{${uri}}${local}`;
  const item: NodeType = { type: 'node', kind, name: kind === 'namespace' ? undefined : name };
  return { test: testOf(kind, kind === principal, uri, local), predicate, item };
}

/** The tests that XPath 1.0 has too are the ones that a lazy tree can answer by name. */
function testOf(kind: NodeKindName, isPrincipal: boolean, uri?: string, local?: string): Test {
  if (kind === 'text' || kind === 'comment') return { type: kind };
  if (kind === 'processing-instruction') return local === undefined ? { type: kind } : { type: kind, target: local };
  if (isPrincipal && local === undefined) return uri === undefined ? { type: 'wildcard' } : { type: 'wildcard', uri };
  if (isPrincipal && uri !== undefined) return { type: 'name', uri, local: local! };
  return { type: 'kind', kind: KIND_NUMBERS[kind], uri, local };
}
