// Values of XSLT 3.0 as an application's code gets them.
import { NAMESPACE } from '../../../../dom/node-kind.js';
import { setProperty } from '../../../../dom/set-property.js';
import { serializeNode } from '../../../../dom/write/serialize.js';
import { fail } from '../../../../errors/fail.js';
import { XdmArray } from '../../xdm/array.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { describeValue } from '../../xdm/describe-value.js';
import { type AtomicValue, isAtomic, isList, isNode, type Item, itemsOf, type Sequence } from '../../xdm/items.js';
import { XdmMap } from '../../xdm/map.js';
import { isNumeric, toDouble } from '../../xdm/numeric.js';

export function primitiveFor(atomic: AtomicValue): string | number | boolean | bigint {
  if (typeof atomic !== 'object') return atomic;
  if (typeof atomic.value === 'bigint') return atomic.value;
  return isNumeric(atomic) ? toDouble(atomic) : stringOfAtomic(atomic);
}

function refuse(item: Item): never {
  fail('FUNCTION_FAILED', `JavaScript takes nodes, atomic values, maps and arrays, but not ${describeValue(item)}`);
}

/** What the JSON of a map or an array parses to. A part that it holds twice is converted once. */
function dataFor(top: XdmMap | XdmArray): unknown {
  const made = new Map<XdmMap | XdmArray, unknown[] | Record<string, unknown>>();
  const convert = (value: Sequence): unknown => {
    if (isList(value)) return value.length === 0 ? null : value.length === 1 ? convert(value[0]) : value.map(convert);
    if (isAtomic(value)) return primitiveFor(value);
    if (isNode(value)) return serializeNode(value, { method: 'xml', omitXmlDeclaration: true }).text;
    if (!(value instanceof XdmMap || value instanceof XdmArray)) refuse(value);
    if (!made.has(value)) made.set(value, value instanceof XdmMap ? {} : []);
    return made.get(value);
  };
  const result = convert(top);
  // The loop also meets the containers that are added as it runs, so depth needs no stack.
  for (const [source, target] of made) {
    if (source instanceof XdmArray) {
      for (const member of source.members()) (target as unknown[]).push(convert(member));
    } else {
      const values = source.values();
      const object = target as Record<string, unknown>;
      source.keys().forEach((key, i) => setProperty(object, stringOfAtomic(key), convert(values[i])));
    }
  }
  return result;
}

function valueFor(item: Item): unknown {
  if (isAtomic(item)) return primitiveFor(item);
  if (isNode(item)) return item.kind === NAMESPACE ? refuse(item) : item;
  return item instanceof XdmMap || item instanceof XdmArray ? dataFor(item) : refuse(item);
}

/** One item stands bare, unless it is a node. Anything else is an array. */
export function toJavaScript(sequence: Sequence): unknown {
  const items = itemsOf(sequence);
  return items.length === 1 && !isNode(items[0]) ? valueFor(items[0]) : items.map(valueFor);
}
