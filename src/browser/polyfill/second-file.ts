// Takes the place of `../version-3.ts` in the polyfill, where that module is a file of its own.
import { fail } from '../../errors/fail.js';
import { requestText } from '../same-origin.js';
import type * as Version3 from '../version-3.js';
import { ownUrl } from './own-script.js';

const NAME = 'polyfill-xslt3.js';

/** The second file sets this variable, whether a script element loads it or we do. */
const loaded = (): typeof Version3 | undefined => (globalThis as { xsltViewXslt3?: typeof Version3 }).xsltViewXslt3;

function load(): typeof Version3 {
  try {
    const { content, uri } = requestText(new URL(NAME, ownUrl).href);
    (0, eval)(`${content}\n//# sourceURL=${uri}`);
  } catch (error) {
    if (error instanceof EvalError) throw error;
  }
  const cure = `Serve ${NAME} beside the polyfill, or load it with a script element`;
  return loaded() ?? fail('FILE_NOT_FOUND', `The stylesheet needs XSLT 3.0, whose compiler did not load. ${cure}`);
}

export const compileVersion3: typeof Version3.compileVersion3 = (sheet) => (loaded() ?? load()).compileVersion3(sheet);
