/** Where in a file something stands. Lines and columns start at 1. */
export interface Place {
  file?: string;
  line?: number;
  column?: number;
  /** The lines around the place, with a mark under the column. */
  frame?: string;
}

export interface ErrorDetails extends Place {
  /** The path in the model (`orders[3].total`) or in the source (`/orders/order[4]`). */
  path?: string;
  cause?: unknown;
}

/** The one error that bad input, a bad stylesheet or a passed limit raises. `docs/errors.md` lists the codes. */
export class XsltViewError extends Error {
  readonly code: string;
  declare file?: string;
  declare line?: number;
  declare column?: number;
  /** The lines around the place, with a mark under the column. */
  declare frame?: string;
  /** The path in the model or in the source. */
  declare path?: string;
  /** The templates that were running, innermost first. */
  declare templates?: string[];
  /** @internal The message without its place. */
  declare readonly reason: string;

  constructor(code: string, reason: string, details: ErrorDetails = {}) {
    super(reason, 'cause' in details ? { cause: details.cause } : undefined);
    this.code = code;
    // Bun and Safari give every error the line and column of the JavaScript that made it.
    if (this.line !== undefined) for (const name of ['line', 'column']) Reflect.deleteProperty(this, name);
    Object.defineProperty(this, 'reason', { value: reason });
    this.locate(details);
  }

  /** @internal Adds the location that the thrower could not know. A place or a path that is already set is kept. */
  locate({ file, line, column, frame, path }: ErrorDetails): this {
    if (this.file === undefined && this.line === undefined) {
      for (const [name, value] of Object.entries({ file, line, column, frame })) {
        if (value !== undefined) Object.assign(this, { [name]: value });
      }
    }
    if (path !== undefined) this.path ??= path;
    const place = [this.file, this.line, this.column].filter((part) => part !== undefined).join(':');
    const where = this.file === undefined && place ? `line ${place}` : place;
    const at = this.path && !this.reason.includes(this.path) ? ` (at ${this.path})` : '';
    const message = `${where && `${where}: `}${this.reason}${at}`;
    this.stack = this.stack?.replace(this.message, () => message);
    this.message = message;
    return this;
  }
}

XsltViewError.prototype.name = 'XsltViewError';
