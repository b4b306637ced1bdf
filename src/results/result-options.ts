import { fail } from '../errors/fail.js';
import { refuseUnknownOptions } from '../errors/unknown-options.js';
import { checkStatus } from './reply.js';
import { checkEngine } from './shared-engine.js';
import { isCompiled, type View } from './view.js';

interface Shape<Options> {
  type: string;
  /** Every option. The first is the default parameter, which a bare value stands for. */
  names: readonly (keyof Options & string)[];
  /** The names that Struts has for some of them. */
  aliases?: Readonly<Record<string, keyof Options & string>>;
  /** Whether the default parameter must be a string. */
  required?: boolean;
}

const NUMBERS = ['status', 'bufferSize'];
const FLAGS = ['parse', 'noCache', 'allowCaching', 'suppressEmptyParameters', 'fragment', 'stream'];

/** Every parameter in `struts.xml` is text, and "false" would count as true. */
function readTexts(options: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(options)) {
    if (typeof value !== 'string') continue;
    if (NUMBERS.includes(name) && /^\d+$/.test(value)) options[name] = Number(value);
    if (FLAGS.includes(name) && /^(?:true|false)$/.test(value)) options[name] = value === 'true';
  }
}

/** Checks the options of a result when it is made, so that a mistake shows at start-up and not in a request. */
export function readOptions<Options extends object>(
  given: View | number | Options,
  { type, names, aliases = {}, required }: Shape<Options>,
): Options {
  // A URL has no keys, so it would look like empty options, and an XSLT result without options sends the whole model.
  if (given === null || given instanceof URL) {
    fail('INVALID_ARGUMENT', `The ${type} result takes its ${names[0]} as a string, or an object of options`);
  }
  const isBare = typeof given !== 'object' || isCompiled(given);
  const options = (isBare ? { [names[0]]: given } : { ...given }) as Record<string, unknown>;
  for (const [alias, name] of Object.entries(aliases)) {
    if (options[alias] !== undefined && options[name] !== undefined) {
      fail('INVALID_ARGUMENT', `The ${type} result has both ${alias} and ${name}, which are one option`);
    }
    if (options[alias] !== undefined) options[name] = options[alias];
    delete options[alias];
  }
  refuseUnknownOptions(`The ${type} result`, options, names);
  if (required && typeof options[names[0]] !== 'string') {
    fail('INVALID_ARGUMENT', `The ${type} result needs a string as its ${names[0]}`);
  }
  readTexts(options);
  if (options.status !== undefined) checkStatus(options.status as number);
  checkEngine(options.engine);
  return options as Options;
}
