import type { QName } from '../../../../dom/qname.js';
import { raise, type W3cCode } from '../../../types/raise.js';
import { describeValue } from '../../xdm/describe-value.js';
import type { Item } from '../../xdm/items.js';

/** `name` is that of an attribute, or the prefix of a namespace node. */
function describe(name: QName | string): string {
  return typeof name === 'string' ? `The namespace node "${name}"` : `The attribute "${name.lexical}"`;
}

export function refuseAfterChild(name: QName | string): never {
  raise('XTDE0410', `${describe(name)} comes after the text or a child of its element. Write it first`);
}

export function refuseInDocument(name: QName | string, code: W3cCode = 'XTDE0420'): never {
  raise(code, `${describe(name)} is written outside any element. For its value, use xsl:value-of or string()`);
}

export function refuseFunction(item: Item, code: W3cCode = 'XTDE0450'): never {
  raise(code, `A tree cannot hold ${describeValue(item)}. To write it, use serialize() or the output method json`);
}
