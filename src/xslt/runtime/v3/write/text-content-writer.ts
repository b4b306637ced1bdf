import { TextWriter } from '../../../../dom/write/text-writer.js';
import type { Render } from '../../render.js';
import { ContentWriter } from './content-writer.js';

/** Gives the string value of a document, without building it. */
export class TextContentWriter extends ContentWriter {
  private readonly out: TextWriter;

  constructor(render: Render) {
    super();
    this.out = new TextWriter(render.budget);
  }

  get length(): number {
    return this.out.length;
  }

  drain(): string {
    return this.out.drain();
  }

  finish(): string {
    return this.out.finish();
  }

  protected addElement(): void {}

  protected endElement(): void {}

  protected addText(text: string): void {
    this.out.text(text);
  }
}
