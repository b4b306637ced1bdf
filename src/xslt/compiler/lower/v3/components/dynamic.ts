// Calls of the compiler from a stylesheet that is running, and what they have compiled.
import type { Render3 } from '../../../../runtime/v3/render.js';
import type { Item, Sequence } from '../../../../runtime/xdm/items.js';
import { ANY_SEQUENCE } from '../../../../types/sequence-type.js';
import type { Component, Package } from '../../../checked/package.js';
import { fixed, invoke, newBinding, type Operand, read, withFocus } from '../../../ir/build-sequences.js';
import { type Expression, IMPURE } from '../../../ir/expression.js';
import type { LoadRoutine } from '../../../ir/sequence-forms.js';
import { isKnownFunction } from '../../../library/v3/index.js';
import { isStaticFunction } from '../../../library/v3/static-functions.js';
import { noFocus, type Scope, unknownFocus, withLocal } from '../scope.js';
import { fromItems, toItems } from '../values/forms.js';
import type { Typed } from '../values/typed.js';
import type { Components } from './components.js';
import { newRoutine, type Place } from './routines.js';
import { detached } from '../../../../runtime/format/remember.js';

const MOST_KEPT = 500;

type Run = (
  c: Render3,
  depth: number,
  item: Item | undefined,
  position: number,
  size: number,
  ...values: Sequence[]
) => Sequence;

/** A call of a function of the compiler, which gets a way to compile routines before its arguments. */
export function compilerCall(
  what: string,
  call: (load: LoadRoutine, ...args: never[]) => unknown,
  args: readonly Operand[],
  { source }: Scope,
): Expression {
  return invoke('callCompiler', 'items', [fixed({ is: 'compiler', call, what, source }), ...args], IMPURE);
}

/** Compiles a value that has a focus and some variables, and nothing else of a stylesheet's dynamic context. */
export function compileRoutine(
  title: string,
  place: Place,
  keys: readonly string[],
  components: Components,
  load: LoadRoutine,
  lower: (scope: Scope) => Typed,
): Run {
  const { program } = components;
  const { size } = program;
  const focus = (['item', 'number', 'number'] as const).map((yields) => newBinding('focus', place.source, yields));
  const variables = keys.map((key) => newBinding(key, place.source, 'items'));
  const routine = newRoutine(
    title,
    { source: place.source, surroundings: place.surroundings },
    [...focus, ...variables],
    components,
    (outer) => {
      const start = { ...outer, focus: unknownFocus(), current: noFocus() };
      const scope = variables.reduce<Scope>(
        (inner, each) => withLocal(inner, each.key, fromItems(read(each), ANY_SEQUENCE)),
        start,
      );
      const [item, position, last] = focus.map(read);
      return withFocus(item, position, last, toItems(lower(scope)));
    },
  );
  components.finish();
  program.size = size;
  return load(routine) as Run;
}

type Compiled = (load: LoadRoutine, text: string, variant: string, compile: (text: string) => Run) => Run;

/**
 * What has been compiled for one instruction, by its text and then by whatever else it depends on. The code of one
 * compilation of a stylesheet cannot serve another.
 */
export function compiledOnce(): Compiled {
  const caches = new WeakMap<LoadRoutine, { readonly byText: Map<string, Map<string, Run>>; size: number }>();
  return (load, text, variant, compile) => {
    let cache = caches.get(load);
    const known = cache?.byText.get(text)?.get(variant);
    if (known !== undefined) return known;
    if (cache === undefined || cache.size++ >= MOST_KEPT) caches.set(load, (cache = { byText: new Map(), size: 1 }));
    // The text may be a slice of a whole document, which it would keep in memory.
    const own = detached(text);
    const run = compile(own);
    cache.byText.set(own, (cache.byText.get(own) ?? new Map()).set(variant, run));
    return run;
  };
}

/** Whether a function that is built in or declared can be called from here. */
export function isAvailable(key: string, arity: number | undefined, { components, surroundings }: Scope): boolean {
  return (components.top !== undefined || isStaticFunction(key)) && isKnownFunction(key, arity, surroundings.package);
}

/** A look-up by name finds what the package itself declares, whatever overrides that (XSLT 3.0, "Dynamic References"). */
export function ownFunction(key: string, owner: Package): Component | undefined {
  const bound = owner.functions.get(key);
  for (let each = bound; each !== undefined;) {
    const declarer = each.element.surroundings.package;
    if (declarer === owner) return each;
    each = declarer.originals.get(each.element) as Component | undefined;
  }
  return bound;
}
