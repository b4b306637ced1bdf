// The engine learns the layout of objects for each place in the code. In `adapters/records.ts` one place reads all
// objects, so it learns nothing. These functions do the same for one name each, which halves the cost of a view.
// They lean on the insides of `AdapterNode`, so a precompiled module has none.
import { AdapterNode } from '../../../../adapters/adapter-node.js';
import { primitiveAtom } from '../../../../adapters/atoms.js';
import { learnSlot } from '../../../../adapters/bean-children.js';
import { labelOf } from '../../../../adapters/label.js';
import { UNREAD } from '../../../../adapters/memo-node.js';
import { readFailed } from '../../../../adapters/model-errors.js';
import { literalTraits, mayScan, otherItem } from '../../../../adapters/records.js';
import { BEAN, LIST, RECORD, RECORDS } from '../../../../adapters/traits.js';
import { type Code, js } from '../code.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Header } from '../linker.js';

/** `printed` is `childAtom`, but leaves it to the writer to replace the characters that XML forbids. */
const METHODS = {
  printed: js`childAtom`,
  childAtom: js`childAtom`,
  childAtoms: js`childAtoms`,
  childNamed: js`childNamed`,
};
type Reading = keyof typeof METHODS;

const HELD = { AdapterNode, learnSlot, mayScan, otherItem, primitiveAtom, readFailed, UNREAD };
const use = (f: FunctionBuilder, name: keyof typeof HELD): Code => f.batch.hold(HELD[name], name);

/** A call of the `XNode` method, or of a function that gives the same. */
export function readChild(reading: Reading, parent: Code, key: string, f: FunctionBuilder): Code {
  const { linker } = f.batch;
  if (!linker.options.forModels || labelOf(key).traits !== 0) return js`${parent}.${METHODS[reading]}(${key})`;
  const name = `${reading} ${key}`;
  const emit = reading === 'childNamed' ? emitNodeReader : emitAtomReader;
  return js`${f.batch.reference(linker.unit(name, name, (inner) => emit(key, inner, reading)))}(${parent})`;
}

/** `childrenNamed("item")`. Lists of one name mostly hold objects of one layout. */
export function readItems(list: Code, listName: string, f: FunctionBuilder): Code {
  const name = `items ${listName}`;
  return js`${f.batch.reference(f.batch.linker.unit(name, name, emitItemsReader))}(${list})`;
}

/** As `literalShape`: the traits of a node for `value`, or 0 if it takes a closer look. */
const TRAITS_OF_VALUE = js`typeof value !== "object" || value === null ? 0
  : Array.isArray(value) ? (value.constructor === Array && value.toJSON === undefined ? ${literalTraits(LIST)} : 0)
  : value.constructor === Object && value.toJSON === undefined
    && value[Symbol.iterator] === undefined && value[Symbol.asyncIterator] === undefined ? ${literalTraits(BEAN)} : 0`;

/** Leaves the slot of the key in `value`. One that is read now goes through `inspect`, and then through `learn`. */
function emitSlot(key: string, general: Code, f: FunctionBuilder, inspect: Code, learn: Code): void {
  const label = f.batch.hold(labelOf(key), 'label');
  f.line(js`if ((bean.traits & ${RECORD}) === 0 || bean.pathFilter !== undefined) return ${general};
  let value = bean.recall(${key});
  if (value === ${use(f, 'UNREAD')}) {
    const { subject, adaptation } = bean;
    let traits = 0;
    try {
      if (--${label}.scans < 0 && !${use(f, 'mayScan')}(${label}, subject)) return ${general};
      let found = false;
      for (const own in subject) {
        if (own !== ${key}) continue;
        found = Object.prototype.hasOwnProperty.call(subject, own);
        break;
      }
      if (!found) return ${general};
      value = subject[${key}];
      ${inspect}
    } catch (cause) { ${use(f, 'readFailed')}(bean, ${key}, cause); }
    ${learn}
    else value = ${use(f, 'learnSlot')}(bean, ${key}, value, undefined);
  }`);
}

function emitAtomReader(key: string, f: FunctionBuilder, reading: Reading): Header {
  const general = js`bean.${METHODS[reading]}(${key})`;
  const isPrimitive = js`typeof value === "string" || typeof value === "number" || typeof value === "boolean"`;
  emitSlot(key, general, f, js``, js`if (${isPrimitive}) bean.remember(${key}, value);`);
  f.line(js`if (typeof value === "number" && value !== 0 && value - value === 0) return value;`);
  if (reading === 'printed')
    f.line(js`if (typeof value === "string" && bean.adaptation.strip === undefined) return value;`);
  f.line(js`return ${use(f, 'primitiveAtom')}(value, bean) ?? ${general};`);
  return { params: [js`bean`] };
}

function emitNodeReader(key: string, f: FunctionBuilder): Header {
  const general = js`bean.childNamed(${key})`;
  const learn = js`if (traits !== 0 && !adaptation.encloses(bean, value)) {
      value = new ${use(f, 'AdapterNode')}(adaptation, bean, ${key}, ${key}, value, value, undefined, traits);
      adaptation.admit(value, 1);
      bean.remember(${key}, value);
    }`;
  emitSlot(key, general, f, js`traits = ${TRAITS_OF_VALUE};`, learn);
  f.line(js`return typeof value === "object" ? value : ${general};`);
  return { params: [js`bean`] };
}

function emitItemsReader(f: FunctionBuilder): Header {
  f.line(js`if ((list.traits & ${RECORDS}) === 0 || list.memoKey1 !== "") return list.childrenNamed("item");
  if (list.childList !== undefined) return list.childList;
  const { adaptation, subject } = list, { length } = subject;
  if (length > adaptation.limits.nodes) adaptation.tooManyNodes(list);
  const items = new Array(length);
  let made = 0;
  for (let i = 0; i < length; i++) {
    let value, traits, item;
    try {
      value = subject[i];
      traits = ${TRAITS_OF_VALUE};
    } catch (cause) { ${use(f, 'readFailed')}(list, i, cause); }
    if (traits === 0 || adaptation.encloses(list, value)) item = ${use(f, 'otherItem')}(list, i, value);
    else {
      item = new ${use(f, 'AdapterNode')}(adaptation, list, "item", i, value, value, undefined, traits);
      made++;
    }
    item.index = i;
    items[i] = item;
  }
  if (made > 0) adaptation.admit(items[0], made);
  return (list.childList = items);`);
  return { params: [js`list`] };
}
