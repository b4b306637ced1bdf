// How parse-json() and json-to-xml() treat escapes (F&O 3.1 §17.5.1).
import { JsonScanner } from '../../../../dom/read/json-scanner.js';
import type { Place } from '../../../../errors/xslt-view-error.js';
import { raise } from '../../../types/raise.js';
import type { ItemType, SequenceType } from '../../../types/sequence-type.js';
import type { FunctionItem } from '../../xdm/function-item.js';
import { itemsOf, textOf } from '../../xdm/items.js';
import type { XdmMap } from '../../xdm/map.js';
import type { Render3 } from '../render.js';
import { flagOption, optionOf } from './options.js';

/* eslint-disable no-control-regex -- JSON escapes these characters */
export const NOT_IN_XML = /[\0-\x08\v\f\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/gu;
const SPECIAL = /[\0-\x1F\x7F-\x9F\\\uD800-\uDFFF\uFFFE\uFFFF]/gu;
/* eslint-enable no-control-regex */

const STRING: SequenceType = { item: { type: 'atomic', name: 'string' }, occurs: '1' };
const FALLBACK: ItemType = { type: 'function', signature: { params: [STRING], returns: STRING } };

export function jsonEscapeOf(character: string): string {
  const short = '"\\/\b\f\n\r\t'.indexOf(character);
  if (short >= 0) return `\\${'"\\/bfnrt'[short]}`;
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A reader whose strings follow the options `escape` and `fallback`. */
export abstract class XdmJsonReader extends JsonScanner {
  protected readonly escapes: boolean;
  private readonly fallback: FunctionItem | undefined;

  constructor(
    protected readonly c: Render3,
    text: string,
    options: XdmMap | undefined,
    file?: string,
  ) {
    super(text, file);
    // The grammar is RFC 7159 either way, but the option must still be a boolean.
    flagOption(options, 'liberal');
    this.escapes = flagOption(options, 'escape');
    this.fallback = optionOf(options, 'fallback', FALLBACK) as FunctionItem | undefined;
    if (this.escapes && this.fallback) raise('FOJS0005', 'The options "escape" and "fallback" exclude each other');
  }

  /** Only an escape can bring in a character that XML forbids. */
  protected finished(text: string, hadEscape: boolean): string {
    if (this.escapes) return text.replace(SPECIAL, jsonEscapeOf);
    if (!hadEscape) return text;
    const { fallback } = this;
    return text.replace(NOT_IN_XML, (one) =>
      fallback ? textOf(itemsOf(fallback.call(jsonEscapeOf(one)))[0]) : '\uFFFD',
    );
  }

  /** The error gets the place of the call, so that in the JSON goes into its text. */
  protected refuse(reason: string, { file, line, column }: Place): never {
    raise('FOJS0001', `${reason} (line ${line}, column ${column} of ${file ?? 'the JSON'})`);
  }

  protected refuseKey(key: string): never {
    raise('FOJS0003', `The key "${key}" comes twice in one JSON object`);
  }
}
