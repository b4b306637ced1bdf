import { fail } from '../errors/fail.js';
import { refuseUnknownOptions } from '../errors/unknown-options.js';
import { checkStatus } from './reply.js';
import { checkEngine } from './shared-engine.js';

interface Shape<Options> {
  type: string;
  /** Every option. The first is the default parameter, which a bare value stands for. */
  names: readonly (keyof Options & string)[];
  /** Whether the default parameter must be a string. */
  required?: boolean;
}

/** Checks the options of a result when it is made, so that a slip shows at start-up and not in a request. */
export function readOptions<Options extends object>(
  given: string | number | Options,
  { type, names, required }: Shape<Options>,
): Options {
  // A URL has no keys, so it would pass for no options, and an XSLT result with none sends the whole model.
  if (given === null || given instanceof URL) {
    fail('INVALID_ARGUMENT', `The ${type} result takes its ${names[0]} as a string, or an object of options`);
  }
  const options = (typeof given === 'object' ? { ...given } : { [names[0]]: given }) as Record<string, unknown>;
  refuseUnknownOptions(`The ${type} result`, options, names);
  if (required && typeof options[names[0]] !== 'string') {
    fail('INVALID_ARGUMENT', `The ${type} result needs a string as its ${names[0]}`);
  }
  if (options.status !== undefined) checkStatus(options.status as number);
  checkEngine(options.engine);
  return options as Options;
}
