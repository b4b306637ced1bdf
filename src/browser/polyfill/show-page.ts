import type { Serialized } from '../../dom/write/output-settings.js';
import { reportFailure } from '../as-browser.js';
import { parserErrorIn, toDocument, XHTML } from '../result-nodes.js';
import { ownUrl } from './own-script.js';

/** What must stay at the start of a page, or else it is shown in quirks mode. */
const DOCTYPE = /^(?:(?:\s|<!--[^]*?-->|<\?[^>]*>)*<!doctype[^>]*>)?\s*/i;

/**
 * HTML inside an XML document is not quite HTML: `document.write` throws, `innerHTML` wants XML, and there is no quirks
 * mode. But the string that a `javascript:` URL gives becomes a true HTML document at the same address (HTML §7.4.2.3.2).
 */
export function showPage(page: Serialized): void {
  if (page.method !== 'html') return showInPlace(page);
  const onViolation = ({ disposition, blockedURI }: SecurityPolicyViolationEvent): void => {
    if (disposition !== 'enforce' || blockedURI !== 'inline') return;
    document.removeEventListener('securitypolicyviolation', onViolation);
    showInPlace(page);
  };
  document.addEventListener('securitypolicyviolation', onViolation);
  Object.assign(globalThis, { xsltViewPage: withPolyfill(page.text) });
  location.replace('javascript:xsltViewPage');
}

/** The new document has a new window, and its scripts may want `XSLTProcessor` too. */
function withPolyfill(html: string): string {
  if (ownUrl === '' || !/<script/i.test(html)) return html;
  const script = `<script src="${ownUrl.replaceAll('&', '&amp;')}" onload="this.remove()"></script>`;
  return html.replace(DOCTYPE, (start) => start + script);
}

/** For XHTML, SVG and text, and for HTML where a Content-Security-Policy forbids `javascript:` URLs. */
function showInPlace(page: Serialized): void {
  const result = toDocument(page);
  const fault = page.method === 'html' ? undefined : parserErrorIn(result);
  if (fault !== undefined) reportFailure(fault);
  if (result.documentElement.namespaceURI === XHTML) {
    // In an XML document it would make elements in no namespace, which a browser does not show as HTML.
    document.createElement = (name: string) => document.createElementNS(XHTML, name.toLowerCase());
  }
  const nodes = [...result.childNodes].filter((node) => node !== result.doctype);
  document.replaceChildren();
  document.append(...nodes);
  // Scripts that ran during the XML document's own DOMContentLoaded would hear that event twice.
  setTimeout(runScripts);
}

/** Scripts from `DOMParser` never run, so copies take their places, in the order that a parser would run them. */
async function runScripts(): Promise<void> {
  const scripts = [...document.querySelectorAll('script')];
  const isDeferred = ({ type, defer, src }: HTMLScriptElement): boolean => type === 'module' || (defer && src !== '');
  for (const script of [...scripts.filter((each) => !isDeferred(each)), ...scripts.filter(isDeferred)]) {
    const copy = document.createElementNS(script.namespaceURI, 'script') as HTMLScriptElement;
    for (const attribute of script.attributes) copy.setAttributeNode(attribute.cloneNode() as Attr);
    copy.textContent = script.textContent;
    const settled = new Promise((done) => ['load', 'error'].forEach((type) => copy.addEventListener(type, done)));
    script.replaceWith(copy);
    // A script that the browser passes over fires no event.
    const isFetched = copy.src && copy.isConnected && !copy.noModule && /^$|script$|^module$/i.test(copy.type);
    if (isFetched) await settled;
  }
  // The page's scripts wait for events that the XML document has had already.
  document.dispatchEvent(new Event('DOMContentLoaded', { bubbles: true }));
  if (document.readyState === 'complete') dispatchEvent(new Event('load'));
}
