import { completeFactory } from '../../adapters/adapter-factory.js';
import { describeThrown, fail } from '../../errors/fail.js';
import { isDomNode, toXNode } from '../../proxy/to-x-node.js';
import { safeText } from '../../proxy/xml-safe.js';
import type { ExtensionFunctions } from '../options.js';
import { convertArguments, isDeclared } from './declared-parameters.js';
import { Fragment } from './fragment.js';
import { inDocumentOrder } from './node-sets.js';
import type { Render } from './render.js';
import { isNodeSet, type Value } from './values.js';

/** Strings, numbers and booleans keep their type. Any other value becomes an element of this name. */
export function adapt({ job }: Pick<Render, 'job'>, name: string, value: unknown): Value {
  if (typeof value === 'string') return safeText(value);
  if (typeof value === 'number' || typeof value === 'boolean') return value;
  return job.environment.adapters.adaptForRender(name, value, job.budget).kids();
}

/** Own properties only, so that `constructor` is no function that a stylesheet can call. */
function findExtension(
  render: Pick<Render, 'job'>,
  uri: string,
  local: string,
): ExtensionFunctions[string][string] | undefined {
  const { functions } = render.job.environment;
  const library = Object.hasOwn(functions, uri) ? functions[uri] : undefined;
  const found = library && Object.hasOwn(library, local) ? library[local] : undefined;
  return typeof found === 'function' || isDeclared(found) ? found : undefined;
}

/** `name` is expanded. */
export function hasExtension(render: Render, name: string): boolean {
  const end = name.lastIndexOf('}');
  return end > 0 && findExtension(render, name.slice(1, end), name.slice(end + 1)) !== undefined;
}

/** `missing` is the error message to use if there is no such function. */
export function callExtension(
  render: Pick<Render, 'job'>,
  uri: string,
  local: string,
  args: Value[],
  missing: string,
): Value {
  const extension = findExtension(render, uri, local) ?? fail('UNKNOWN_FUNCTION', missing);
  completeFactory(render.job.environment.adapters, render.job.environment.limits);
  const given = args.map(toArgument);
  const [call, values] =
    typeof extension === 'function' ? [extension, given] : [extension.call, convertArguments(local, extension, given)];
  let result;
  try {
    result = call.apply(render.job.environment.functions[uri], values);
  } catch (cause) {
    fail('FUNCTION_FAILED', `The function ${local}() threw: ${describeThrown(cause)}`, { cause });
  }
  if (result === undefined || result === null) return [];
  if (typeof result !== 'object') return adapt(render, 'result', result);
  if (typeof (result as Promise<unknown>).then === 'function') {
    // Nobody else holds the promise, and an unhandled rejection would end the process.
    Promise.resolve(result).catch(() => {});
    fail('FUNCTION_FAILED', `The function ${local}() returned a promise. Await the value first, and pass it in`);
  }
  const nodes: unknown[] = isNodeList(result) ? Array.from(result) : [result];
  return nodes.every(isDomNode) ? inDocumentOrder(nodes.map((node) => toXNode(node))) : adapt(render, 'result', result);
}

function isNodeList(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || (!isDomNode(value) && typeof (value as NodeList).item === 'function');
}

function toArgument(value: Value): unknown {
  if (value instanceof Fragment) return [value.root()];
  return isNodeSet(value) ? [...value] : value;
}
