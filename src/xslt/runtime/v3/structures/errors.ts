// fn:error and fn:trace (F&O 3.1 §3), and what `xsl:catch` needs to know of an error (XSLT 3.0 §8.3).
import { QName } from '../../../../dom/qname.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { describeValue } from '../../xdm/describe-value.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { type Atomic, boxQName, EMPTY, isAtomic, type Item, type Sequence } from '../../xdm/items.js';
import type { Render3 } from '../render.js';

export const ERROR_NAMESPACE = 'http://www.w3.org/2005/xqt-errors';

const W3C_CODE = /^(?:XP|XT|XQ|FO|SE)[A-Z]{2}\d{4}$/;
/** The failures of the application's own code. All our other codes stand for a limit or a refusal. */
const CATCHABLE_CODES = ['FUNCTION_FAILED', 'PROPERTY_FAILED', 'ADAPTER_FAILED', 'RESOLVER_FAILED', 'UNKNOWN_FUNCTION'];

/** An error that the stylesheet raised itself. Its fields are private, so that printing it prints no tree. */
export class RaisedError extends XsltViewError {
  readonly #name: QName;
  readonly #value: Sequence;

  constructor(name: QName, reason: string, value: Sequence = EMPTY) {
    super(name.uri === ERROR_NAMESPACE || name.uri === '' ? name.local : `Q{${name.uri}}${name.local}`, reason);
    this.#name = name;
    this.#value = value;
  }

  get qname(): QName {
    return this.#name;
  }

  get value(): Sequence {
    return this.#value;
  }
}

export function raiseError(code?: Atomic<QName>, description?: string, value?: Sequence): never {
  const name = code?.value ?? new QName('FOER0000', ERROR_NAMESPACE, 'err');
  throw new RaisedError(name, description ?? 'The stylesheet called error()', value);
}

export function isCatchable(error: unknown): error is XsltViewError {
  if (!(error instanceof XsltViewError)) return false;
  return error instanceof RaisedError || W3C_CODE.test(error.code) || CATCHABLE_CODES.includes(error.code);
}

export function errorNameOf(error: XsltViewError): QName {
  if (error instanceof RaisedError) return error.qname;
  const { code } = error;
  return W3C_CODE.test(code) ? new QName(code, ERROR_NAMESPACE, 'err') : new QName(code, 'urn:xslt-view', 'view');
}

/** The value of `$err:local`. */
export function errorVariable(error: XsltViewError, local: string): Sequence {
  switch (local) {
    case 'code':
      return boxQName(errorNameOf(error));
    case 'description':
      return error.reason;
    case 'value':
      return error instanceof RaisedError ? error.value : EMPTY;
    case 'module':
      return error.file ?? EMPTY;
    case 'line-number':
      return error.line ?? EMPTY;
    case 'column-number':
      return error.column ?? EMPTY;
    default:
      return EMPTY;
  }
}

const MOST_TRACED = 100;

export function traceItems(c: Render3, items: readonly Item[], label?: string): Sequence {
  const shown = items
    .slice(0, MOST_TRACED)
    .map((item) => (isAtomic(item) ? stringOfAtomic(item) : describeValue(item)));
  if (items.length > MOST_TRACED) shown.push(`and ${items.length - MOST_TRACED} more`);
  c.message(`${label ? `${label}: ` : ''}${shown.length > 0 ? shown.join(', ') : '()'}`);
  return items;
}
