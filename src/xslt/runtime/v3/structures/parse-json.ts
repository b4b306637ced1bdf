// parse-json() and json-doc() (F&O 3.1 §17.5.1, §17.5.2).
import { arrayOf } from '../../xdm/array.js';
import { boxDouble, EMPTY, isList, type Item, type Sequence } from '../../xdm/items.js';
import { MapEntries } from '../../xdm/map-entries.js';
import { XdmMap } from '../../xdm/map.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';
import { jsonEscapeOf, NOT_IN_XML, XdmJsonReader } from './json-strings.js';
import { choiceOption } from './options.js';
import { tableFor } from './reading.js';
import { textAt } from './texts.js';

/** An object with more keys is a dictionary rather than a record, and shares them with no other. */
const MOST_SHARED_KEYS = 64;

class ValueReader extends XdmJsonReader {
  /** The keys and values of all open containers, and where those of each start. */
  private readonly keys: string[] = [];
  private readonly values: Sequence[] = [];
  private readonly starts: number[] = [];
  /** The last record that began with each key. The next is likely to have the same keys. */
  private readonly records = new Map<string, MapEntries>();
  private readonly duplicates: string;

  constructor(c: Render3, text: string, options: XdmMap | undefined, file?: string) {
    super(c, text, options, file);
    this.duplicates = choiceOption(options, 'duplicates', ['use-first', 'use-last', 'reject']);
  }

  result(): Item | undefined {
    this.readWhole();
    const [value] = this.values;
    return isList(value) ? undefined : value;
  }

  protected open(): void {
    this.starts.push(this.values.length);
  }

  protected close(isObject: boolean): void {
    const values = this.values.splice(this.starts.pop()!);
    this.c.budget.addItems(values.length);
    this.values.push(isObject ? new XdmMap(this.entriesOf(values)) : arrayOf(values));
  }

  private entriesOf(values: Sequence[]): MapEntries {
    const { keys } = this;
    const start = keys.length - values.length;
    const like = values.length > 0 ? this.records.get(keys[start]) : undefined;
    if (like?.keys.length === values.length && like.keys.every((key, i) => key === keys[start + i])) {
      keys.length = start;
      return like.withValues(values);
    }
    const own = keys.splice(start);
    const entries = new MapEntries();
    own.forEach((key, i) => {
      const slot = entries.slotOf(key);
      if (slot < 0) entries.add(key, key, values[i]);
      else if (this.duplicates === 'use-last') entries.write(slot, key, key, values[i]);
      else if (this.duplicates === 'reject') this.refuseKey(key);
    });
    if (own.length === entries.keys.length && own.length <= MOST_SHARED_KEYS && own.length > 0) {
      this.records.set(own[0], new MapEntries(own, own, values));
    }
    return entries;
  }

  protected key(text: string, hadEscape: boolean): void {
    this.keys.push(this.finished(text, hadEscape));
  }

  protected string(text: string, hadEscape: boolean): void {
    this.values.push(this.finished(text, hadEscape));
  }

  protected number(digits: string): void {
    this.values.push(boxDouble(+digits));
  }

  protected keyword(value: boolean | null): void {
    this.values.push(value ?? EMPTY);
  }
}

export function parseJsonText(c: Render3, text: string | undefined, options?: XdmMap): Item | undefined {
  return text === undefined ? undefined : new ValueReader(c, text, options).result();
}

export function jsonDoc(c: Render3, context: StaticContext, href?: string, options?: XdmMap): Item | undefined {
  if (href === undefined) return undefined;
  const read = (): Item | undefined => {
    const text = textAt(c, href, context.baseUri).replace(NOT_IN_XML, jsonEscapeOf);
    return new ValueReader(c, text, options, href).result();
  };
  if (options !== undefined) return read();
  // A look-up table is often asked for inside a loop.
  const known = tableFor<Item | undefined>(c, 'JSON by name', context.baseUri);
  if (!known.has(href)) known.set(href, read());
  return known.get(href);
}
