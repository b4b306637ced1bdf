import { replaceEach } from '../../../../dom/flat-text.js';
import { ATTRIBUTE, NAMESPACE } from '../../../../dom/node-kind.js';
import type { QName } from '../../../../dom/qname.js';
import { IN_ATTRIBUTE } from '../../../../dom/write/escaping.js';
import { TextWriter } from '../../../../dom/write/text-writer.js';
import type { XNode } from '../../../../dom/x-node.js';
import type { Budget } from '../../../../errors/budget.js';
import { primitiveOf, XS } from '../../../types/atomic-types.js';
import { XdmArray } from '../../xdm/array.js';
import {
  type Atomic,
  type AtomicValue,
  isAtomic,
  isNode,
  type Item,
  itemsOf,
  type Sequence,
  typeOfAtomic,
} from '../../xdm/items.js';
import { XdmMap } from '../../xdm/map.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { Expansion } from './expansion.js';
import type { SerializationSettings } from './settings.js';

function functionName(name: QName | undefined): string {
  if (name === undefined) return '(anonymous-function)';
  const standard = /^http:\/\/www\.w3\.org\/2005\/xpath-functions(?:\/(math|map|array))?$/.exec(name.uri);
  if (standard !== null) return `${standard[1] ?? 'fn'}:${name.local}`;
  return name.uri === XS ? `xs:${name.local}` : `Q{${name.uri}}${name.local}`;
}

/** As by the picture `0.0###e0`, with all the digits that the number needs. */
function scientific(value: number): string {
  const text = value
    .toExponential()
    .replace(/^(-?\d)e/, '$1.0e')
    .replace('+', '');
  return Object.is(value, -0) ? `-${text}` : text;
}

/** The adaptive output method, which can show any value (Serialization 3.1 §10). */
export class AdaptiveMethod {
  private readonly out: TextWriter;
  private readonly expansion: Expansion | undefined;

  constructor(
    private readonly budget: Budget,
    private readonly settings: SerializationSettings,
    private readonly serializeNode: (node: XNode) => string,
  ) {
    this.out = new TextWriter(budget);
    this.expansion = Expansion.of(settings);
  }

  serialize(sequence: Sequence): string {
    this.list('', itemsOf(sequence), (item) => this.item(item), '', this.settings.itemSeparator ?? '\n');
    return this.out.finish();
  }

  private list<Part>(
    start: string,
    parts: readonly Part[],
    write: (part: Part, index: number) => void,
    end: string,
    separator = ',',
  ): void {
    this.out.text(start);
    parts.forEach((part, i) => {
      if (i > 0) this.out.text(separator);
      write(part, i);
    });
    this.out.text(end);
  }

  private member(sequence: Sequence): void {
    const items = itemsOf(sequence);
    if (items.length === 1) this.item(items[0]);
    else this.list('(', items, (item) => this.item(item), ')');
  }

  private item(item: Item): void {
    this.budget.spend(1);
    if (isAtomic(item)) this.atomic(item);
    else if (isNode(item)) this.node(item);
    else if (item instanceof XdmArray) this.list('[', item.members(), (member) => this.member(member), ']');
    else if (item instanceof XdmMap) this.map(item);
    else this.out.text(`${functionName(item.name)}#${item.signature.params.length}`);
  }

  private map(map: XdmMap): void {
    const values = map.values();
    const entry = (key: AtomicValue, i: number): void => {
      this.atomic(key);
      this.out.text(':');
      this.member(values[i]);
    };
    this.list('map{', map.keys(), entry, '}');
  }

  private node(node: XNode): void {
    if (node.kind !== ATTRIBUTE && node.kind !== NAMESPACE) return this.out.text(this.serializeNode(node));
    const { lexical } = node.qname();
    this.out.text(node.kind === ATTRIBUTE ? `${lexical}=` : `xmlns${lexical && ':'}${lexical}=`);
    this.quoted(node.stringValue(), (text) => IN_ATTRIBUTE.apply(text));
  }

  private atomic(value: AtomicValue): void {
    const { out } = this;
    const type = primitiveOf(typeOfAtomic(value));
    const text = stringOfAtomic(value);
    const held = (value as Atomic).value;
    if (type === 'string' || type === 'untypedAtomic' || type === 'anyURI') {
      this.quoted(text, (part) => replaceEach(part, /"/g, () => '""', this.budget));
    } else if (type === 'boolean') out.text(`${text}()`);
    else if (type === 'decimal') out.text(text);
    else if (type === 'double') out.text(Number.isFinite(held) ? scientific(held as number) : text);
    else if (type === 'QName' || type === 'NOTATION') out.text(`Q{${(held as QName).uri}}${(held as QName).local}`);
    else out.text(`xs:${type}("${text}")`);
  }

  private quoted(text: string, escape: (text: string) => string): void {
    const { out, expansion } = this;
    out.text('"');
    if (expansion === undefined) out.text(escape(text));
    else
      expansion.write(
        text,
        (part) => out.text(escape(part)),
        (part) => out.text(part),
      );
    out.text('"');
  }
}
