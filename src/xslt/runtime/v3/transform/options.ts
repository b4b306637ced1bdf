// The options of transform() (F&O 3.1 §16.3.2).
import type { QName } from '../../../../dom/qname.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { AtomicName } from '../../../types/atomic-types.js';
import { raise } from '../../../types/raise.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { describeValue } from '../../xdm/describe-value.js';
import { type Atomic, type AtomicValue, type Sequence, textOf, typeOfAtomic } from '../../xdm/items.js';
import type { XdmMap } from '../../xdm/map.js';
import { optionOf } from '../structures/options.js';
import { hasScheme, resolveReference } from '../uris.js';

export function refuseOptions(reason: string): never {
  raise('FOXT0002', `transform() ${reason}`);
}

export class TransformOptions {
  constructor(
    readonly map: XdmMap,
    /** The static base URI of the call. */
    readonly base: string | undefined,
  ) {}

  /** The one of these options that is given, if any is. */
  oneOf<Name extends string>(...names: Name[]): Name | undefined {
    const given = names.filter((name) => this.map.get(name) !== undefined);
    return given.length > 1 ? refuseOptions(`takes only one of ${given.join(' and ')}`) : given[0];
  }

  atomic(name: string, type: AtomicName): AtomicValue | undefined {
    return optionOf(this.map, name, { type: 'atomic', name: type }) as AtomicValue | undefined;
  }

  text(name: string): string | undefined {
    const value = this.atomic(name, 'string');
    return value === undefined ? undefined : textOf(value);
  }

  uri(name: string): string | undefined {
    const text = this.text(name);
    return text === undefined || this.base === undefined || hasScheme(text) ? text : resolveReference(text, this.base);
  }

  /** An expanded name. */
  key(name: string): string | undefined {
    return (this.atomic(name, 'QName') as Atomic<QName> | undefined)?.value.key;
  }

  node(name: string): XNode | undefined {
    return optionOf(this.map, name, { type: 'node' }) as XNode | undefined;
  }

  nested(name: string): XdmMap | undefined {
    return optionOf(this.map, name, { type: 'map' }) as XdmMap | undefined;
  }

  /** The entries of a map whose keys are QNames, by expanded name. */
  named(name: string): Map<string, Sequence> {
    const map = this.nested(name);
    const keyOf = (key: AtomicValue): string => {
      if (typeOfAtomic(key) === 'QName') return (key as Atomic<QName>).value.key;
      const cure = `Write xs:QName('${stringOfAtomic(key)}')`;
      refuseOptions(`needs QNames as the keys of ${name}, but one is ${describeValue(key)}. ${cure}`);
    };
    return new Map(map?.keys().map((key) => [keyOf(key), map.get(key)!]));
  }
}
