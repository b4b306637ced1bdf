// json-to-xml() (F&O 3.1 §17.5.3).
import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { QName } from '../../../../dom/qname.js';
import { TreeBuilder } from '../../../../dom/tree/tree-builder.js';
import type { XNode } from '../../../../dom/x-node.js';
import { exceed } from '../../../../errors/limits.js';
import { raise } from '../../../types/raise.js';
import type { XdmMap } from '../../xdm/map.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';
import { XdmJsonReader } from './json-strings.js';
import { FN_NAMESPACE } from './nodes.js';
import { choiceOption, flagOption } from './options.js';

class Vocabulary {
  readonly scope = NamespaceScope.EMPTY.bind('', FN_NAMESPACE);
  readonly map = new QName('map', FN_NAMESPACE);
  readonly array = new QName('array', FN_NAMESPACE);
  readonly string = new QName('string', FN_NAMESPACE);
  readonly number = new QName('number', FN_NAMESPACE);
  readonly boolean = new QName('boolean', FN_NAMESPACE);
  readonly null = new QName('null', FN_NAMESPACE);
  readonly key = new QName('key');
  readonly escapedKey = new QName('escaped-key');
  readonly escaped = new QName('escaped');
}

let vocabulary: Vocabulary | undefined;

class TreeReader extends XdmJsonReader {
  private readonly builder = new TreeBuilder();
  private readonly words = (vocabulary ??= new Vocabulary());
  /** The attributes of the next element. */
  private readonly names: QName[] = [];
  private readonly texts: string[] = [];
  private count = 0;
  private readonly duplicates: string;
  /** For each open container, the keys so far, unless duplicates are retained. */
  private readonly seen: (Set<string> | undefined)[] = [];
  /** The depth of the object whose repeated key is being passed over, or else 0. */
  private skipped = 0;

  constructor(c: Render3, text: string, options: XdmMap | undefined) {
    super(c, text, options);
    if (flagOption(options, 'validate')) raise('FOJS0004', 'The option "validate" needs a schema-aware processor');
    this.duplicates = choiceOption(options, 'duplicates', ['retain', 'use-first', 'reject']);
  }

  result(baseUri: string | undefined): XNode {
    this.builder.info.baseUri = baseUri;
    const { budget } = this.c;
    const before = budget.nodes;
    this.readWhole();
    budget.letGo(budget.nodes - before);
    return this.builder.finish();
  }

  protected open(isObject: boolean): void {
    const { limits } = this.c.budget;
    if (this.seen.length >= limits.depth) exceed('depth', limits, 'The JSON is nested too deeply');
    this.seen.push(isObject && this.duplicates !== 'retain' ? new Set() : undefined);
    if (this.skipped === 0) this.start(isObject ? this.words.map : this.words.array);
  }

  protected close(): void {
    this.seen.pop();
    this.end();
  }

  protected key(raw: string, hadEscape: boolean): void {
    if (this.skipped > 0) return;
    const key = this.finished(raw, hadEscape);
    const seen = this.seen[this.seen.length - 1];
    if (seen?.has(key)) {
      if (this.duplicates === 'reject') this.refuseKey(key);
      this.skipped = this.seen.length;
      return;
    }
    seen?.add(key);
    this.attribute(this.words.key, key);
    if (this.escapes && key.includes('\\')) this.attribute(this.words.escapedKey, 'true');
  }

  protected string(raw: string, hadEscape: boolean): void {
    const text = this.skipped > 0 ? '' : this.finished(raw, hadEscape);
    if (this.escapes && text.includes('\\')) this.attribute(this.words.escaped, 'true');
    this.leaf(this.words.string, text);
  }

  protected number(digits: string): void {
    this.leaf(this.words.number, digits);
  }

  protected keyword(value: boolean | null): void {
    if (value === null) this.leaf(this.words.null, '');
    else this.leaf(this.words.boolean, value ? 'true' : 'false');
  }

  private attribute(name: QName, text: string): void {
    this.names[this.count] = name;
    this.texts[this.count++] = text;
  }

  private start(name: QName): void {
    this.c.budget.addNodes(1 + this.count);
    this.builder.startElement(name, this.words.scope, this.names, this.texts, this.count);
    this.count = 0;
  }

  private leaf(name: QName, text: string): void {
    if (this.skipped === 0) {
      this.start(name);
      this.builder.text(text);
    }
    this.end();
  }

  private end(): void {
    if (this.skipped === 0) this.builder.endElement();
    else if (this.skipped === this.seen.length) this.skipped = 0;
  }
}

export function jsonToXml(c: Render3, context: StaticContext, text?: string, options?: XdmMap): XNode | undefined {
  return text === undefined ? undefined : new TreeReader(c, text, options).result(context.baseUri);
}
