import type { XNode } from '../dom/x-node.js';
import { describeThrown, fail } from '../errors/fail.js';
import { XsltViewError } from '../errors/xslt-view-error.js';
import type { AdapterNode } from './adapter-node.js';
import { formatPath, type Segment } from './property-path.js';

/** The path of a node, or of its child with the given key. The root has the empty path. */
export function pathOf(node: AdapterNode, key?: Segment): string {
  const keys = key === undefined ? [] : [key];
  for (let at: XNode | undefined = node; at !== undefined; at = at.parent) {
    const { pathKey } = at as AdapterNode;
    if (pathKey !== undefined) keys.push(pathKey);
  }
  return formatPath(keys.reverse());
}

export function describeFailure(path: string, cause: unknown): string {
  return `Reading ${path || 'the model'} failed: ${describeThrown(cause)}`;
}

export function readFailed(node: AdapterNode, key: Segment | undefined, cause: unknown): never {
  const path = pathOf(node, key);
  fail('PROPERTY_FAILED', describeFailure(path, cause), { path, cause });
}

/** An adapter calls back into the factory and the parser, whose errors say more than a wrapper could. */
export function adapterFailed(node: AdapterNode, key: Segment | undefined, cause: unknown): never {
  const path = pathOf(node, key);
  if (cause instanceof XsltViewError) throw cause.locate({ path });
  fail('ADAPTER_FAILED', `The adapter of ${path || 'the model'} failed: ${describeThrown(cause)}`, { path, cause });
}

export function notAwaited(node: AdapterNode, key: Segment | undefined, isPromise: boolean): never {
  const path = pathOf(node, key);
  const cure = isPromise ? 'a promise: await it' : 'an async iterable: await its items, with "for await",';
  fail(
    'ASYNC_VALUE',
    `${path || 'The model'} is ${cure} before rendering. renderAsync does that for the model and its own properties`,
    { path },
  );
}
