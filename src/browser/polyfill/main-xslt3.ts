// The script `xslt-view/polyfill-xslt3`, which `second-file.ts` loads.
import { compileVersion3 } from '../version-3.js';

Object.assign(globalThis, { xsltViewXslt3: { compileVersion3 } });
