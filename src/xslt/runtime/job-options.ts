import type { Environment } from '../environment.js';
import type { JobOptions } from '../options.js';

/** A record, so that the type checker notices an option that is missing. */
const KNOWN: Readonly<Record<keyof JobOptions, 1>> = {
  params: 1,
  encoding: 1,
  onDocument: 1,
  template: 1,
  mode: 1,
  fragment: 1,
  output: 1,
  baseOutputUri: 1,
  locale: 1,
  timeZone: 1,
  rootName: 1,
  baseUri: 1,
  loadDtd: 1,
  xinclude: 1,
  item: 1,
  onSerializedDocument: 1,
};

/** Names can come from data, as when a model is passed in the place of the options. */
const MOST_WARNINGS = 20;

const warned = /* @__PURE__ */ new WeakMap<Environment, Set<string>>();

/** An engine warns once for each unknown option. An error would break programs that have always passed one. */
export function warnOfUnknownOptions(options: JobOptions, environment: Environment): void {
  for (const name in options) {
    if (Object.hasOwn(KNOWN, name) || options[name as keyof JobOptions] === undefined) continue;
    const names = warned.get(environment) ?? new Set();
    if (names.has(name) || names.size >= MOST_WARNINGS) continue;
    warned.set(environment, names.add(name));
    environment.onMessage(`The option "${name}" is ignored, since render and transform have none of that name`);
  }
}
