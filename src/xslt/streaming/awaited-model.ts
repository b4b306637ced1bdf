import type { AdapterFactory } from '../../adapters/adapter-factory.js';
import { describeFailure } from '../../adapters/model-errors.js';
import { ModelPart } from '../../adapters/model-part.js';
import { formatPath, type Segment } from '../../adapters/property-path.js';
import { isIterator } from '../../adapters/sequence.js';
import { fail } from '../../errors/fail.js';
import { type Cursor, Feed } from './feed.js';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isPromise = (value: unknown): boolean => isObject(value) && typeof (value as Promise<never>).then === 'function';
const isCursor = (value: unknown): value is Cursor =>
  isIterator(value) || (isObject(value) && Symbol.asyncIterator in value && !(Symbol.iterator in value));

/** No getter runs for this. */
function ownProperties(model: unknown): [Segment, unknown][] {
  if (Array.isArray(model))
    return model.flatMap((value, i) => (isPromise(value) || isCursor(value) ? [[i, value]] : []));
  if (!isObject(model) || Symbol.iterator in model) return [];
  return Object.keys(model).map((key) => [key, Object.getOwnPropertyDescriptor(model, key)!.value]);
}

/** The promises and the cursors that a model is, or has as its own properties. The model itself stays as it is. */
export class AwaitedModel {
  /** What is shown in the place of each: the value of a promise, or a `Feed`. */
  readonly standIns = new Map<unknown, unknown>();
  /** Each cursor, with the keys that it has in the model. The model itself has the key `undefined`. */
  readonly feeds = new Map<Feed, (Segment | undefined)[]>();
  private isClosed = false;

  constructor(private readonly adapters: AdapterFactory) {}

  /** Waits for all promises, side by side, and gives the model to adapt. */
  async settle(given: unknown): Promise<{ model: unknown }> {
    const isPart = ModelPart.is(given);
    const top = isPart ? given.read(this.adapters.rules.struts) : given;
    // Until the first wait, a promise that fails would have no handler.
    const [value] = isPromise(top) || isCursor(top) ? await this.meet(undefined, top) : [top];
    if (!(value instanceof Feed)) await Promise.all(ownProperties(value).map(([key, each]) => this.meet(key, each)));
    return { model: isPart ? new ModelPart(given.origins, () => value) : value };
  }

  /** Closes every cursor, also one that a promise gives later, and then throws the first error that this gave. */
  async close(): Promise<void> {
    this.isClosed = true;
    const outcomes = await Promise.allSettled([...this.feeds.keys()].map((feed) => feed.close()));
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  private async meet(key: Segment | undefined, given: unknown): Promise<[standIn: unknown]> {
    if (!isObject(given) || this.adapters.registry.find(given) !== undefined) return [given];
    const path = formatPath(key === undefined ? [] : [key]);
    let value: unknown = given;
    try {
      if (isPromise(given)) value = await given;
    } catch (cause) {
      fail('PROPERTY_FAILED', describeFailure(path, cause), { path, cause });
    }
    if (isCursor(value) && this.adapters.registry.find(value) === undefined) {
      const feed = (this.standIns.get(value) as Feed | undefined) ?? new Feed(value, path);
      this.standIns.set(value, feed);
      this.feeds.set(feed, [...(this.feeds.get(feed) ?? []), key]);
      if (this.isClosed) await feed.close();
      value = feed;
    }
    if (value !== given) this.standIns.set(given, value);
    return [value];
  }
}
