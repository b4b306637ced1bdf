import { numberToString } from '../../../dom/number-to-string.js';
import { XNode } from '../../../dom/x-node.js';
import { fail } from '../../../errors/fail.js';
import type { Job } from '../../executable.js';
import { scriptSafeJson } from '../../runtime/exslt/json.js';
import { adapt, callExtension } from '../../runtime/extensions.js';
import { passedParameter } from '../../runtime/globals.js';
import { isNodeSet, type Value } from '../../runtime/values.js';
import { decodeJson } from '../encoded-json.js';
import { OWN_NAMESPACE } from '../names.js';
import type { SefNode } from '../sef.js';
import type { Bridge } from './bridge.js';

/** Decimals, integers, floats and strings, in the notation of a compiled stylesheet. */
const TAKES_NO_DOUBLE = /^[1?*+]?A[DFS]/;

function toSaxon(value: Value, bridge: Bridge): unknown {
  return isNodeSet(value) ? value.map((node) => bridge.toSaxon(node)) : value;
}

/** The values for the declared parameters, by the same rules as on the native back end. */
export function parameterValues(declared: readonly SefNode[], job: Job, bridge: Bridge): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const { name, as = '' } of declared) {
    const value = passedParameter({ job }, name!.replace(/^Q(?:\{\})?/, ''), name!.replace(/^.*\}/, ''));
    // SaxonJS makes a double of a number, but casts a string to the declared type.
    if (typeof value === 'number' && TAKES_NO_DOUBLE.test(as)) values[name!] = numberToString(value);
    else if (value !== undefined) values[name!] = toSaxon(value, bridge);
  }
  return values;
}

/** `packed` is a flag, which says whether JSON follows, and then the items. See `supportModule`. */
function toArgument(packed: unknown, local: string, bridge: Bridge): unknown {
  const [isJson, ...items] = [packed].flat();
  if (isJson) return JSON.parse(String(items[0]));
  const values = items.map((item) => {
    if (typeof item !== 'object') return item;
    if (item !== null && 'nodeType' in item && item.nodeType !== 13) return bridge.fromSaxon(item);
    fail(
      'FUNCTION_FAILED',
      `${local}() takes nodes, atomic values, one map or one array, and was given something else`,
    );
  });
  return values.length === 1 && typeof values[0] !== 'object' ? values[0] : values;
}

/** `view:json`. A map, an array or several atomic values are written as the model that they would make. */
function toJson(job: Job, args: unknown[], packed: unknown[]): string {
  if (args.length !== 1) fail('FUNCTION_FAILED', 'json() takes one argument');
  const [value] = args;
  const [isJson] = [packed[0]].flat();
  const isNodes = !isJson && Array.isArray(value) && value.every((item) => item instanceof XNode);
  return scriptSafeJson(job.budget, isNodes ? value : adapt({ job }, 'result', value));
}

/** What the functions of the support module call. */
export function callHost(job: Job, bridge: Bridge, name: string, packed: unknown[]): unknown {
  const [uri, local] = decodeJson(name) as [string, string];
  const args = packed.map((argument) => toArgument(argument, local, bridge)) as Value[];
  if (uri === OWN_NAMESPACE && local === 'json') return toJson(job, args, packed);
  const missing = `There is no function {${uri}}${local}. Pass it with the option functions`;
  return toSaxon(callExtension({ job }, uri, local, args, missing), bridge);
}
