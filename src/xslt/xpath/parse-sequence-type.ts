import { expandedName, isNcName, XMLNS_NAMESPACE } from '../../dom/qname.js';
import { splitAtSpace, trimSpace } from '../../dom/white-space.js';
import { type AtomicOrUnion, isAtomicName, XS } from '../types/atomic-types.js';
import { raise } from '../types/raise.js';
import {
  ANY_ITEM,
  type ItemType,
  type NodeKindName,
  type NodeType,
  type Occurrence,
  type SequenceType,
} from '../types/sequence-type.js';
import { Lexer3 } from './lexer3.js';
import type { Name } from './syntax.js';
import type { CastTarget, ParseHost3 } from './syntax3.js';
import { TokenParser } from './token-parser.js';

/** The names that start a kind test, with the kind of node that it asks for. */
export const KIND_TESTS = new Map<string, NodeKindName | undefined>([
  ['node', undefined],
  ['document-node', 'document'],
  ['element', 'element'],
  ['schema-element', 'element'],
  ['attribute', 'attribute'],
  ['schema-attribute', 'attribute'],
  ['text', 'text'],
  ['comment', 'comment'],
  ['processing-instruction', 'processing-instruction'],
  ['namespace-node', 'namespace'],
]);
const LIST_TYPES = ['NMTOKENS', 'IDREFS', 'ENTITIES'];
const ABSTRACT_TYPES = ['anyAtomicType', 'anySimpleType', 'NOTATION'];
const OTHER_TYPES = [...LIST_TYPES, 'anySimpleType', 'anyType', 'untyped'];

/** Every name in the signature of a built-in function is that of a type of XML Schema. */
const BUILT_IN: ParseHost3 = {
  elementNamespace: '',
  resolvePrefix: (prefix) => (prefix === 'xs' ? XS : raise('XPST0081', `The prefix "${prefix}" is not declared`)),
  syntaxError: (reason) => raise('XPST0003', reason),
  reject: (code, reason) => raise(code, reason),
};

/** Without a host, the prefix `xs` is known. */
export function parseSequenceType(text: string, host = BUILT_IN): SequenceType {
  const parser = new TypeParser(new Lexer3(text, 0, text.length, host), host);
  const type = parser.sequenceType();
  parser.expectEnd('the end of the type');
  return type;
}

function isAtomicOrUnion(local: string): local is AtomicOrUnion {
  return isAtomicName(local) || local === 'numeric' || local === 'error';
}

/** The part of the grammar of XPath 3.1 that is about names and types (§2.5.4). */
export class TypeParser extends TokenParser<Lexer3, ParseHost3> {
  sequenceType(): SequenceType {
    if (this.takeOpening('empty-sequence')) {
      this.expect(')');
      return { item: ANY_ITEM, occurs: '0' };
    }
    const item = this.itemType();
    const sign = this.lexer.text;
    return { item, occurs: this.take('?') || this.take('*') || this.take('+') ? (sign as Occurrence) : '1' };
  }

  protected castTarget(): CastTarget {
    if (this.lexer.isFollowedBy('(')) this.expected('an atomic type, such as xs:string');
    const name = this.name(this.host.elementNamespace, 'an atomic type, such as xs:string');
    if (name.uri === XS && ABSTRACT_TYPES.includes(name.local)) {
      this.host.reject('XPST0080', `Nothing can be cast to ${name.lexical}, which is abstract`, name.offset);
    }
    return name.uri === XS && LIST_TYPES.includes(name.local) ? (name.local as CastTarget) : this.atomicType(name);
  }

  protected seesKindTest(): boolean {
    return this.lexer.kind === 'name' && KIND_TESTS.has(this.lexer.text) && this.lexer.isFollowedBy('(');
  }

  protected kindTest(): NodeType {
    const { text: keyword, offset } = this.lexer;
    const kind = KIND_TESTS.get(keyword);
    this.takeOpening(keyword);
    let test: NodeType = kind === undefined ? { type: 'node' } : { type: 'node', kind };
    if (keyword.startsWith('schema-')) {
      const { lexical } = this.name('', 'a name');
      this.expect(')');
      this.host.reject('XPST0008', `${keyword}(${lexical}) needs a schema, and schemas are not supported`, offset);
    }
    if (this.take(')')) return test;
    if (kind === 'element' || kind === 'attribute') test = this.namedKindTest(kind);
    else if (kind === 'processing-instruction') test = { ...test, name: this.target() };
    else if (kind === 'document') {
      if (!this.seesKindTest() || KIND_TESTS.get(this.lexer.text) !== 'element') this.expected('element() or ")"');
      test = { ...test, element: this.kindTest() };
    }
    this.expect(')');
    return test;
  }

  /** Takes a name without a wildcard. `what` is for the message if there is none. */
  protected name(defaultUri: string, what: string): Name {
    if (this.lexer.kind !== 'name' || this.lexer.isWildcard()) this.expected(what);
    return this.anyName(defaultUri);
  }

  /** Takes the token, which is a name or a variable. */
  protected anyName(defaultUri: string): Name {
    const { text: lexical, offset } = this.lexer;
    let uri = defaultUri;
    let end = lexical.indexOf('}');
    if (end >= 0) {
      uri = splitAtSpace(lexical.slice(2, end)).join(' ');
      if (uri === XMLNS_NAMESPACE) this.host.reject('XQST0070', `No name can be in the namespace ${uri}`, offset);
    } else if ((end = lexical.indexOf(':')) >= 0) uri = this.host.resolvePrefix(lexical.slice(0, end), offset);
    this.lexer.next();
    return { lexical, uri, local: lexical.slice(end + 1), offset };
  }

  protected takeWord(word: string): boolean {
    const seen = this.lexer.kind === 'name' && this.lexer.text === word;
    if (seen) this.lexer.next();
    return seen;
  }

  protected expectWord(word: string): void {
    if (!this.takeWord(word)) this.expected(`"${word}"`);
  }

  /** Takes a word and the bracket behind it, or neither. */
  protected takeOpening(word: string, bracket = '('): boolean {
    return this.lexer.text === word && this.lexer.isFollowedBy(bracket) && this.takeWord(word) && this.take(bracket);
  }

  /** Takes what commas separate, which may be nothing, and the closing bracket. */
  protected listUntil<T>(bracket: string, member: () => T): T[] {
    const members: T[] = [];
    if (this.take(bracket)) return members;
    do members.push(member());
    while (this.take(','));
    if (!this.take(bracket)) this.expected(`"," or "${bracket}"`);
    return members;
  }

  private itemType(): ItemType {
    this.descend();
    let type: ItemType;
    if (this.seesKindTest()) type = this.kindTest();
    else if (this.takeOpening('function')) type = this.functionTest();
    else if (this.lexer.kind === 'name' && !this.lexer.isFollowedBy('('))
      type = { type: 'atomic', name: this.atomic() };
    else {
      type = this.bracketedType();
      this.expect(')');
    }
    this.depth--;
    return type;
  }

  private bracketedType(): ItemType {
    if (this.take('(')) return this.itemType();
    if (this.takeOpening('item')) return ANY_ITEM;
    if (this.takeOpening('array')) {
      return this.take('*') ? { type: 'array' } : { type: 'array', member: this.sequenceType() };
    }
    if (!this.takeOpening('map')) this.expected('a type, such as xs:string, element() or item()');
    if (this.take('*')) return { type: 'map' };
    if (this.lexer.isFollowedBy('(')) this.expected('an atomic type for the keys of the map');
    const key = this.atomic();
    this.expect(',');
    return { type: 'map', key, value: this.sequenceType() };
  }

  private functionTest(): ItemType {
    if (this.take('*')) {
      this.expect(')');
      return { type: 'function' };
    }
    const params = this.listUntil(')', () => this.sequenceType());
    this.expectWord('as');
    return { type: 'function', signature: { params, returns: this.sequenceType() } };
  }

  private atomic(): AtomicOrUnion {
    return this.atomicType(this.name(this.host.elementNamespace, 'an atomic type, such as xs:string'));
  }

  private atomicType({ uri, local, lexical, offset }: Name): AtomicOrUnion {
    if (uri === XS && isAtomicOrUnion(local)) return local;
    let cure = '';
    if (isAtomicOrUnion(local)) cure = `. Write xs:${local}, with xmlns:xs="${XS}"`;
    else if (KIND_TESTS.has(lexical) || lexical === 'item') cure = `. Did you mean "${lexical}()"?`;
    this.host.reject('XPST0051', `There is no atomic type ${lexical}${cure}`, offset);
  }

  private namedKindTest(kind: 'element' | 'attribute'): NodeType {
    const { elementNamespace } = this.host;
    let test: NodeType = { type: 'node', kind };
    if (!this.take('*')) {
      const { uri, local } = this.name(kind === 'element' ? elementNamespace : '', 'a name or "*"');
      test = { ...test, name: expandedName(uri, local) };
    }
    if (!this.take(',')) return test;
    const { uri, local, lexical, offset } = this.name(elementNamespace, 'the name of a type');
    if (uri !== XS || !(isAtomicOrUnion(local) || OTHER_TYPES.includes(local))) {
      this.host.reject('XPST0008', `There is no type ${lexical}`, offset);
    }
    if (kind === 'element' && this.take('?')) test = { ...test, nillable: true };
    return { ...test, annotation: local };
  }

  private target(): string {
    const { kind, text, offset } = this.lexer;
    const target = trimSpace(text);
    if (kind !== 'string' && (kind !== 'name' || !isNcName(target))) this.expected('a name without a prefix, or ")"');
    if (!isNcName(target)) this.host.reject('XPTY0004', `No processing instruction can be named "${text}"`, offset);
    this.lexer.next();
    return target;
  }
}
