import type { TextWriter } from '../dom/write/text-writer.js';
import type { XNode } from '../dom/x-node.js';
import { adaptValue } from './adapt-value.js';
import { AdapterNode } from './adapter-node.js';
import { listed } from './bean-children.js';
import { propertyKeys } from './bean-properties.js';
import { labelOf } from './label.js';
import { readFailed } from './model-errors.js';
import type { Segment } from './property-path.js';
import { BY_NAME, BY_POSITION } from './traits.js';

// eslint-disable-next-line no-control-regex -- JSON escapes these
const ESCAPED = /["\\\0-\x1F\uD800-\uDFFF]/;

export function quote(text: string): string {
  return ESCAPED.test(text) ? JSON.stringify(text) : `"${text}"`;
}

function primitiveJson(value: unknown): string | undefined {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : 'null';
  return typeof value === 'boolean' ? `${value}` : undefined;
}

/** Writes an object or an array as JSON straight from the value. Its primitives get no nodes, and it keeps none. */
export class MemberWalk {
  private next = 0;
  private isEmpty = true;

  /** An array has no `keys`. */
  private constructor(
    private readonly node: AdapterNode,
    private readonly keys: readonly string[] | undefined,
    private readonly length: number,
  ) {}

  static over(node: XNode): MemberWalk | undefined {
    if (!(node instanceof AdapterNode)) return undefined;
    if (node.traits & BY_NAME) {
      const keys = listed(node, propertyKeys);
      return new MemberWalk(node, keys, keys.length);
    }
    const { traits, subject } = node;
    return traits & BY_POSITION && Array.isArray(subject) ? new MemberWalk(node, undefined, subject.length) : undefined;
  }

  /** Writes up to the next member that needs a node, and returns that node; nothing once all is written. */
  resume(out: TextWriter): XNode | undefined {
    const { node, keys, length } = this;
    const { adaptation } = node;
    if (this.next === 0) out.text(keys ? '{' : '[');
    while (this.next < length) {
      const key = keys ? keys[this.next++] : this.next++;
      const filter = node.pathFilter?.step(key);
      if (filter === null) continue;
      const value = this.read(key);
      const text = adaptation.registry.coversPrimitives ? undefined : primitiveJson(value);
      const label = typeof key === 'string' ? labelOf(key) : undefined;
      let child;
      if (text !== undefined) adaptation.admit(node, 1);
      else if (!(child = adaptValue(node, label?.name ?? 'item', key, value, filter, label?.traits ?? 0))) continue;

      const head = label === undefined ? '' : (label.jsonKey ??= `${quote(label.key)}:`);
      out.text((this.isEmpty ? head : `,${head}`) + (text ?? ''));
      this.isEmpty = false;
      if (child !== undefined) return child;
    }
    out.text(keys ? '}' : ']');
    return undefined;
  }

  private read(key: Segment): unknown {
    try {
      return (this.node.subject as Record<Segment, unknown>)[key];
    } catch (cause) {
      readFailed(this.node, key, cause);
    }
  }
}
