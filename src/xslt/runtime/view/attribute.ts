import { intern, QName } from '../../../dom/qname.js';
import { fail } from '../../../errors/fail.js';

/**
 * What would end the name or the tag for a parser of HTML (HTML §13.1.2.3), or start a reference or a template. `{`
 * would also pass for the start of an expanded name.
 */
const UNFIT = /^$|^xmlns(?::|$)|[\s\p{C}"'`<>/=&{}]/iu;

/** The name of a `view:attribute`, which is written as it is. */
export function htmlAttributeName(text: string): QName {
  if (UNFIT.test(text)) fail('INVALID_NAME', `${JSON.stringify(text)} cannot be the name of an attribute in HTML`);
  return new QName(intern(text));
}
