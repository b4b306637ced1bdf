import { TextWriter } from './text-writer.js';

/** Gathers the value of an attribute. An element is ignored with its content: the recovery of XSLT 1.0 §7.1.3. */
export class ValueWriter extends TextWriter {
  private depth = 0;

  override start(): void {
    this.depth++;
  }

  override end(): void {
    this.depth--;
  }

  override text(text: string): void {
    if (this.depth === 0) super.text(text);
  }
}
