// xml-to-json() (F&O 3.1 §17.5.4).
import { DOCUMENT, ELEMENT, TEXT } from '../../../../dom/node-kind.js';
import { isBlank, trimSpace } from '../../../../dom/white-space.js';
import type { XNode } from '../../../../dom/x-node.js';
import { raise } from '../../../types/raise.js';
import { BoundedText } from '../../exslt/bounded-text.js';
import { describeValue } from '../../xdm/describe-value.js';
import { boxDouble } from '../../xdm/items.js';
import type { XdmMap } from '../../xdm/map.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import type { Render3 } from '../render.js';
import { jsonEscapeOf } from './json-strings.js';
import { FN_NAMESPACE } from './nodes.js';
import { flagOption } from './options.js';

/* eslint-disable no-control-regex -- JSON escapes these characters */
const NEEDS_ESCAPE = /["\\/\0-\x1F\x7F-\x9F]/;
const TO_ESCAPE = /["\\/\0-\x1F\x7F-\x9F]/g;
const ESCAPED_OR_TO_ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})|["\\/\0-\x1F\x7F-\x9F]/g;
/* eslint-enable no-control-regex */
const SHORT_INTEGER = /^-?[1-9]\d{0,5}$/;
const FINITE_DOUBLE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** A `map` or an `array` that is being written. */
interface Container {
  readonly children: readonly XNode[];
  readonly keys: Set<string> | undefined;
  next: number;
  isEmpty: boolean;
}

function invalid(node: XNode, fault: string): never {
  raise('FOJS0006', `xml-to-json() takes XML as json-to-xml() writes it, but ${describeValue(node)} ${fault}`);
}

function booleanIn(node: XNode, text: string): boolean {
  const word = trimSpace(text);
  return word === 'true' || word === '1' || (word !== 'false' && word !== '0' && invalid(node, 'is no boolean'));
}

function numberIn(node: XNode, text: string): string {
  if (SHORT_INTEGER.test(text)) return text;
  const number = FINITE_DOUBLE.test(trimSpace(text)) ? +text : NaN;
  return Number.isFinite(number) ? stringOfAtomic(boxDouble(number)) : invalid(node, 'holds no finite number');
}

function quoted(text: string, isEscaped: boolean): string {
  if (!NEEDS_ESCAPE.test(text)) return `"${text}"`;
  if (!isEscaped) return `"${text.replace(TO_ESCAPE, jsonEscapeOf)}"`;
  const escape = (found: string): string => {
    if (found === '\\') raise('FOJS0007', `"${text}" is marked as escaped, but has a \\ that starts no escape of JSON`);
    return found.length > 1 ? found : jsonEscapeOf(found);
  };
  return `"${text.replace(ESCAPED_OR_TO_ESCAPE, escape)}"`;
}

function textIn(element: XNode): string {
  const text = element.soleText();
  if (text !== undefined) return text;
  return element.kids().some(({ kind }) => kind === ELEMENT)
    ? invalid(element, 'holds an element')
    : element.stringValue();
}

class JsonWriter {
  private readonly out: BoundedText;
  private readonly open: Container[] = [];

  constructor(
    c: Render3,
    private readonly indents: boolean,
  ) {
    this.out = new BoundedText(c.budget);
  }

  write(top: XNode): string {
    const { open, out } = this;
    out.add(this.startOf(top, undefined));
    while (open.length > 0) {
      const container = open[open.length - 1];
      if (container.next === container.children.length) {
        open.pop();
        out.add((container.isEmpty ? '' : this.lineBreak()) + (container.keys ? '}' : ']'));
        continue;
      }
      const child = container.children[container.next++];
      if (child.kind === ELEMENT) {
        out.add((container.isEmpty ? '' : ',') + this.lineBreak() + this.startOf(child, container));
        container.isEmpty = false;
      } else if (child.kind === TEXT && !isBlank(child.stringValue())) invalid(child.parent!, 'holds text');
    }
    return out.finish();
  }

  private lineBreak(): string {
    return this.indents ? `\n${'  '.repeat(this.open.length)}` : '';
  }

  /** The key of an element, if it has one, and then its whole value or its opening bracket. */
  private startOf(element: XNode, container: Container | undefined): string {
    if (element.qname().uri !== FN_NAMESPACE) invalid(element, `is not in the namespace ${FN_NAMESPACE}`);
    let key: string | undefined;
    let [isKeyEscaped, isEscaped] = [false, false];
    for (const attribute of element.attrs()) {
      const { key: name, uri } = attribute.qname();
      if (name === 'key') key = attribute.stringValue();
      else if (name === 'escaped-key') isKeyEscaped = booleanIn(attribute, attribute.stringValue());
      else if (name === 'escaped') isEscaped = booleanIn(attribute, attribute.stringValue());
      else if (uri === '' || uri === FN_NAMESPACE) invalid(attribute, 'is not allowed');
    }
    if (container?.keys === undefined) return this.valueOf(element, isEscaped);
    const name = quoted(key ?? invalid(element, 'is in a map and has no attribute key'), isKeyEscaped);
    const normalized = isKeyEscaped ? (JSON.parse(name) as string) : key!;
    if (container.keys.has(normalized)) invalid(element, `repeats the key ${name}`);
    container.keys.add(normalized);
    return name + (this.indents ? ': ' : ':') + this.valueOf(element, isEscaped);
  }

  private valueOf(element: XNode, isEscaped: boolean): string {
    const { local } = element.qname();
    switch (local) {
      case 'string':
        return quoted(textIn(element), isEscaped);
      case 'number':
        return numberIn(element, textIn(element));
      case 'boolean':
        return String(booleanIn(element, textIn(element)));
      case 'null':
        return isBlank(textIn(element)) ? 'null' : invalid(element, 'is not empty');
      case 'map':
      case 'array':
        this.open.push({
          children: element.kids(),
          keys: local === 'map' ? new Set() : undefined,
          next: 0,
          isEmpty: true,
        });
        return local === 'map' ? '{' : '[';
      default:
        invalid(element, 'is none of map, array, string, number, boolean and null');
    }
  }
}

export function xmlToJson(c: Render3, node: XNode | undefined, options?: XdmMap): string | undefined {
  const indents = flagOption(options, 'indent');
  if (node === undefined) return undefined;
  const isContent = (child: XNode): boolean =>
    child.kind === ELEMENT || (child.kind === TEXT && !isBlank(child.stringValue()));
  const tops = node.kind === DOCUMENT ? node.kids().filter(isContent) : [node];
  if (tops.length !== 1 || tops[0].kind !== ELEMENT) invalid(node, 'is not one element');
  return new JsonWriter(c, indents).write(tops[0]);
}
