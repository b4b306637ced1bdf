// `xsl:try`, `xsl:message`, and the errors of modes.
import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { QName } from '../../../../dom/qname.js';
import { trimSpace } from '../../../../dom/white-space.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { raise } from '../../../types/raise.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { describeValue } from '../../xdm/describe-value.js';
import { flattenArrays } from '../../xdm/flatten.js';
import { isAtomic, isNode, type Item, type Sequence } from '../../xdm/items.js';
import { givenName } from '../given-names.js';
import type { Render3 } from '../render.js';
import { ERROR_NAMESPACE, errorNameOf, isCatchable, RaisedError } from '../structures/errors.js';
import { documentOf } from '../write/document-of.js';
import type { Recorder } from '../write/recorder.js';

/** Passes on what a stylesheet may not catch, and gives the rest its place. */
export function caughtError(c: Render3, thrown: unknown, at?: number): XsltViewError {
  if (!isCatchable(thrown) || c.fatal.has(thrown)) throw thrown;
  return at === undefined ? thrown : thrown.locate(c.compiled.place(at));
}

export const failedMatch = (): boolean => false;
export const failedMessage = (error: XsltViewError): Sequence => `The message failed: ${error.reason}`;
export const errorOfOutcome = (outcome: XsltViewError | Recorder): XsltViewError | undefined =>
  outcome instanceof XsltViewError ? outcome : outcome.refusal;

export function rethrow(error: XsltViewError): never {
  throw error;
}

/** `tests` are expanded names, `*`, `*:local` and `{uri}*`. */
export function isCaught(error: XsltViewError, tests: readonly string[]): boolean {
  const { key, uri, local } = errorNameOf(error);
  return tests.some((test) => test === '*' || test === key || test === `*:${local}` || test === `{${uri}}*`);
}

function textOfMessage(items: Sequence): string {
  let text = '';
  let afterValue = false;
  for (const item of flattenArrays(items)) {
    if (afterValue && !isNode(item)) text += ' ';
    text += isNode(item) ? item.stringValue() : isAtomic(item) ? stringOfAtomic(item) : describeValue(item);
    afterValue = !isNode(item);
  }
  return text;
}

/** The value of `$err:value` (XSLT 3.0 §8.3). A message with what no document can hold gives only its text. */
function documentOfMessage(c: Render3, items: Sequence, text: string): Sequence {
  try {
    return documentOf(c, items);
  } catch (error) {
    if (!isCatchable(error)) throw error;
    return documentOf(c, text);
  }
}

function codeOfMessage(given: string | undefined, scope: NamespaceScope, usual: string): QName {
  try {
    if (given !== undefined) return givenName(given, scope, 'XTMM9000');
  } catch (error) {
    if (!(error instanceof XsltViewError)) throw error;
  }
  return new QName(usual, ERROR_NAMESPACE, 'err');
}

export function sendMessage(
  c: Render3,
  items: Sequence,
  terminate = 'no',
  code: string | undefined,
  scope: NamespaceScope,
  usual: string,
): void {
  const stops = ['yes', 'true', '1', 'no', 'false', '0'].indexOf(trimSpace(terminate));
  if (stops < 0) raise('XTDE0030', `terminate must be "yes" or "no", not "${terminate}"`);
  const text = textOfMessage(items);
  c.message(text);
  if (stops >= 3) return;
  const reason = `The stylesheet stopped: ${text.trim()}`;
  throw new RaisedError(codeOfMessage(code, scope, usual), reason, documentOfMessage(c, items, text));
}

const noMatch = (item: Item, mode: string): string =>
  `No template ${mode && `of the mode "${mode}" `}matches ${describeValue(item)}`;

export function failOnNoMatch(item: Item, mode: string): never {
  raise('XTDE0555', noMatch(item, mode));
}

export function warnOnNoMatch(c: Render3, item: Item, mode: string): void {
  c.warn(noMatch(item, mode));
}
