import { XsltEngine } from '../../xslt/engine.js';

/** What `#default-engine` is on Node: an engine for the working directory. */
export function createDefaultEngine(): XsltEngine {
  return new XsltEngine();
}
