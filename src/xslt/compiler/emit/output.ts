import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import { escapeText } from '../../../dom/write/escape.js';
import { CHUNK_LENGTH } from '../../../dom/write/text-writer.js';
import { type Code, js, sumOf } from './code.js';
import type { FunctionBuilder } from './function-builder.js';

/** Text that is known now, or the name of a string. */
export type Piece = Code | string;

export interface Destination {
  /** The name of a `Receiver`, or with `isString` of a variable to add text to. */
  readonly name: Code;
  readonly isString?: boolean;
  /** The method for which markup is made ready, where the receiver may be one that takes it. */
  readonly method?: 'xml' | 'html';
  /** Inside an element of ready markup: the name of the flag that says whether the receiver took it. */
  readonly direct?: Code;
  /** The namespaces of the enclosing literal element. */
  readonly scope?: NamespaceScope;
}

/**
 * Gathers what a run of instructions writes, both as events and as ready markup, so that all of it becomes one
 * statement. Whatever writes by other means, or opens a block, must `flush` first.
 */
export class Output {
  private markup: Piece[] = [];
  private events: Code[] = [];
  private texts: Piece[] = [];

  constructor(
    readonly f: FunctionBuilder,
    readonly to: Destination,
  ) {}

  /** The output for the content of an element. */
  inside(scope: NamespaceScope | undefined, direct?: Code): Output {
    this.flush();
    return new Output(this.f, { name: this.to.name, method: this.to.method, direct, scope });
  }

  text(piece: Piece, needsNoEscape = false): void {
    if (piece === '') return;
    this.texts.push(piece);
    if (this.to.direct === undefined) return;
    if (needsNoEscape) this.markup.push(piece);
    else
      this.markup.push(typeof piece === 'string' ? escapeText(piece) : this.f.call('escapeText', piece, js`c.budget`));
  }

  /** A statement, and the markup that does the same. */
  event(statement: Code, ...markup: Piece[]): void {
    this.endText();
    this.events.push(statement);
    this.markup.push(...markup);
  }

  /** Markup whose events are given on their own. */
  addMarkup(...markup: Piece[]): void {
    this.markup.push(...markup);
  }

  /** A statement that writes through the receiver in any case. */
  statement(code: Code): void {
    this.flush();
    this.f.line(code);
  }

  /** `then` is a statement that follows the ready markup. */
  flush(then?: Code): void {
    const { f, to } = this;
    this.endText();
    if (this.events.length === 0) return;
    const { events, markup } = this;
    const send = (): void => events.forEach((event) => f.line(event));
    this.events = [];
    this.markup = [];
    if (to.direct === undefined) return send();
    f.block(js`if (${to.direct})`, () => {
      if (markup.length > 0) f.line(js`${to.name}.s += ${sumOf(markup)};`);
      if (then !== undefined) f.line(then);
    });
    f.block(js`else`, send);
  }

  /** Ends a turn of a loop. Ready markup bypasses the receiver, so its length is looked at here. */
  endTurn(): void {
    const { name, direct, isString } = this.to;
    this.flush();
    if (isString) this.f.line(js`${this.f.call('bounded', js`c`, name)};`);
    else if (direct) this.f.line(js`if (${direct} && ${name}.s.length > ${CHUNK_LENGTH}) ${name}.flush();`);
  }

  private endText(): void {
    const { texts, to } = this;
    if (texts.length === 0) return;
    this.texts = [];
    if (to.isString) this.events.push(js`${to.name} += ${sumOf(texts)};`);
    // Escaping a sum would first have to copy it.
    else if (this.f.batch.linker.program.output.method !== 'text') {
      for (const text of texts) this.events.push(js`${to.name}.text(${text});`);
    } else this.events.push(js`${to.name}.text(${sumOf(texts)});`);
  }
}
