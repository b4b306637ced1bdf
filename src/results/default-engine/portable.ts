import { AdapterFactory } from '../../adapters/adapter-factory.js';
import type { Charset } from '../../dom/charset.js';
import { standardCharset } from '../../dom/standard-charsets.js';
import { fail } from '../../errors/fail.js';
import { DEFAULT_LIMITS } from '../../errors/limits.js';
import type { XsltEngine } from '../../xslt/engine.js';

function refuse(what: string): never {
  const cure = 'Pass a precompiled stylesheet, or bundle for Node';
  fail('NEEDS_NODE', `${what}, but this bundle was made without Node, so it has no files and no compiler. ${cure}`);
}

const findCharset = (encoding: string): Charset =>
  standardCharset(encoding) ?? fail('UNKNOWN_ENCODING', `The encoding "${encoding}" needs Node. Use UTF-8`);

/** What `#default-engine` is without Node: the parts of an engine that results use, and no compiler or loader. */
export function createDefaultEngine(): XsltEngine {
  const load = (name: string): never => refuse(`The stylesheet "${name}" is given by name`);
  const engine = {
    adapters: new AdapterFactory(),
    limits: DEFAULT_LIMITS,
    environment: { findCharset },
    load,
    loadAsync: load,
    get loader(): never {
      return refuse('This result or middleware reads files');
    },
  };
  return engine as unknown as XsltEngine;
}
