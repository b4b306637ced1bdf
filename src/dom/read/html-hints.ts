/** Hints for the commonest mistake, which is HTML where XML is needed. They affect only the wording of messages. */

const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i;

const COMMON_ENTITIES =
  ' nbsp=160 pound=163 sect=167 copy=169 laquo=171 shy=173 reg=174 deg=176 middot=183 raquo=187 times=215 ' +
  'szlig=223 agrave=224 auml=228 ccedil=231 egrave=232 eacute=233 ouml=246 uuml=252 ndash=8211 mdash=8212 ' +
  'lsquo=8216 rsquo=8217 ldquo=8220 rdquo=8221 bull=8226 hellip=8230 euro=8364 trade=8482 larr=8592 rarr=8594';

export function undeclaredEntityCure(reference: string): string {
  const name = reference.slice(1, -1);
  const code = COMMON_ENTITIES.split(' ')
    .find((entry) => entry.startsWith(`${name}=`))
    ?.slice(name.length + 1);
  if (code !== undefined) return `It belongs to HTML, not XML: write &#${code}; instead`;
  const declaration = `<!ENTITY ${reference[0] === '%' ? '% ' : ''}${name} "...">`;
  return `Write the text itself or a character reference, or put ${declaration} in the DOCTYPE`;
}

/** What to add to the message about an element that is left open. */
export function unclosedElementCure(name: string, text: string): string {
  return VOID_ELEMENT.test(name) ? `. HTML allows <${name}> alone, but XML needs <${name}/>` : htmlCure(text);
}

/** What to add to any other message, if the text is an HTML page. */
export function htmlCure(text: string): string {
  const isPage = /^\s*<(!doctype\s+html\s*>|!doctype\s+html\s[^>]*\/\/DTD HTML|html(?![^>]*xmlns)[\s>])/i;
  return isPage.test(text.slice(0, 500))
    ? '. This looks like HTML, which is not XML: convert it to XHTML, or pass a DOM made by an HTML parser'
    : '';
}
