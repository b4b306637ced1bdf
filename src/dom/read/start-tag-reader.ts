import { exceed } from '../../errors/limits.js';
import type { NamespaceScope } from '../namespace-scope.js';
import { intern, type QName, XML_NAMESPACE, XMLNS_NAMESPACE } from '../qname.js';
import type { TreeBuilder } from '../tree/tree-builder.js';
import type { TreeNode } from '../tree/tree-node.js';
import { isSpace } from '../white-space.js';
import { collapseSpaces, readAttributeValue } from './attribute-value.js';
import type { AttributeList } from './dtd/dtd.js';
import type { Entities } from './entities.js';
import { htmlCure } from './html-hints.js';
import { charge, type RawName, readRawName } from './name-table.js';
import type { ParseOptions } from './parse-options.js';
import type { Scanner } from './scanner.js';

/** Up to this many attributes, comparing each with each is faster than a set. */
const FEW = 12;
/** An element may have this many attributes, however low `limits.depth` is. */
const MANY = 10_000;

/** Reads start tags and opens their elements. Its lists are reused from tag to tag. */
export class StartTagReader {
  attributeLists: Map<string, AttributeList> | undefined = undefined;
  private readonly written: RawName[] = [];
  private readonly names: QName[] = [];
  private readonly values: string[] = [];
  private count = 0;
  /** Whether the tag has an `xmlns` or an `xml:id`. */
  private isSpecial = false;

  constructor(
    private readonly builder: TreeBuilder,
    private readonly entities: Entities,
    private readonly options: ParseOptions,
  ) {}

  /** Reads from `<` to behind `>`. */
  read(scanner: Scanner): TreeNode {
    const start = scanner.pos++;
    const name = readRawName(scanner) ?? failAtBareBracket(scanner, start);
    this.readAttributes(scanner);
    const declared = this.attributeLists?.get(name.lexical);
    if (declared !== undefined) this.applyDeclarations(declared, scanner, start);
    let { scope } = this.builder.current.region;
    if (this.isSpecial) scope = this.takeNamespaces(scope, scanner, start);
    const { written, names, count } = this;
    for (let i = 0; i < count; i++) {
      const raw = written[i];
      names[i] = raw.prefix === '' ? raw.inNoNamespace() : this.resolve(raw, scope, scanner, start);
    }
    if (count > 1) this.refuseTwins(scanner, start);
    const element = this.builder.startElement(
      this.resolve(name, scope, scanner, start),
      scope,
      names,
      this.values,
      count,
    );
    if (this.isSpecial || declared !== undefined) this.noteIds(element, declared);
    return element;
  }

  private readAttributes(scanner: Scanner): void {
    const { text } = scanner;
    this.count = 0;
    this.isSpecial = false;
    for (let pos = scanner.pos; ; pos = scanner.pos) {
      const before = pos;
      let code = text.charCodeAt(pos);
      while (isSpace(code)) code = text.charCodeAt(++pos);
      if (code === 62 || (code === 47 && text.charCodeAt(pos + 1) === 62)) {
        scanner.pos = code === 62 ? pos + 1 : pos + 2;
        return;
      }
      if (pos === before) scanner.expected('a space, ">" or "/>"', pos);
      scanner.pos = pos;
      const name = readRawName(scanner) ?? scanner.expected('an attribute, ">" or "/>"');
      this.add(name, this.readValue(scanner, name));
      // Nothing else looks at the clock or the heap within one tag.
      if (this.count > MANY && this.count > this.options.limits.depth) {
        exceed('depth', this.options.limits, 'An element has too many attributes', scanner.place(pos));
      }
    }
  }

  private readValue(scanner: Scanner, { lexical }: RawName): string {
    const { text, pos } = scanner;
    const quote = text.charCodeAt(pos + 1);
    if (text.charCodeAt(pos) === 61 && (quote === 34 || quote === 39)) {
      for (let end = pos + 2; end < text.length; end++) {
        const code = text.charCodeAt(end);
        if (code > 60) continue;
        if (code === quote) {
          scanner.pos = end + 1;
          return text.slice(pos + 2, end);
        }
        if (code < 32 || code === 38 || code === 60) break;
      }
    }
    scanner.skipSpace();
    const hasEquals = scanner.take('=');
    scanner.skipSpace();
    if (scanner.atEnd()) scanner.expected(`the value of ${lexical}`);
    if (!hasEquals || !scanner.seesQuote()) {
      scanner.fail(`The attribute ${lexical} needs a value in straight quotes: ${lexical}="..."${htmlCure(text)}`);
    }
    return readAttributeValue(scanner, this.entities);
  }

  private add(name: RawName, value: string): void {
    if (name.declaresNamespace || name.isXmlId) this.isSpecial = true;
    this.written[this.count] = name;
    this.values[this.count++] = value;
  }

  private applyDeclarations({ types, defaults }: AttributeList, scanner: Scanner, start: number): void {
    const { written, values, count } = this;
    for (let i = 0; i < count; i++) {
      if ((types.get(written[i].lexical) ?? 'CDATA') !== 'CDATA') values[i] = collapseSpaces(values[i]);
    }
    if (defaults.length === 0) return;
    const given = new Set(written.slice(0, count).map((name) => name.lexical));
    let added = 0;
    for (const { name, value } of defaults) {
      if (given.has(name.lexical)) continue;
      this.add(name, value);
      added += name.lexical.length + value.length + 4;
    }
    // Default attributes can inflate a document as entities can. Only what is out of proportion to the tag counts
    // against the limit.
    this.entities.charge(Math.max(0, added - 4 * (scanner.pos - start)), scanner, start);
  }

  /** Takes the declarations out of the attributes, and gives the scope that they make. */
  private takeNamespaces(outer: NamespaceScope, scanner: Scanner, start: number): NamespaceScope {
    const { written, values, count } = this;
    const { budget } = this.options;
    const prefixes = new Set<string>();
    let scope = outer;
    this.count = 0;
    for (let i = 0; i < count; i++) {
      const name = written[i];
      if (!name.declaresNamespace) {
        this.add(name, name.isXmlId ? collapseSpaces(values[i]) : values[i]);
        continue;
      }
      const prefix = name.prefix === '' ? '' : name.local;
      if (prefixes.has(prefix)) scanner.fail(`The attribute ${name.lexical} is given twice`, start);
      checkBinding(prefix, values[i], scanner, start);
      prefixes.add(prefix);
      if (scope.lookup(prefix) !== values[i]) {
        charge(values[i].length + 16);
        scope = scope.bind(prefix, intern(values[i]));
      }
      budget?.spend(8);
    }
    return scope;
  }

  private resolve(name: RawName, scope: NamespaceScope, scanner: Scanner, start: number): QName {
    if (name.scope === scope) return name.resolved;
    this.options.budget?.spend(1);
    return name.resolve(scope) ?? failAtUnknownPrefix(name, scanner, start);
  }

  private refuseTwins(scanner: Scanner, start: number): void {
    const { names, count } = this;
    const seen = count > FEW ? new Set([names[0].key]) : undefined;
    for (let i = 1; i < count; i++) {
      const { key } = names[i];
      let isTwin = seen !== undefined && seen.add(key).size === i;
      for (let j = seen === undefined ? 0 : i; j < i; j++) isTwin ||= names[j].key === key;
      if (isTwin) scanner.fail(`The attribute ${names[i].lexical} is given twice`, start);
    }
  }

  /** Of two elements with one ID, the first has it (XPath 1.0 §5.2.1). */
  private noteIds(element: TreeNode, declared: AttributeList | undefined): void {
    for (let i = 0; i < this.count; i++) {
      const { isXmlId, lexical } = this.written[i];
      if (!isXmlId && declared?.types.get(lexical) !== 'ID') continue;
      const ids = (this.builder.info.ids ??= new Map());
      if (!ids.has(this.values[i])) ids.set(this.values[i], element);
    }
  }
}

/** Namespaces in XML §3. */
function checkBinding(prefix: string, uri: string, scanner: Scanner, start: number): void {
  if (prefix !== '' && uri === '') scanner.fail(`xmlns:${prefix} may not be empty. Give it a URI, or remove it`, start);
  if (prefix === 'xmlns' || uri === XMLNS_NAMESPACE || (prefix === 'xml') !== (uri === XML_NAMESPACE)) {
    scanner.fail('The prefixes xml and xmlns and their namespaces are reserved, and cannot be bound anew', start);
  }
}

function failAtBareBracket(scanner: Scanner, start: number): never {
  if (scanner.atEnd()) scanner.expected('the name of an element');
  scanner.fail(`A bare < is not allowed, since it starts a tag. Write &lt;${htmlCure(scanner.text)}`, start);
}

function failAtUnknownPrefix({ prefix, lexical }: RawName, scanner: Scanner, start: number): never {
  const uri = prefix === 'xsl' ? 'http://www.w3.org/1999/XSL/Transform' : '...';
  scanner.fail(`The prefix of ${lexical} is not declared. Add xmlns:${prefix}="${uri}" to the root element`, start);
}
