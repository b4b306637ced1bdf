import type { StaticContext } from '../../../runtime/v3/static-context.js';
import type { W3cCode } from '../../../types/raise.js';
import type { ParseHost3 } from '../../../xpath/syntax3.js';
import { refuse } from '../../load/v3/refuse.js';
import type { StyleValue } from '../../load/v3/style-element.js';
import { undeclaredPrefix } from '../../load/v3/values.js';

/** Gives the parser the namespaces of a place in a stylesheet, and reports errors at that place. */
export class XPathSite implements ParseHost3 {
  readonly elementNamespace: string;

  constructor(
    protected readonly written: StyleValue,
    private readonly context: StaticContext,
    private readonly syntaxCode: W3cCode = 'XPST0003',
  ) {
    this.elementNamespace = context.elementNamespace;
  }

  resolvePrefix(prefix: string, offset: number): string {
    return this.context.namespaces.lookup(prefix) ?? this.reject('XPST0081', undeclaredPrefix(prefix), offset);
  }

  syntaxError(reason: string, offset: number): never {
    this.reject(this.syntaxCode, reason, offset);
  }

  reject(code: W3cCode, reason: string, offset: number): never {
    const { source, value } = this.written;
    // Text and the value of a shadow attribute have no place of their own, so the message quotes them.
    if (source.nameKey.startsWith('@') && source.stringValue() === value) refuse(this.written, code, reason, offset);
    refuse(this.written, code, `${reason} (in "${value.slice(Math.max(offset - 30, 0), offset + 30).trim()}")`);
  }
}
