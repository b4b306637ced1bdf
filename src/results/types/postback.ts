import { IN_ATTRIBUTE } from '../../dom/write/escaping.js';
import { fail } from '../../errors/fail.js';
import { expandUrl } from '../expand-url.js';
import { expander } from '../expander.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult } from '../result.js';
import { type ActionOptions, actionUrl, fieldsOf, type Params } from '../target.js';

/** The form goes to `location`, or else to the action. */
export interface PostbackOptions extends Partial<ActionOptions> {
  location?: string;
  /** The fields, or the property path of an object that holds them. */
  params?: Params | string;
}

/**
 * A field named `submit` or `forms` would hide the usual way to submit. The script is constant, so a content security
 * policy can allow its hash.
 */
const SCRIPT = 'HTMLFormElement.prototype.submit.call(window.postback)';

function formPage(url: string, fields: [string, string][]): string {
  const inputs = fields.map(
    ([name, value]) => `<input type="hidden" name="${IN_ATTRIBUTE.apply(name)}" value="${IN_ATTRIBUTE.apply(value)}">`,
  );
  return [
    '<!DOCTYPE html>',
    '<html lang="en"><head><meta charset="UTF-8"><title>Continue</title></head><body>',
    `<form id="postback" method="post" action="${IN_ATTRIBUTE.apply(url)}">`,
    ...inputs,
    '<button>Continue</button>',
    `</form><script>${SCRIPT}</script></body></html>`,
  ].join('\n');
}

/**
 * Sends a form that submits itself: a redirect that arrives as a POST.
 *
 * @example postback({ location: '/pay', params: { order: '${order.id}' } })
 */
export function postback(location: string | PostbackOptions): AsyncResult {
  const names = ['location', 'actionName', 'namespace', 'params', 'parse'] as const;
  const options = readOptions(location, { type: 'postback', names });
  if ((options.location === undefined) === (options.actionName === undefined)) {
    fail('INVALID_ARGUMENT', 'The postback result needs either a location or an actionName');
  }
  return defineResult((model, context) => {
    const url =
      options.location === undefined
        ? actionUrl(options as ActionOptions, model, context)
        : expandUrl(options.location, expander(options, model, context));
    return {
      status: 200,
      headers: { 'content-type': 'text/html; charset=UTF-8', 'cache-control': 'no-store' },
      body: formPage(url, fieldsOf(options, model, context)),
    };
  });
}
