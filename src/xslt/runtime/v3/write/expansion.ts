import { raise } from '../../../types/raise.js';
import type { SerializationSettings } from './settings.js';
import { inNormalForm } from '../text/normal-form.js';

type Write = (text: string) => void;

/** Character maps and Unicode normalization, which come before escaping (Serialization 3.1 §4). */
export class Expansion {
  private readonly mapped: RegExp | undefined;

  private constructor(
    private readonly map: ReadonlyMap<string, string> | undefined,
    private readonly form: string,
  ) {
    const codes = [...(map?.keys() ?? [])].map((character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
    this.mapped = codes.length === 0 ? undefined : new RegExp(`[${codes.join('')}]`, 'gu');
  }

  /** `undefined` if text stays as it is. */
  static of({ characterMap, normalizationForm = 'none' }: SerializationSettings): Expansion | undefined {
    if (!/^(?:NFK?[CD]|fully-normalized|none)$/.test(normalizationForm)) {
      raise('SESU0011', `The normalization form "${normalizationForm}" is unknown. Use NFC, NFD, NFKC, NFKD or none`);
    }
    return characterMap || normalizationForm !== 'none' ? new Expansion(characterMap, normalizationForm) : undefined;
  }

  normalize(text: string): string {
    if (this.form === 'none') return text;
    if (this.form !== 'fully-normalized') return inNormalForm(text, this.form);
    if (/^\p{M}/u.test(text)) raise('SERE0012', 'Fully normalized text cannot start with a combining character');
    return text.normalize('NFC');
  }

  /** Hands each stretch of the text to `escaped`, and each replacement between them to `raw`. */
  write(text: string, escaped: Write, raw: Write): void {
    let done = 0;
    for (const found of this.mapped === undefined ? [] : text.matchAll(this.mapped)) {
      escaped(this.normalize(text.slice(done, found.index)));
      raw(this.map!.get(found[0])!);
      done = found.index + found[0].length;
    }
    escaped(this.normalize(text.slice(done)));
  }

  /** Whether a replacement in this text holds a double quote. */
  bringsQuote(text: string): boolean {
    if (this.mapped === undefined) return false;
    for (const [found] of text.matchAll(this.mapped)) if (this.map!.get(found)!.includes('"')) return true;
    return false;
  }
}
