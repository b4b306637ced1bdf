import { DOCUMENT, ELEMENT, TEXT } from '../dom/node-kind.js';
import { serializeNode } from '../dom/write/serialize.js';
import { TextWriter } from '../dom/write/text-writer.js';
import type { XNode } from '../dom/x-node.js';
import { Budget } from '../errors/budget.js';
import type { ResolvedLimits } from '../errors/limits.js';
import { type AdapterFactory, defaultFactory } from './adapter-factory.js';
import { AdapterNode } from './adapter-node.js';
import { readingModels } from './cursors.js';
import { MemberWalk, quote } from './json-members.js';
import { rawText } from './node-content.js';
import { BEAN, ENTRY, LIST, MAP, NIL, REGISTERED, SCALAR, SHAPE, SPLICE } from './traits.js';

/** Ready JSON, a node, an array, the members of an object, or those that a walk has yet to write. */
type Part = string | XNode | readonly Part[] | Map<string, Part> | MemberWalk;

const shapeOf = (node: XNode | undefined): number => (node instanceof AdapterNode ? node.traits & SHAPE : SPLICE);
const keyOf = (node: XNode): string => (node instanceof AdapterNode ? node.getPropertyName() : node.qname().lexical);

function scalar(node: AdapterNode): string {
  if (node.traits & REGISTERED) return quote(rawText(node));
  const value: unknown = node.subject?.valueOf();
  if (value === undefined) return 'null';
  if (typeof value === 'bigint') return `${value}`;
  // A date's `valueOf` is a number too.
  const bare = typeof value === 'boolean' || (typeof value === 'number' && !('getTime' in Object(node.subject)));
  return bare ? JSON.stringify(value) : quote(rawText(node));
}

function markup(nodes: readonly XNode[]): string {
  return quote(nodes.map((node) => serializeNode(node, { method: 'xml', omitXmlDeclaration: true }).text).join(''));
}

/** An object where the keys are distinct texts, and else an array of `{key, value}`. */
function map(entries: readonly XNode[]): Part {
  const members = new Map<string, Part>();
  for (const entry of entries) {
    const key = entry.childNamed('key');
    if (shapeOf(key) !== SCALAR || members.has(rawText(key as AdapterNode))) return entries;
    members.set(rawText(key as AdapterNode), entry.childNamed('value') ?? 'null');
  }
  return members;
}

/** What an adapter built: its text if that is all, and else `@attribute`, child and `#text` members. */
function built(node: XNode): Part {
  const content = node.kids().filter(({ kind }) => kind === ELEMENT || kind === TEXT);
  const attributes = node.attrs().filter(({ nameKey }) => nameKey !== '@key' || keyOf(node) === node.nameKey);
  if (attributes.length === 0 && content.every(({ kind }) => kind === TEXT)) return quote(node.stringValue());
  const groups = new Map<string, XNode[]>();
  for (const child of [...attributes, ...content]) {
    const key = child.kind === ELEMENT ? keyOf(child) : child.nameKey;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(child);
  }
  return new Map([...groups].map(([key, group]): [string, Part] => [key, group.length > 1 ? group : group[0]]));
}

function expand(node: XNode): Part {
  if (!(node instanceof AdapterNode)) return quote(node.stringValue());
  if (node.kind === DOCUMENT) return node.kids()[0];
  switch (node.traits & SHAPE) {
    case NIL:
      return 'null';
    case SCALAR:
      return scalar(node);
    case LIST:
      return node.kids();
    case MAP:
      return map(node.kids());
    case BEAN:
    case ENTRY:
      return new Map(node.kids().map((child) => [keyOf(child), child]));
    case SPLICE:
      return markup(node.kids());
    default:
      return built(node);
  }
}

/** `isPrivate` says that nobody else reads the node's document, so that what is read need not be remembered. */
function write(node: XNode, budget: Budget, isPrivate: boolean): string {
  const out = new TextWriter(budget);
  // What is still to be written, last first, so that a deep model needs no deep stack.
  const pending: Part[] = [node];
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (typeof part === 'string') out.text(part);
    else if (part instanceof MemberWalk) {
      const child = part.resume(out);
      if (child !== undefined) pending.push(part, child);
    } else if (part instanceof Map) {
      const members = [...part];
      pending.push('}');
      for (let i = members.length - 1; i >= 0; i--) {
        pending.push(members[i][1], `${i > 0 ? ',' : ''}${quote(members[i][0])}:`);
      }
      out.text('{');
    } else if (Array.isArray(part)) {
      pending.push(']');
      for (let i = part.length - 1; i >= 0; i--) pending.push(part[i] as Part, i > 0 ? ',' : '');
      out.text('[');
    } else pending.push((isPrivate && MemberWalk.over(part as XNode)) || expand(part as XNode));
  }
  return out.finish();
}

/** @internal The JSON for the value that a node shows. A node that is not adapted gives its string value. */
export function nodeToJsonText(node: XNode, budget: Budget): string {
  return write(node, budget, false);
}

/** @internal A value as JSON, with the adapters, filters, cycle rule and limits that its XML has. */
export function toJsonText(
  value: unknown,
  factory: AdapterFactory = defaultFactory(),
  limits: ResolvedLimits = factory.limits,
): string {
  const budget = new Budget(limits);
  budget.startClock();
  return readingModels(budget, [value], () => write(factory.adaptForJson(value, budget), budget, true));
}
