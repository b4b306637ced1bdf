import { exposer } from '../../adapters/model-part.js';
import { fail } from '../../errors/fail.js';
import { convertPage, isFinished } from '../../reports/convert-page.js';
import { CONVERTED_TYPES, isConverted, REPORT_FORMATS, type ReportFormat } from '../../reports/formats.js';
import { checkDelimiter } from '../../reports/tables/csv.js';
import type { Stylesheet } from '../../xslt/stylesheet.js';
import { namedDisposition } from '../content-disposition.js';
import { type Expand, expander } from '../expander.js';
import { pathSegment } from '../interpolate.js';
import { checkHeaders, pageReply, type Reply } from '../reply.js';
import { readOptions } from '../result-options.js';
import { type AsyncResult, defineResult, type ParseOption } from '../result.js';
import { checkView, expandViewOptions, type View, VIEW_OPTIONS, type ViewOptions } from '../view.js';
import { xslt } from './xslt.js';

export interface ReportOptions extends ParseOption, Omit<ViewOptions, 'stream'> {
  /** A view that writes HTML or XSL-FO. Only the format `xml` needs none. */
  stylesheetLocation?: View;
  /** Another name that Struts has for `stylesheetLocation`. */
  location?: View;
  /** `pdf` (the default), `xlsx`, `csv`, `rtf`, `html` or `xml`, in any case; or a `${path}` that gives one. */
  format?: string;
  /** The part of the model to show. */
  exposedValue?: string;
  /** The name that Struts has for `exposedValue`. */
  dataSource?: string;
  /** The name of the file, to which the format is added as its extension. */
  documentName?: string;
  /** `inline` (the default) or `attachment`. */
  contentDisposition?: string;
  /** The separator of the fields of CSV; a comma by default. */
  delimiter?: string;
  status?: number;
}

const OWN_OPTIONS = ['format', 'documentName', 'contentDisposition', 'delimiter'] as const;
/** A report is made from a whole page, so it cannot be streamed. */
const RENDER_OPTIONS = VIEW_OPTIONS.filter((name) => name !== 'stream');
const NAMES = ['stylesheetLocation', ...OWN_OPTIONS, 'exposedValue', 'status', 'parse', ...RENDER_OPTIONS] as const;

const hasPlaceholder = (text: string): boolean => text.includes('{');

function formatNamed(name: string): ReportFormat {
  return (
    REPORT_FORMATS.find((format) => format === name.toLowerCase()) ??
    fail('UNKNOWN_FORMAT', `There is no format ${JSON.stringify(name)}. The formats are ${REPORT_FORMATS.join(', ')}`)
  );
}

/** Options without a placeholder are checked when the result is made, so that a mistake shows at start-up. */
function checkOptions(options: ReportOptions): void {
  const { stylesheetLocation, format = 'pdf', delimiter = ',' } = options;
  const notText = OWN_OPTIONS.find((name) => options[name] !== undefined && typeof options[name] !== 'string');
  if (notText !== undefined) fail('INVALID_ARGUMENT', `The report result needs a string as its ${notText}`);
  if (!hasPlaceholder(format)) formatNamed(format);
  if (!hasPlaceholder(delimiter)) checkDelimiter(delimiter);
  if (stylesheetLocation !== undefined) checkView(stylesheetLocation);
  else if (format.toLowerCase() !== 'xml') fail('INVALID_ARGUMENT', 'The report result needs a stylesheetLocation');
}

function dispositionHeader(options: ReportOptions, format: string, expand: Expand): Record<string, string> {
  const { documentName, contentDisposition } = options;
  if (documentName === undefined && contentDisposition === undefined) return {};
  // A name such as "2026/04" would otherwise lose all before its slash.
  const name = documentName === undefined ? undefined : expand(documentName).replace(/[/\\]/g, '-');
  const fileName = name === undefined || name.toLowerCase().endsWith(`.${format}`) ? name : `${name}.${format}`;
  return checkHeaders({ 'content-disposition': namedDisposition(contentDisposition ?? 'inline', fileName, expand) });
}

/**
 * Sends one view as PDF, XLSX, CSV, RTF, HTML or XML. It is the counterpart of Struts' result for JasperReports.
 *
 * @example report({ stylesheetLocation: 'invoice.xsl', format: 'pdf', documentName: 'invoice-${order.id}' })
 */
export function report(stylesheetLocation: View | ReportOptions): AsyncResult {
  const options = readOptions<ReportOptions>(stylesheetLocation, {
    type: 'report',
    names: NAMES,
    aliases: { location: 'stylesheetLocation', dataSource: 'exposedValue' },
  });
  checkOptions(options);
  const { stylesheetLocation: view, exposedValue, status = 200 } = options;
  const expose = exposer(exposedValue);
  // What the adapters of a compiled stylesheet hide from the page must not show in the XML.
  const adapters = typeof view === 'object' ? view.adapters : undefined;
  const asXml = xslt({ exposedValue, status });

  return defineResult(async (model, context) => {
    const { engine } = context;
    const expand = expander(options, model, context);
    const format = formatNamed(expand(options.format ?? 'pdf'));
    const disposition = dispositionHeader(options, format, expand);
    const named = (reply: Reply): Reply => ({ ...reply, headers: { ...reply.headers, ...disposition } });
    if (format === 'xml')
      return named(await asXml.execute(model, { ...context, adapters: adapters ?? context.adapters }));

    const stylesheet = typeof view === 'string' ? await engine.loadAsync(expand(view, pathSegment)) : view!;
    const renderOptions = expandViewOptions(options, expand);
    const page = stylesheet.serialize({ model: expose(model) }, renderOptions);
    const mediaType = options.output?.['media-type'] ?? stylesheet.output.mediaType;
    if (!isConverted(format)) return named(pageReply(page, mediaType, status, engine));
    if (isFinished(page, mediaType, format))
      return named(pageReply(page, mediaType ?? CONVERTED_TYPES[format], status, engine));

    const body = await convertPage(page, {
      format,
      engine,
      neighbours: (stylesheet as Partial<Stylesheet>).dependencies?.slice(0, 1) ?? [],
      delimiter: checkDelimiter(expand(options.delimiter ?? ',')),
      locale: renderOptions.locale,
      timeZone: renderOptions.timeZone,
    });
    const type = format === 'csv' ? `${CONVERTED_TYPES.csv}; charset=UTF-8` : CONVERTED_TYPES[format];
    return named({ status, headers: { 'content-type': type }, body });
  });
}
