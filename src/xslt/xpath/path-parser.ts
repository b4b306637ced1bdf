import { expandedName } from '../../dom/qname.js';
import { TypeParser } from './parse-sequence-type.js';
import type { Name } from './syntax.js';
import { type Arguments, FN, type Form, type NodeTest3, type Syntax3 } from './syntax3.js';

const ANY_NODE: NodeTest3 = { type: 'node' };
const NONE: readonly Syntax3[] = [];
const STEP_STARTS = ['*', '@', '.', '..', '(', '[', '?'];
/** No function is called by one of these names alone (XPath 3.1 §A.3). */
const RESERVED =
  /^(?:array|(?:schema-)?(?:attribute|element)|comment|(?:document-|namespace-)?node|empty-sequence|function|if|item|map|processing-instruction|(?:type)?switch|text)$/;

/** The part of the grammar of XPath 3.1 that binds more tightly than any operator: paths and primary expressions. */
export abstract class PathParser extends TypeParser {
  /** `Expr`, which may have commas. */
  abstract expression(): Syntax3;

  /** `ExprSingle`. */
  protected abstract single(): Syntax3;

  protected path(): Syntax3 {
    const { offset } = this.lexer;
    let left: Syntax3;
    if (this.sees('//')) left = { type: 'root', offset };
    else if (this.take('/')) {
      left = { type: 'root', offset };
      const { kind, text } = this.lexer;
      if (kind === 'end' || (kind === 'symbol' && !STEP_STARTS.includes(text))) return left;
      left = { type: 'path', offset, left, right: this.step() };
    } else left = this.step();
    for (;;) {
      const { offset } = this.lexer;
      if (this.take('//')) {
        const right: Syntax3 = { type: 'step', offset, axis: 'descendant-or-self', test: ANY_NODE, predicates: NONE };
        left = { type: 'path', offset, left, right };
      } else if (!this.take('/')) return left;
      left = { type: 'path', offset, left, right: this.step() };
    }
  }

  /** What follows `=>`. */
  protected arrowCall(first: Syntax3): Syntax3 {
    const { kind, offset } = this.lexer;
    if (kind === 'variable' || this.sees('(')) {
      return { type: 'dynamic-call', offset, base: this.primary()!, args: [first, ...this.arguments()] };
    }
    return { type: 'call', offset, name: this.name(FN, 'a function'), args: [first, ...this.arguments()] };
  }

  protected variableName(): Name {
    if (this.lexer.kind !== 'variable') this.expected('a variable, such as $name');
    return this.anyName('');
  }

  private step(): Syntax3 {
    let base = this.primary();
    if (base === undefined) return this.axisStep();
    for (;;) {
      const { offset } = this.lexer;
      if (this.sees('[')) base = { type: 'filter', offset, base, predicate: this.predicate() };
      else if (this.sees('(')) base = { type: 'dynamic-call', offset, base, args: this.arguments() };
      else if (this.take('?')) base = { type: 'lookup', offset, base, key: this.lookupKey() };
      else return base;
    }
  }

  private axisStep(): Syntax3 {
    const { offset } = this.lexer;
    if (this.take('..')) return { type: 'step', offset, axis: 'parent', test: ANY_NODE, predicates: this.predicates() };
    let axis = this.axis();
    let test: NodeTest3;
    if (this.seesKindTest()) {
      test = this.kindTest();
      if (test.kind === 'attribute' || test.kind === 'namespace') axis ??= test.kind;
    } else if (this.take('*')) test = { type: 'name' };
    else if (this.lexer.kind !== 'name') this.expected(axis === undefined ? 'an expression' : 'a name or a node test');
    else test = this.nameTest(axis === 'attribute' || axis === 'namespace' ? '' : this.host.elementNamespace);
    const step = { type: 'step', offset, axis: axis ?? 'child', test, predicates: this.predicates() } as const;
    return axis === 'child' ? { ...step, namesAxis: true } : step;
  }

  private nameTest(defaultUri: string): NodeTest3 {
    const { text } = this.lexer;
    if (text.startsWith('*')) {
      this.lexer.next();
      return { type: 'name', local: text.slice(2) };
    }
    const { uri, local } = this.anyName(defaultUri);
    return local === '*' ? { type: 'name', uri } : { type: 'name', uri, local };
  }

  private predicates(): readonly Syntax3[] {
    if (!this.sees('[')) return NONE;
    const predicates = [];
    while (this.sees('[')) predicates.push(this.predicate());
    return predicates;
  }

  private predicate(): Syntax3 {
    this.lexer.next();
    const predicate = this.expression();
    this.expect(']');
    return predicate;
  }

  private primary(): Syntax3 | undefined {
    const { kind, text, offset } = this.lexer;
    if (kind === 'name') return this.namedPrimary();
    if (kind === 'variable') return { type: 'variable', offset, name: this.anyName('') };
    if (kind === 'string' || kind === 'number') {
      this.lexer.next();
      if (kind === 'string') return { type: 'string', offset, value: text };
      return { type: /e/i.test(text) ? 'double' : text.includes('.') ? 'decimal' : 'integer', offset, text };
    }
    if (this.take('.')) return { type: 'context', offset };
    if (this.take('(')) return { type: 'sequence', offset, items: this.listUntil(')', () => this.single()) };
    if (this.take('[')) return { type: 'square-array', offset, members: this.listUntil(']', () => this.single()) };
    if (this.take('?')) return { type: 'lookup', offset, base: { type: 'context', offset }, key: this.lookupKey() };
    return undefined;
  }

  private namedPrimary(): Syntax3 | undefined {
    const { text, offset } = this.lexer;
    if (this.takeOpening('map', '{')) return { type: 'map', offset, entries: this.listUntil('}', () => this.entry()) };
    if (this.takeOpening('array', '{')) return { type: 'curly-array', offset, content: this.enclosed() };
    if (this.takeOpening('function')) return this.inlineFunction(offset);
    const isCall = this.lexer.isFollowedBy('(');
    if (isCall ? this.seesKindTest() : !this.lexer.isFollowedBy('#')) return undefined;
    if (RESERVED.test(text)) {
      const cure = text === 'if' ? 'Put the whole "if … then … else …" in parentheses' : 'It is a reserved word';
      this.host.syntaxError(`"${text}" is not the name of a function. ${cure}`, offset);
    }
    const name = this.name(FN, 'the name of a function');
    if (isCall) return { type: 'call', offset, name, args: this.arguments() };
    this.lexer.next();
    if (!this.seesInteger()) this.expected('the number of arguments');
    const arity = Number(this.lexer.text);
    this.lexer.next();
    return { type: 'function-reference', offset, name, arity };
  }

  private seesInteger(): boolean {
    return this.lexer.kind === 'number' && /^\d+$/.test(this.lexer.text);
  }

  private arguments(): Arguments {
    this.expect('(');
    return this.listUntil(')', () => {
      if (!this.sees('?') || !(this.lexer.isFollowedBy(',') || this.lexer.isFollowedBy(')'))) return this.single();
      this.lexer.next();
      return undefined;
    });
  }

  private lookupKey(): Syntax3 | undefined {
    this.lexer.cutAtColon();
    if (this.take('*')) return undefined;
    if (this.sees('(') || this.seesInteger()) return this.primary();
    const { kind, text, offset } = this.lexer;
    if (kind !== 'name' || text.startsWith('Q{')) this.expected('a name, an integer, "*" or "(" after "?"');
    this.lexer.next();
    return { type: 'string', offset, value: text };
  }

  private entry(): [key: Syntax3, value: Syntax3] {
    const key = this.single();
    if (!this.take(':')) this.expected('":" after the key (with a space before it, if the key ends in a name)');
    return [key, this.single()];
  }

  /** What follows an opening brace. */
  private enclosed(): Syntax3 {
    const content: Syntax3 = this.sees('}')
      ? { type: 'sequence', offset: this.lexer.offset, items: NONE }
      : this.expression();
    this.expect('}');
    return content;
  }

  private inlineFunction(offset: number): Form<'inline-function'> {
    const keys = new Set<string>();
    const params = this.listUntil(')', () => {
      const name = this.variableName();
      const key = expandedName(name.uri, name.local);
      if (keys.has(key)) this.host.reject('XQST0039', `Two parameters are named $${name.lexical}`, name.offset);
      keys.add(key);
      return { name, as: this.takeWord('as') ? this.sequenceType() : undefined };
    });
    const as = this.takeWord('as') ? this.sequenceType() : undefined;
    this.expect('{');
    return { type: 'inline-function', offset, params, as, body: this.enclosed() };
  }
}
