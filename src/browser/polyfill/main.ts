// The script `xslt-view/polyfill`. scripts/build/polyfill.js bundles it.
import { isHtmlDocument } from '../markup-of.js';
import { XSLTProcessor } from '../xslt-processor.js';
import { applyInstruction } from './apply-instruction.js';

/** A browser may keep the name, with a constructor that throws. */
function hasOwnProcessor(): boolean {
  try {
    return 'transformToFragment' in new globalThis.XSLTProcessor();
  } catch {
    return false;
  }
}

if (typeof document === 'object' && !hasOwnProcessor()) {
  // The minifier has renamed it.
  Object.defineProperty(XSLTProcessor, 'name', { value: 'XSLTProcessor' });
  Object.defineProperty(globalThis, 'XSLTProcessor', { value: XSLTProcessor, writable: true, configurable: true });
  if (!isHtmlDocument(document)) {
    if (document.readyState !== 'loading') applyInstruction();
    else document.addEventListener('DOMContentLoaded', applyInstruction, { once: true });
  }
}
