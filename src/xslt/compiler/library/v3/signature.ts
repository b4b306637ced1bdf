import type * as runtime from '../../../runtime/v3/support.js';

/**
 * A function of XPath 3.1 or XSLT 3.0 that is one call into the runtime. The compiler checks the number of
 * arguments and applies the function conversion rules, so the runtime gets values that fit the declared types:
 *
 * | declared type            | in JavaScript                                              |
 * | ------------------------ | ---------------------------------------------------------- |
 * | `xs:string`              | a string                                                   |
 * | `xs:double`              | a number                                                   |
 * | `xs:boolean`             | a boolean                                                  |
 * | `xs:integer`             | an `Integer`, never an `Atomic`                            |
 * | any other single item    | an `Item`                                                  |
 * | one of these with `?`    | the same, or `undefined`                                   |
 * | any type with `*` or `+` | an array of `Item`s as an argument, a `Sequence` as result |
 *
 * Results follow the same table. Arguments that are left out are `undefined`. Where that must differ from an empty
 * sequence, each number of arguments has a signature of its own.
 */
export interface Signature {
  /** With one of the prefixes `fn`, `math`, `map` and `array`. */
  readonly name: string;
  /** Sequence types as the specification writes them. */
  readonly params: readonly string[];
  /** How many arguments must be given; all, if left out. */
  readonly required?: number;
  readonly returns: string;
  readonly call: keyof typeof runtime;
  /**
   * What to call in place of `call` where the default collation is not that of code points. It takes the `Render3`,
   * the `StaticContext` and the arguments, whatever `needs` says.
   */
  readonly withCollation?: keyof typeof runtime;
  /** What is passed before the arguments, in this order: the `Render3`, the `StaticContext`, the context item. */
  readonly needs?: readonly ('render' | 'context' | 'item')[];
  /** The last parameter may be left out, and is then `.`, `string(.)` or `data(.)`. */
  readonly focusDefault?: 'item' | 'string' | 'data';
  /** The items of the result are among those of the first argument, so they have its static type. */
  readonly keepsItems?: boolean;
  /** It reads only a few items of the sequences that it gets, or passes them on, so its time is not theirs. */
  readonly skims?: boolean;
  /** It has an effect, makes nodes or calls a function item, so that no result may be used twice. */
  readonly impure?: boolean;
}
