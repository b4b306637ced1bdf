import { XsltEngine } from './engine.js';

let shared: XsltEngine | undefined;

/** The engine of every result and host that is given none, so that they compile a stylesheet once between them. */
export function sharedEngine(): XsltEngine {
  return (shared ??= new XsltEngine());
}
