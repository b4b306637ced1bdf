import type { DecimalFormat } from './decimal-format.js';
import { checkPictureLength, failPicture } from './picture-errors.js';

/** What stands around the digits of numbers of one sign. */
export interface Affixes {
  prefix: string;
  suffix: string;
  /** 100 with a percent sign, 1000 with a per-mille sign. */
  multiplier: number;
}

interface Layout {
  minInteger: number;
  minFraction: number;
  maxFraction: number;
  /** 0 for no grouping. */
  groupSize: number;
  /** The picture's digits end in the decimal separator, which is then always written. */
  bareSeparator: boolean;
}

/** A parsed pattern of `format-number`. */
export interface Picture extends Readonly<Layout> {
  readonly positive: Affixes;
  readonly negative: Affixes;
  /** Ten to the power of `maxFraction`. */
  readonly scale: number;
  /** The code point of the digit zero. */
  readonly zero: number;
}

/** Reads the notation of JDK 1.1's `DecimalFormat`, to which XSLT 1.0 §12.3 refers. */
class PictureReader {
  private readonly chars: string[];
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly format: DecimalFormat,
  ) {
    this.chars = [...text];
  }

  read(): Picture {
    const [positive, layout] = this.subpicture();
    let negative = ++this.at < this.chars.length ? this.subpicture()[0] : positive;
    if (this.at < this.chars.length) failPicture(this.text, `has more than one "${this.format.patternSeparator}"`);
    if (negative.prefix === positive.prefix && negative.suffix === positive.suffix) {
      negative = { ...positive, prefix: this.format.minusSign + positive.prefix };
    } else if (negative.multiplier === 1) {
      negative.multiplier = positive.multiplier;
    }
    const zero = this.format.zeroDigit.codePointAt(0) ?? 48;
    return { ...layout, positive, negative, scale: Number(`1e${layout.maxFraction}`), zero };
  }

  private subpicture(): [Affixes, Layout] {
    const affixes = { prefix: '', suffix: '', multiplier: 1 };
    affixes.prefix = this.affix(affixes, false);
    const layout = this.digits();
    affixes.suffix = this.affix(affixes, true);
    return [affixes, layout];
  }

  private isDigit(char: string): boolean {
    return char === this.format.digit || char === this.format.zeroDigit;
  }

  private isNumeric(char: string): boolean {
    return this.isDigit(char) || char === this.format.decimalSeparator || char === this.format.groupingSeparator;
  }

  private affix(affixes: Affixes, isSuffix: boolean): string {
    const { chars, format } = this;
    let text = '';
    let quoted = false;
    for (; this.at < chars.length; this.at++) {
      const char = chars[this.at];
      if (!quoted && (char === format.patternSeparator || (!isSuffix && this.isNumeric(char)))) break;
      if (char === "'") {
        if (chars[this.at + 1] === "'") text += chars[this.at++];
        else quoted = !quoted;
        continue;
      }
      text += char;
      if (quoted) continue;
      if (this.isDigit(char)) failPicture(this.text, `has "${char}" after its digits have ended. Quote it: '${char}'`);
      if (char === format.percent || char === format.perMille) {
        if (affixes.multiplier !== 1) failPicture(this.text, 'has more than one percent or per-mille sign');
        affixes.multiplier = char === format.percent ? 100 : 1000;
      }
    }
    if (quoted) failPicture(this.text, "has a quote that is not closed. Write '' for an apostrophe");
    return text;
  }

  private digits(): Layout {
    const { decimalSeparator, groupingSeparator, zeroDigit } = this.format;
    const start = this.at;
    while (this.at < this.chars.length && this.isNumeric(this.chars[this.at])) this.at++;
    const chars = this.chars.slice(start, this.at);
    let point = chars.indexOf(decimalSeparator);
    if (point !== chars.lastIndexOf(decimalSeparator)) {
      if (decimalSeparator !== groupingSeparator) failPicture(this.text, `has more than one "${decimalSeparator}"`);
      point = -1;
    }
    const integer = point < 0 ? chars : chars.slice(0, point);
    const fraction = point < 0 ? [] : chars.slice(point + 1).filter((char) => this.isDigit(char));
    const lastGroup = integer.lastIndexOf(groupingSeparator);
    const minFraction = fraction.lastIndexOf(zeroDigit) + 1;
    return {
      minInteger: integer.filter((char) => char === zeroDigit).length,
      // ".##" means ".0#".
      minFraction: integer.length === 0 && fraction.length > 0 ? Math.max(1, minFraction) : minFraction,
      maxFraction: fraction.length,
      groupSize: lastGroup < 0 ? 0 : integer.length - lastGroup - 1,
      bareSeparator: point >= 0 && fraction.length === 0,
    };
  }
}

export function parsePicture(text: string, format: DecimalFormat): Picture {
  checkPictureLength(text);
  return new PictureReader(text, format).read();
}
