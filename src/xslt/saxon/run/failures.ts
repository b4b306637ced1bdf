import { describeThrown } from '../../../errors/fail.js';
import { XsltViewError } from '../../../errors/xslt-view-error.js';
import { explainExhaustion } from '../../runtime/exhaustion.js';
import type { Raise } from './bridge-node.js';
import { lineOfErrorCall } from './error-line.js';
import type { Program } from './program.js';
import type { SaxonApi, SaxonError } from './saxon-api.js';

/** How SaxonJS reports that a JavaScript function threw. It drops what was thrown. */
const CALL_FAILED = 'SXJS0007';

/** Carries errors of ours through SaxonJS, and turns those of SaxonJS into ours. */
export class Failures {
  private last: XsltViewError | undefined = undefined;
  /** What ends the render even if the stylesheet, or SaxonJS, has caught it. */
  private fatal: { thrown: unknown } | undefined = undefined;

  constructor(
    private readonly saxon: SaxonApi,
    private readonly program: Program,
  ) {}

  /** As an error of its own, SaxonJS gives it a line, and lets `xsl:try` and `doc-available()` catch it. */
  readonly raise: Raise = (thrown) => {
    const error = explainExhaustion(thrown);
    if (!(error instanceof XsltViewError)) throw error;
    this.last = error;
    if (error.code === 'LIMIT_EXCEEDED') this.fatal ??= { thrown: error };
    throw new this.saxon.XError(error.reason, error.code === 'FILE_NOT_FOUND' ? 'FODC0002' : error.code);
  };

  /** `work`, for SaxonJS to call. */
  guarded<Arguments extends unknown[], Result>(work: (...args: Arguments) => Result): (...args: Arguments) => Result {
    return (...args) => {
      try {
        return work(...args);
      } catch (thrown) {
        return this.raise(thrown);
      }
    };
  }

  /** SaxonJS ignores what the receiver of a message throws. */
  receiver(onMessage: (text: string) => void): (text: string) => void {
    return (text) => {
      try {
        if (this.fatal === undefined) onMessage(text);
      } catch (thrown) {
        this.fatal ??= { thrown };
      }
    };
  }

  throwIfFatal(): void {
    if (this.fatal !== undefined) throw this.fatal.thrown;
  }

  explain(thrown: unknown): unknown {
    const { code, xsltLineNr } = Object(thrown) as SaxonError;
    const line = Number(xsltLineNr ?? 0);
    const place = this.program.place(line);
    if (this.fatal !== undefined) {
      return this.fatal.thrown instanceof XsltViewError ? this.fatal.thrown.locate(place) : this.fatal.thrown;
    }
    const message = describeThrown(thrown);
    const isOurs = this.last !== undefined && (code === CALL_FAILED || message.includes(this.last.reason));
    const known = isOurs && this.last!.code !== 'FILE_NOT_FOUND' ? this.last : explainExhaustion(thrown);
    if (known instanceof XsltViewError) return known.locate(place);
    if (!(thrown instanceof this.saxon.XError)) {
      return new XsltViewError('SAXON_FAILED', `SaxonJS failed: ${message}`, { ...place, cause: thrown });
    }
    // The SaxonJS error is not kept as the `cause`, since it holds the compiled stylesheet and prints as megabytes.
    const w3cCode = String(code ?? 'FOER0000').replace(/^Q\{(?:http:\/\/www\.w3\.org\/2005\/xqt-errors)?\}/, '');
    const isRaised = w3cCode === 'FOER0000' || w3cCode.startsWith('Q{');
    const raisedAt = isRaised ? this.program.place(lineOfErrorCall(this.program.sef, line)) : place;
    return new XsltViewError(w3cCode, message, raisedAt);
  }
}
