import type { Charset } from '../../../../dom/charset.js';
import { TextWriter } from '../../../../dom/write/text-writer.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { Budget } from '../../../../errors/budget.js';
import { derivesFrom } from '../../../types/atomic-types.js';
import { raise } from '../../../types/raise.js';
import { XdmArray } from '../../xdm/array.js';
import { describeValue } from '../../xdm/describe-value.js';
import { type AtomicValue, isAtomic, isNode, itemsOf, type Sequence } from '../../xdm/items.js';
import { XdmMap } from '../../xdm/map.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { Expansion } from './expansion.js';
import type { SerializationSettings } from './settings.js';

const ESCAPES: Readonly<Record<string, string>> = {
  '"': '\\"',
  '\\': '\\\\',
  '/': '\\/',
  '\b': '\\b',
  '\f': '\\f',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};
const DEEPEST_INDENT = 30;

const unitEscape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

/** The JSON output method (Serialization 3.1 §9). */
export class JsonMethod {
  private readonly out: TextWriter;
  private readonly expansion: Expansion | undefined;
  /** Finds the characters that may need an escape. */
  private readonly special: RegExp;

  constructor(
    private readonly budget: Budget,
    private readonly settings: SerializationSettings,
    private readonly charset: Charset | undefined,
    private readonly serializeNode: (node: XNode) => string,
  ) {
    this.out = new TextWriter(budget);
    this.expansion = Expansion.of(settings);
    // JSON that is sent as HTML must hold no tag.
    const tag = /html/i.test(settings.mediaType ?? '') ? '<' : '';
    const wide = charset?.doubtful === undefined ? '\\p{Cs}' : '\\xA0-\\u{10FFFF}';
    this.special = new RegExp(`["\\\\/${tag}\\p{Cc}${wide}]`, 'gu');
  }

  serialize(sequence: Sequence): string {
    this.value(sequence, 0);
    return this.out.finish();
  }

  private value(sequence: Sequence, depth: number): void {
    this.budget.spend(1);
    const items = itemsOf(sequence);
    if (items.length === 0) return this.out.text('null');
    if (items.length > 1) raise('SERE0023', `JSON cannot hold ${describeValue(items)}. Put it in an array { }`);
    const item = items[0];
    if (isAtomic(item)) this.atomic(item);
    else if (isNode(item)) this.string(this.serializeNode(item));
    else if (item instanceof XdmMap) this.map(item, depth);
    else if (item instanceof XdmArray) this.list('[]', item.size, depth, (i) => this.value(item.at(i), depth + 1));
    else raise('SERE0021', `JSON cannot hold ${describeValue(item)}`);
  }

  private atomic(value: AtomicValue): void {
    const text = stringOfAtomic(value);
    const isText = typeof value === 'object' ? !derivesFrom(value.type, 'numeric') : typeof value === 'string';
    if (isText) return this.string(text);
    if (/INF|NaN/.test(text)) raise('SERE0020', `JSON has no number ${text}`);
    this.out.text(text.includes('E') ? String(Number(text)) : text);
  }

  private map(map: XdmMap, depth: number): void {
    const [keys, values] = [map.keys(), map.values()];
    const names = keys.map((key) => stringOfAtomic(key));
    if (!this.settings.allowDuplicateNames && keys.some((key) => typeof key !== 'string')) {
      const seen = new Set<string>();
      const twice = names.find((name) => seen.size === seen.add(name).size);
      if (twice !== undefined) raise('SERE0022', `Two keys of a map are both written as "${twice}"`);
    }
    this.list('{}', names.length, depth, (i) => {
      this.string(names[i]);
      this.out.text(this.settings.indent ? ': ' : ':');
      this.value(values[i], depth + 1);
    });
  }

  private list(brackets: string, count: number, depth: number, write: (index: number) => void): void {
    const lineAt = (level: number): string =>
      this.settings.indent && count > 0 ? '\n'.padEnd(2 * Math.min(level, DEEPEST_INDENT) + 1) : '';
    const line = lineAt(depth + 1);
    this.out.text(brackets[0]);
    for (let i = 0; i < count; i++) {
      this.out.text(i === 0 ? line : `,${line}`);
      write(i);
    }
    this.out.text(lineAt(depth) + brackets[1]);
  }

  private string(text: string): void {
    const { out, expansion } = this;
    out.text('"');
    if (expansion === undefined) this.escaped(text);
    else
      expansion.write(
        text,
        (part) => this.escaped(part),
        (part) => out.text(part),
      );
    out.text('"');
  }

  private escaped(text: string): void {
    const { out, special } = this;
    let done = 0;
    special.lastIndex = 0;
    for (let found; (found = special.exec(text)) !== null;) {
      const [character] = found;
      if (character >= '\xA0' && character.isWellFormed() && this.charset!.has(character)) continue;
      out.text(text.slice(done, found.index) + (ESCAPES[character] ?? character.replace(/[^]/g, unitEscape)));
      done = special.lastIndex;
    }
    out.text(text.slice(done));
  }
}
