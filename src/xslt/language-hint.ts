import { XsltViewError } from '../errors/xslt-view-error.js';

/** Where the 3.0 rules refuse, as a stylesheet runs, what the 1.0 rules convert or recover from. */
const STRICTER =
  /^(?:XPTY0004|FORG000[16]|FOAR000[12]|FODC0002|XTTE1020|XTDE0(?:030|4[123]0|8[2359]0|980)|XTDE1(?:260|425|450)|SE\w\w\d+)$/;

const HINT = `The stylesheet declares a later version, but uses only XSLT 1.0. If it was written for a browser or xsltproc, pass language: '1.0' (--language 1.0 on the command line)`;

/** The same error, with a word on `language` if the stylesheet seems to have been written for the 1.0 rules. */
export function withLanguageHint(error: unknown, isStatic: boolean, fitsVersion1: () => boolean): unknown {
  if (!(error instanceof XsltViewError && (isStatic ? /^[A-Z]{4}\d{4}$/ : STRICTER).test(error.code))) return error;
  if (!fitsVersion1()) return error;
  const { code, reason, file, line, column, frame, path, templates } = error;
  const hinted = new XsltViewError(code, `${reason}. ${HINT}`, { file, line, column, frame, path });
  return templates === undefined ? hinted : Object.assign(hinted, { templates });
}
