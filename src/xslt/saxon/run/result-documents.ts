import { fail } from '../../../errors/fail.js';
import { XsltViewError } from '../../../errors/xslt-view-error.js';
import type { Job } from '../../executable.js';
import { finishOutput } from './finish-output.js';
import type { OutputFormat, OutputFormats } from './output-formats.js';
import type { TransformOptions } from './saxon-api.js';

/** What SaxonJS made of a result: its text, or its tree. */
export interface Result {
  readonly content: unknown;
  readonly format: OutputFormat;
}

/** Gathers what `xsl:result-document` makes. None is handed over until the render has succeeded. */
export class ResultDocuments {
  private readonly results = new Map<string, Result>();
  private length = 0;

  constructor(
    private readonly job: Job,
    private readonly formats: OutputFormats,
  ) {}

  /** One without an `href` is the principal result. */
  get principal(): Result | undefined {
    return this.results.get('');
  }

  /** SaxonJS tries its callback with a string before it starts. */
  static hrefOf(uri: URL | string): string {
    if (typeof uri === 'string') return '';
    return uri.searchParams.has('namespaces') ? (uri.searchParams.get('href') ?? '') : uri.pathname.slice(1);
  }

  readonly save: ReturnType<TransformOptions['deliverResultDocument']>['save'] = (uri, content) => {
    const { options, budget } = this.job;
    const href = ResultDocuments.hrefOf(uri);
    if (href !== '' && options.onDocument === undefined && options.onSerializedDocument === undefined) {
      fail('NO_DOCUMENT_HANDLER', `The stylesheet writes "${href}". Pass onDocument to receive it`);
    }
    if (this.results.has(href)) throw new XsltViewError('XTDE1490', `Two result documents have the href "${href}"`);
    if (typeof content === 'string') budget.allowLength((this.length += content.length));
    this.results.set(href, { content, format: this.formats.fromQuery(uri.searchParams) });
  };

  deliver(): void {
    const { options, environment } = this.job;
    const finished = [...this.results]
      .filter(([href]) => href !== '')
      .map(([href, { content, format }]) => ({
        href,
        document: finishOutput(String(content ?? ''), format, environment.findCharset(format.encoding)),
      }));
    for (const { href, document } of finished) {
      if (options.onSerializedDocument !== undefined) options.onSerializedDocument(href, document);
      else options.onDocument!(href, document.text);
    }
  }
}
