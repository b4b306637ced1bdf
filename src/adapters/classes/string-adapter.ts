import { parseDocument } from '../../dom/read/parse-document.js';
import { asDom } from '../../dom/w3c/bases.js';
import { isBlank } from '../../dom/white-space.js';
import { fail } from '../../errors/fail.js';
import { scalarText } from '../scalar-text.js';
import { CUSTOM, SCALAR } from '../traits.js';
import { AbstractAdapterElement, type AdapterChild } from './abstract-adapter-element.js';

/**
 * Shows a value as text.
 *
 * @example
 * class YearAdapter extends StringAdapter {
 *   getStringValue() { return `${this.getPropertyValue().getFullYear()}`; }
 * }
 */
export class StringAdapter extends AbstractAdapterElement {
  /** Parse the text as an XML document, and show its root element. No external entity is ever read. */
  declare parseStringAsXML: boolean;

  getStringValue(): string {
    return scalarText(this.getPropertyValue());
  }

  override buildChildAdapters(): AdapterChild[] {
    const text = this.adapterText();
    if (!this.parseStringAsXML || isBlank(text)) return [text];
    return [asDom(parseDocument(text, { limits: this.adaptation.limits }))];
  }

  /** @internal */
  override openAdapter(): number {
    const plain = !this.parseStringAsXML && this.buildChildAdapters === StringAdapter.prototype.buildChildAdapters;
    return plain ? SCALAR : CUSTOM;
  }

  /** @internal */
  override adapterText(): string {
    const text: unknown = this.getStringValue() ?? '';
    if (typeof (text as Promise<string>).then === 'function') throw new TypeError('The text cannot be a promise');
    return scalarText(text);
  }
}

// The default is on the prototype, so that a subclass may override it with a field, in its constructor or with a
// getter.
StringAdapter.prototype.parseStringAsXML = false;

/**
 * An adapter that shows a value as the text that a function makes of it.
 *
 * @example factory.registerAdapterType(Boolean, textAdapter((value) => (value ? 'yes' : 'no')));
 */
export function textAdapter<T>(toText: (value: T) => string): new () => StringAdapter {
  if (typeof toText !== 'function') fail('INVALID_ARGUMENT', 'textAdapter takes a function');
  return class TextAdapter extends StringAdapter {
    override getStringValue(): string {
      return toText(this.getPropertyValue() as T);
    }
  };
}
