import { classOf, identify } from './class-info.js';
import type { AbstractAdapterElement } from './classes/abstract-adapter-element.js';

/** A class of adapters. They are made with `new Adapter()`, and then given their value. */
export type AdapterType = new () => AbstractAdapterElement;

const WRAPPERS: Readonly<Record<string, string>> = {
  string: 'String',
  number: 'Number',
  boolean: 'Boolean',
  bigint: 'BigInt',
  symbol: 'Symbol',
};

/** The adapters of one factory. Its two flags let the common values go without a look-up. */
export class Registry {
  coversPrimitives = false;
  /** Whether an object whose `constructor` is `Object` or `Array` may have an adapter. */
  coversLiterals = false;
  private readonly adapters = new Map<object | string, AdapterType>();

  add(prototype: object, adapter: AdapterType): void {
    const identity = identify(prototype);
    this.adapters.set(identity, adapter);
    this.coversPrimitives ||= Object.values(WRAPPERS).includes(identity as string);
    this.coversLiterals ||= ['Object', 'Array'].includes(prototype.constructor?.name);
  }

  find(value: unknown): AdapterType | undefined {
    if (this.adapters.size === 0 || value === null || value === undefined) return undefined;
    if (typeof value !== 'object' && typeof value !== 'function') return this.adapters.get(WRAPPERS[typeof value]);
    for (const identity of classOf(value).lineage) {
      const adapter = this.adapters.get(identity);
      if (adapter !== undefined) return adapter;
    }
    return undefined;
  }
}
