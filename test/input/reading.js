import { parseDocument } from '../../src/dom/read/parse-document.js';
import { fail } from '../../src/errors/fail.js';
import { resolveLimits } from '../../src/errors/limits.js';
import { XsltViewError } from '../../src/errors/xslt-view-error.js';
import { decodeLegacy } from '../../src/xslt/loader/charsets.js';

/** With `files`, those are the external entities, by their path from the document. */
export function parse(source, { files, limits, ...options } = {}) {
  const readExternal = (systemId, base) => {
    const baseUri = URL.canParse(systemId, base) ? new URL(systemId, base).href : '';
    const file = baseUri.replace('file:///', '');
    return Object.hasOwn(files, file) ? { content: files[file], baseUri, file } : fail('FILE_NOT_FOUND', `No ${file}`);
  };
  const origin = { baseUri: 'file:///doc.xml', file: 'doc.xml' };
  const settings = { limits: resolveLimits(limits), decodeLegacy, readExternal: files && readExternal };
  return parseDocument(source, { ...origin, ...settings, ...options });
}

/** A tree in a notation that escapes nothing: `a[x=1]("text" b())`. */
export function outline(node) {
  if (node.kind === 3) return `"${node.stringValue()}"`;
  if (node.kind === 7 || node.kind === 8) return `${node.nameKey}(${node.stringValue()})`;
  const kids = node.kids().map(outline).join(' ');
  const attributes = node.attrs().map((attribute) => `[${attribute.nameKey.slice(1)}=${attribute.stringValue()}]`);
  return node.kind === 9 ? kids : `${node.nameKey}${attributes.join('')}(${kids})`;
}

/** The `XsltViewError` that `action` must throw. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof XsltViewError) return error;
    throw error;
  }
  throw new Error('It was not refused');
}
