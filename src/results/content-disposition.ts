import contentDisposition from 'content-disposition';
import { fail } from '../errors/fail.js';
import { encodeComponent } from './expand-url.js';
import type { Expand } from './expander.js';

const FILE_NAME = /^filename\s*=\s*(?:"([^"]*)"|([^"]*))$/i;

/** RFC 8187 §3.2.1 allows fewer characters than a URL does. */
const encodeValue = (value: string): string =>
  encodeComponent(value).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** The `filename` parameter for any name, and `filename*` after it if the name is not plain ASCII. */
function fileNameParameters(given: string, hasExtended: boolean): string {
  const name = given.toWellFormed();
  if (/[\r\n]/.test(name)) fail('INVALID_HEADER', 'The header content-disposition cannot hold a line break');
  // Clients disagree on the bytes above ASCII in `filename`, so those go into `filename*` alone.
  const header = contentDisposition(name, { type: 'inline', fallback: name.replace(/[^ -~]/gu, '_') });
  const parameters = header.slice('inline; '.length);
  return hasExtended ? parameters.replace(/; filename\*=[^"]*$/, '') : parameters;
}

/**
 * Fills in a `Content-Disposition`. The file name is taken out and written anew, so that no value can end its quotes
 * and any script survives. Struts lets the type be left out, which RFC 6266 does not; browsers then assume `inline`.
 */
export function dispositionOf(template: string, expand: Expand): string {
  const parts = (template.match(/(?:"[^"]*"|[^;])+/g) ?? []).map((part) => part.trim()).filter(Boolean);
  if (parts[0]?.includes('=')) parts.unshift('inline');
  const hasExtended = parts.some((part) => /^filename\*/i.test(part));
  const filled = parts.map((part) => {
    const [found, quoted, bare] = FILE_NAME.exec(part) ?? [];
    return found ? fileNameParameters(expand(quoted ?? bare), hasExtended) : expand(part, encodeValue);
  });
  return filled.join('; ');
}

/** As `dispositionOf`, with a file name that is filled in already. A name that the template has itself wins. */
export function namedDisposition(template: string, fileName: string | undefined, expand: Expand): string {
  const header = dispositionOf(template, expand);
  return fileName === undefined || /;\s*filename/i.test(header)
    ? header
    : `${header}; ${fileNameParameters(fileName, false)}`;
}
