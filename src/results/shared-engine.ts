import { createDefaultEngine } from '#default-engine';
import { fail } from '../errors/fail.js';
import type { XsltEngine } from '../xslt/engine.js';

let shared: XsltEngine | undefined;

/** The engine of every result and host that is given none, so that they compile a stylesheet once between them. */
export function sharedEngine(): XsltEngine {
  return (shared ??= createDefaultEngine());
}

/** It is easy to pass options in place of an engine. That mistake should show at start-up and not in a request. */
export function checkEngine(engine: unknown): void {
  if (engine === undefined || typeof (engine as XsltEngine | null)?.loadAsync === 'function') return;
  fail('INVALID_ARGUMENT', 'The engine must be an XsltEngine or left out. Options go to new XsltEngine(options)');
}
