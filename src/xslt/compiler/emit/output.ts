import type { NamespaceScope } from '../../../dom/namespace-scope.js';
import { IN_TEXT } from '../../../dom/write/escaping.js';
import type { Prepared } from '../../../dom/write/output-settings.js';
import { type Code, js } from './code.js';
import type { FunctionBuilder } from './function-builder.js';
import { type Piece, textOf } from './pieces.js';
import { escaped, markedText, type ReadyPart, writeReady } from './ready-markup.js';

export interface Destination {
  /** The name of a `Receiver`, or with `isString` of a variable to add text to. */
  readonly name: Code;
  readonly isString?: boolean;
  /** The method for which markup is made ready, where the receiver may be one that takes it. */
  readonly method?: Prepared;
  /** Inside an element of ready markup: the name of the flag that says whether the receiver took it. */
  readonly direct?: Code;
  /** The namespaces of the enclosing literal element. */
  readonly scope?: NamespaceScope;
}

/**
 * Gathers what a run of instructions writes, both as events and as ready markup, so that one test chooses
 * between them. Whatever writes by other means, or opens a block, must `flush` first.
 */
export class Output {
  /** Set inside an element of ready markup that holds only text. */
  isInLeaf = false;
  private markup: ReadyPart[] = [];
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

  /** Whether text may go out as ready markup here. */
  get prints(): boolean {
    return this.to.direct !== undefined;
  }

  text(piece: Piece): void {
    if (piece === '') return;
    this.texts.push(piece);
    if (this.prints) this.markup.push(this.isInLeaf ? escaped(piece, IN_TEXT) : markedText(piece, this.f));
  }

  /** A statement, and the markup that does the same. */
  event(statement: Code, ...markup: ReadyPart[]): void {
    this.endText();
    this.events.push(statement);
    this.markup.push(...markup);
  }

  /** Markup whose events are given on their own. */
  addMarkup(...markup: ReadyPart[]): void {
    this.markup.push(...markup);
  }

  /** A statement that writes through the receiver in any case. */
  statement(code: Code): void {
    this.flush();
    this.f.line(code);
  }

  flush(): void {
    const { f, to } = this;
    this.endText();
    if (this.events.length === 0) return;
    const { events, markup } = this;
    const send = (): void => events.forEach((event) => f.line(event));
    this.events = [];
    this.markup = [];
    if (to.direct === undefined) return send();
    f.block(js`if (${to.direct})`, () => writeReady(markup, to.name, f));
    f.block(js`else`, send);
  }

  /** Ends an iteration of a loop. A string has no receiver to check its length, so that is checked here. */
  endTurn(): void {
    this.flush();
    if (this.to.isString) this.f.line(js`${this.f.call('bounded', js`c`, this.to.name)};`);
  }

  private endText(): void {
    const { texts, to } = this;
    if (texts.length === 0) return;
    this.texts = [];
    if (to.isString) this.events.push(js`${to.name} += ${textOf(texts)};`);
    // Escaping a concatenation would first have to copy it.
    else if (this.f.batch.linker.program.output.method !== 'text') {
      for (const text of texts) this.events.push(js`${to.name}.text(${textOf([text])});`);
    } else this.events.push(js`${to.name}.text(${textOf(texts)});`);
  }
}
