import type * as support from '../../runtime/support.js';
import type { Template } from './program.js';
import type * as support3 from '../../runtime/v3/support.js';

/** What is known of a value before it is computed. `any` is decided at run time. */
export type StaticType = 'string' | 'number' | 'boolean' | 'node-set' | 'fragment' | 'any';

/** An export of the runtime, which generated code may call. */
export type RuntimeName = keyof typeof support | keyof typeof support3;

/** The functions whose code is written in place. Each has its emitter in `emit/intrinsics`. */
export type Intrinsic =
  | 'last'
  | 'position'
  | 'count'
  | 'sum'
  | 'id'
  | 'lang'
  | 'local-name'
  | 'namespace-uri'
  | 'name'
  /** The argument, converted to the type of the parameter. */
  | 'convert'
  | 'starts-with'
  | 'contains'
  | 'not'
  | 'floor'
  | 'ceiling'
  | 'round'
  | 'document'
  | 'key'
  | 'format-number'
  | 'unparsed-entity-uri'
  | 'generate-id'
  | 'system-property'
  | 'function-available'
  | 'element-available'
  | `dyn:${'evaluate' | 'map' | 'closure' | 'max' | 'min' | 'sum'}`;

export interface Traits {
  /** How many arguments must be given; all, if left out. */
  readonly required?: number;
  readonly variadic?: boolean;
  /** Without an argument, it gets the context node. */
  readonly defaultsToContext?: boolean;
  /** What the value depends on beside the arguments: see `expression.ts`. */
  readonly uses?: number;
  /** It runs templates or functions of the stylesheet. */
  readonly nests?: boolean;
}

type Implementation =
  /** With `budget` the render's `Budget` comes before the arguments, and with `render` the `Render`. */
  | { readonly kind: 'runtime'; readonly call: RuntimeName; readonly budget?: boolean; readonly render?: boolean }
  /** `available` has the expanded names for which `function-available` or `element-available` is true. */
  | { readonly kind: 'intrinsic'; readonly intrinsic: Intrinsic; readonly available?: readonly string[] }
  /** One of the `functions` option. Whether it exists is known only at run time, and `missing` gives the message. */
  | { readonly kind: 'extension'; readonly uri: string; readonly local: string; missing(): string }
  /** A `func:function`. */
  | { readonly kind: 'template'; readonly template: Template };

/** A function that an expression can call, as data. */
export type Callee = Traits & Implementation & { readonly params: readonly StaticType[]; readonly returns: StaticType };
