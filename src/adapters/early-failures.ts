// Node ends the process when a promise or a stream fails and nobody listens. Those of a model are already running, and
// may fail long before a render reads them.
import { ownValuesOf } from './cursors.js';
import { ModelPart } from './model-part.js';
import { parsePath } from './property-path.js';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const ownValue = (holder: unknown, key: string | undefined): unknown =>
  isObject(holder) ? Object.getOwnPropertyDescriptor(holder, key!)?.value : undefined;

/** The first error of a stream. A stream that only emits its error would not repeat it for a later reader. */
interface Failure {
  error?: unknown;
}

const failures = /* @__PURE__ */ new WeakMap<object, Failure>();

/** Listens for the error of `value`, if that is a Node stream. */
export function watchStream(value: unknown): Failure | undefined {
  if (!isObject(value) || !(Symbol.asyncIterator in value)) return undefined;
  const stream = value as Partial<NodeJS.ReadableStream>;
  if (typeof stream.pipe === 'function' && !failures.has(value)) {
    const failure: Failure = {};
    failures.set(value, failure);
    stream.on?.('error', (error) => (failure.error ??= error));
  }
  return failures.get(value);
}

function whenGiven(value: unknown, watch: (given: unknown) => unknown): void {
  if (value instanceof Promise) value.then(watch).catch(() => {});
  else watch(value);
}

/** Listens to the promises and the streams that a model is, or has as its own properties. No getter runs. */
export function watchModel(model: unknown): void {
  whenGiven(model, (given) => {
    if (!isObject(given) || watchStream(given) !== undefined) return;
    for (const value of Array.isArray(given) ? given : ownValuesOf(given)) whenGiven(value, watchStream);
  });
}

/** As `watchModel`, and also for the parts of the model that are shown. */
export function watchShown(model: unknown, shown: unknown): void {
  watchModel(model);
  if (!ModelPart.is(shown)) return;
  const step = (above: unknown, key: string | undefined): unknown =>
    above instanceof Map ? above.get(key) : ownValue(above, key);
  for (const { path } of shown.origins) watchModel(parsePath(path).reduce(step, model));
}
