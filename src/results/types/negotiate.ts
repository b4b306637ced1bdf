import { report } from '#report';
import { fail } from '../../errors/fail.js';
import { CONVERTED_TYPES, isConverted } from '../../reports/formats.js';
import type { Reply } from '../reply.js';
import { mergeVary, preferredType, requestPath } from '../request.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult, isResult, type ParseOption, type Result } from '../result.js';
import { type View, VIEW_OPTIONS, type ViewOptions } from '../view.js';
import { json } from './json.js';
import { asResult, xslt } from './xslt.js';

export interface NegotiateOptions extends ParseOption, ViewOptions {
  /** The stylesheet for HTML. Without it, XML and JSON are offered. */
  stylesheetLocation?: View;
  /** The part of the model that those three formats show. */
  exposedValue?: string;
  /** The status of those three formats. */
  status?: number;
  /**
   * Results by extension or media type, which join or replace the three. `false` takes one away. For `csv`, `xlsx`,
   * `pdf` and `rtf`, `true` is a report from the stylesheet for HTML.
   */
  formats?: Readonly<Record<string, Result | View | boolean>>;
}

const MEDIA_TYPES = new Map([
  ['html', ['text/html']],
  ['xml', ['application/xml', 'text/xml']],
  ['json', ['application/json']],
  ['txt', ['text/plain']],
  ['rss', ['application/rss+xml']],
  ['atom', ['application/atom+xml']],
  ['svg', ['image/svg+xml']],
  ...Object.entries(CONVERTED_TYPES).map(([format, type]): [string, string[]] => [format, [type]]),
]);

function resultOf(format: string, given: View | true, ofPage: NegotiateOptions): Result {
  const { stylesheetLocation, exposedValue, status, parse, params, locale, timeZone } = ofPage;
  const shared = { exposedValue, status, parse, params, locale, timeZone };
  if (given !== true) {
    // A stylesheet that is given for CSV writes that itself.
    const isReport = isConverted(format) && format !== 'csv';
    return isReport
      ? report({ ...shared, stylesheetLocation: given, format })
      : xslt({ ...shared, stylesheetLocation: given });
  }
  if (!isConverted(format) || stylesheetLocation === undefined) {
    fail(
      'INVALID_ARGUMENT',
      `The format "${format}" needs a stylesheet or a result. true stands for a report from stylesheetLocation`,
    );
  }
  return report({ ...ofPage, format });
}

function offersOf({ formats, ...ofPage }: NegotiateOptions): Map<string, Result> {
  const { stylesheetLocation, exposedValue, status } = ofPage;
  const all = {
    html: stylesheetLocation !== undefined && xslt(ofPage),
    xml: xslt({ exposedValue, status }),
    json: json({ root: exposedValue, status }),
    ...formats,
  };
  const offers = new Map<string, Result>();
  for (const [format, given] of Object.entries<Result | View | boolean>(all)) {
    if (given === false) continue;
    if (!MEDIA_TYPES.has(format) && !format.includes('/')) {
      fail('INVALID_ARGUMENT', `"${format}" is no media type, and none of ${[...MEDIA_TYPES.keys()].join(', ')}`);
    }
    offers.set(format, isResult(given) ? asResult(given) : resultOf(format, given, ofPage));
  }
  return offers;
}

/**
 * Shows one model as HTML, XML or JSON, by the extension of the URL or else by `Accept`.
 *
 * @example negotiate('messages.xsl')
 */
export function negotiate(stylesheetLocation: View | NegotiateOptions = {}): AsyncResult {
  const names = ['stylesheetLocation', 'exposedValue', 'status', 'formats', 'parse', ...VIEW_OPTIONS] as const;
  const options = readOptions<NegotiateOptions>(stylesheetLocation, { type: 'negotiate', names });
  const offers = offersOf(options);
  // Whatever the adapters of a compiled stylesheet hide from the page must also be hidden in the other formats.
  const adapters = typeof options.stylesheetLocation === 'object' ? options.stylesheetLocation.adapters : undefined;
  const byType = new Map(
    [...offers].flatMap(([format, result]) => (MEDIA_TYPES.get(format) ?? [format]).map((type) => [type, result])),
  );
  const types = [...byType.keys()];
  const notAcceptable = (): Reply => ({
    status: 406,
    headers: { 'content-type': 'text/plain; charset=UTF-8' },
    body: `Not Acceptable. This resource is available as ${types.join(', ')}.\n`,
  });

  return defineResult(async (model, given) => {
    const context = { ...given, adapters };
    const { request } = context;
    if (request === undefined) fail('INVALID_ARGUMENT', 'The negotiate result needs the request');
    const extension = /\.(\w+)$/.exec(requestPath(request))?.[1].toLowerCase() ?? '';
    if (MEDIA_TYPES.has(extension)) return offers.get(extension)?.execute(model, context) ?? notAcceptable();

    const chosen = byType.get(preferredType(request, types) ?? '');
    const reply = (await chosen?.execute(model, context)) ?? notAcceptable();
    return { ...reply, headers: { ...reply.headers, vary: mergeVary(reply.headers.vary, 'Accept') } };
  });
}
