import { fromJavaScript } from './from-javascript.js';
import { toJavaScript } from './to-javascript.js';

/** What `callFunction` needs. It brings every type of value with it, so only a module with a public function has it. */
export const conversions = { fromJavaScript, toJavaScript };
