// V8 learns the layout of objects separately for each place in the code. In `records.ts` one place reads all objects,
// so V8 learns nothing useful there. This file holds the source of functions that do the same work for one name each,
// which halves the cost of a view. A change to what `records.ts` does must be made here too.
import type { Adaptation } from './adaptation.js';
import { AdapterNode } from './adapter-node.js';
import { primitiveAtom } from './atoms.js';
import { learnSlot } from './bean-children.js';
import { KeyScans } from './key-scans.js';
import { labelOf } from './label.js';
import { UNREAD } from './memo-node.js';
import { readFailed } from './model-errors.js';
import { ReaderMemory } from './reader-memory.js';
import { literalTraits, otherItem } from './records.js';
import { BEAN, LIST, RECORD, RECORDS } from './traits.js';

/** The compiler's means of writing the body of one function. */
export interface Pen<Code> {
  /** The tag that makes code. It quotes every string. */
  js(code: TemplateStringsArray, ...parts: (Code | string | number)[]): Code;
  identifier(name: string): Code;
  /** A name by which the code reaches a value of this process. */
  hold(value: unknown, hint: string): Code;
  line(code: Code): void;
}

/**
 * A method of `XNode`. `printed` and `allPrinted` are `childAtom` and `childAtoms`, but leave it to the writer to
 * replace the characters that XML forbids.
 */
export type Reading = 'printed' | 'allPrinted' | 'childAtom' | 'childAtoms' | 'childNamed';

/** Items are counted this many at a time, so that a long list is stopped before it has filled the heap. */
const BATCH = 1024;

const HELD = { AdapterNode, learnSlot, otherItem, primitiveAtom, readFailed, UNREAD };

/** Whether a name stands for exactly one key, which is what a reader needs. */
export function hasReader(key: string): boolean {
  return labelOf(key).traits === 0;
}

export function methodOf(reading: Reading): keyof AdapterNode {
  return reading === 'printed' ? 'childAtom' : reading === 'allPrinted' ? 'childAtoms' : reading;
}

/** Members are named through `node`, `shared` and `member`, so that the type checker sees a name that is out of date. */
export class RecordReaders<Code> {
  constructor(private readonly pen: Pen<Code>) {}

  /** Writes the function that reads one name of a bean, and gives its parameter. */
  child(reading: Reading, key: string): Code {
    const general = this.pen.js`bean.${this.node(methodOf(reading))}(${key})`;
    if (reading === 'childNamed') this.childNode(key, general);
    else this.childAtom(key, general, methodOf(reading) !== reading);
    return this.pen.js`bean`;
  }

  /** Writes the function that does as `recordItems`, and gives its parameter. */
  items(): Code {
    const { js, line } = this.pen;
    const { node, shared, use } = this;
    const memory = this.pen.hold(new ReaderMemory(), 'memory');
    line(js`if ((list.${node('traits')} & ${RECORDS}) === 0 || list.${node('memoKey1')} !== "") return list.${node('childrenNamed')}("item");
  if (list.${node('childList')} !== undefined) return list.${node('childList')};
  const { ${node('adaptation')}, ${node('subject')} } = list, { length } = subject;
  adaptation.${shared('allowNodes')}(list, length);
  const items = new Array(length), filter = list.${node('pathFilter')}?.step(0);
  let made = 0;
  for (let i = 0; i < length; i++) {
    let value, traits, item;
    try {
      value = subject[i];
      traits = ${this.traitsOfValue(memory)};
    } catch (cause) { ${use('readFailed')}(list, i, cause); }
    if (traits === 0 || adaptation.${shared('encloses')}(list, value)) item = ${use('otherItem')}(list, i, value, filter);
    else {
      item = new ${use('AdapterNode')}(adaptation, list, "item", i, value, value, filter, traits);
      if (++made === ${BATCH}) { adaptation.${shared('admit')}(item, made); made = 0; }
    }
    item.${node('index')} = i;
    items[i] = item;
  }
  if (made > 0) adaptation.${shared('admit')}(items[0], made);
  return (list.${node('childList')} = items);`);
    return js`list`;
  }

  private childAtom(key: string, general: Code, isPrinted: boolean): void {
    const { js, line } = this.pen;
    const { node, shared, use } = this;
    const isPrimitive = js`typeof value === "string" || typeof value === "number" || typeof value === "boolean"`;
    this.slot(key, general, () => js``, js`if (${isPrimitive}) bean.${node('remember')}(${key}, value);`);
    line(js`if (typeof value === "number" && value !== 0 && value - value === 0) return value;`);
    if (isPrinted) {
      line(
        js`if (typeof value === "string" && bean.${node('adaptation')}.${shared('strip')} === undefined) return value;`,
      );
    }
    line(js`return ${use('primitiveAtom')}(value, bean) ?? ${general};`);
  }

  private childNode(key: string, general: Code): void {
    const { js, line } = this.pen;
    const { node, shared, use } = this;
    const learn = js`if (traits !== 0 && !adaptation.${shared('encloses')}(bean, value)) {
      value = new ${use('AdapterNode')}(adaptation, bean, ${key}, ${key}, value, value, filter, traits);
      adaptation.${shared('admit')}(value, 1);
      bean.${node('remember')}(${key}, value);
    }`;
    this.slot(key, general, (memory) => js`traits = ${this.traitsOfValue(memory)};`, learn);
    line(js`return typeof value === "object" ? value : ${general};`);
  }

  /** As `recordSlot`, into `value`. A slot that is read now goes through `inspect`, and then through `learn`. */
  private slot(key: string, general: Code, inspect: (memory: Code) => Code, learn: Code): void {
    const { js, line, hold } = this.pen;
    const { node, known, use } = this;
    const memory = hold(new ReaderMemory(), 'memory');
    const scans = hold(new KeyScans(), 'scans');
    line(js`if ((bean.${node('traits')} & ${RECORD}) === 0) return ${general};
  let value = bean.${node('recall')}(${key});
  if (value === ${use('UNREAD')}) {
    const { ${node('subject')}, ${node('adaptation')} } = bean;
    let traits = 0, filter = bean.${node('pathFilter')};
    if (filter !== undefined) {
      filter = filter === ${memory}.${known('filter')} ? ${memory}.${known('below')} : ${memory}.${known('step')}(filter, ${key});
      if (filter === null) return undefined;
    }
    try {
      if (--${scans}.${this.member<KeyScans>('left')} < 0 && !${scans}.${this.member<KeyScans>('allows')}(bean)) return ${general};
      let found = false;
      for (const own in subject) {
        if (own !== ${key}) continue;
        found = Object.prototype.hasOwnProperty.call(subject, own);
        break;
      }
      if (!found && !(${key} in subject
        && (Object.getPrototypeOf(subject) === ${memory}.${known('withGetter')} || ${memory}.${known('hasGetter')}(subject, ${key}))
        && !Object.hasOwn(subject, ${key}))) return undefined;
      value = subject[${key}];
      ${inspect(memory)}
    } catch (cause) { ${use('readFailed')}(bean, ${key}, cause); }
    ${learn}
    else value = ${use('learnSlot')}(bean, ${key}, value, filter);
  }`);
  }

  /**
   * The traits of a node for `value` if `classify` would find a plain array or a bean, or 0 if `classify` must decide.
   */
  private traitsOfValue(memory: Code): Code {
    const { known, shared } = this;
    return this.pen.js`typeof value !== "object" || value === null ? 0
  : Array.isArray(value) ? (value.constructor === Array && value.toJSON === undefined
    && (filter === undefined || filter.keepsAllItems()) ? ${literalTraits(LIST)} : 0)
  : (value.constructor === Object
      || (Object.getPrototypeOf(value) === ${memory}.${known('ordinary')} || ${memory}.${known('isOrdinary')}(value))
        && adaptation.${shared('registry')}.find(value) === undefined && value.cloneNode === undefined && !("item" in value))
    && value.toJSON === undefined && value.then === undefined
    && value[Symbol.iterator] === undefined && value[Symbol.asyncIterator] === undefined ? ${literalTraits(BEAN)} : 0`;
  }

  private readonly member = <Owner>(name: keyof Owner & string): Code => this.pen.identifier(name);
  private readonly node = this.member<AdapterNode>;
  private readonly shared = this.member<Adaptation>;
  private readonly known = this.member<ReaderMemory>;
  private readonly use = (name: keyof typeof HELD): Code => this.pen.hold(HELD[name], name);
}
