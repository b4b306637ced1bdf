import { NAMES, VALUES } from './sources.js';

const DOWNWARD = 'child child descendant descendant-or-self';
const AXES = `${DOWNWARD} parent ancestor ancestor-or-self self following preceding following-sibling following-sibling preceding-sibling preceding-sibling`;

/**
 * Random XPath 1.0 that is free of errors. `depth` bounds the nesting.
 *
 * Only `leaves` selects attributes, and no axis but the upward ones is taken from them: libxslt leaves the
 * children of the owner out of an attribute's `following` axis, against XPath 1.0 §2.2 and §5.
 */
export class Expressions {
  /**
   * @param {{ name: string, type: string }[]} variables those in scope
   * @param {boolean} inPattern patterns and keys may use neither `current()` nor, here, `key()`
   */
  constructor(random, variables = [], inPattern = false) {
    Object.assign(this, { random, variables, inPattern });
  }

  with(name, type) {
    return new Expressions(this.random, [...this.variables, { name, type }], this.inPattern);
  }

  variable(type, otherwise) {
    const found = this.variables.filter((variable) => variable.type === type);
    return found.length > 0 ? `$${this.random.pick(...found).name}` : this.random.pick(otherwise);
  }

  current() {
    return this.inPattern ? '.' : 'current()';
  }

  name() {
    return this.random.word(NAMES);
  }

  test() {
    const { random } = this;
    return random.chance(85) ? random.pick(this.name(), '*') : random.word('node() node() text() comment() p:a p:*');
  }

  field() {
    return this.random.word('@id @id @ref @n . . a b id');
  }

  operator() {
    return this.random.word('= = = != < <= > >=');
  }

  predicate(depth) {
    const { random } = this;
    const test = random.pick(
      () => random.word('1 1 2 last()'),
      () => random.pick('1', 'last() - 1', 'position() mod 2 = 1', this.variable('number', '3')),
      () => `position() ${this.operator()} ${random.pick('1', '2', 'last()', this.variable('number', '2'))}`,
      () => `${this.field()} = ${this.current()}/${this.field()}`,
      () => `${this.field()} ${this.operator()} ${this.variable(random.word('string number nodes any'), '1')}`,
      () => random.pick(this.field(), `not(${this.field()})`, `${this.field()} != '${random.word(VALUES)}'`),
      () => (depth > 0 ? this.boolean(depth - 1) : this.variable('any', '*')),
      () => (depth > 0 ? this.any(depth - 1) : '1'),
    );
    return `[${test}]`;
  }

  predicates(depth, percent = 35) {
    return this.random.maybe(percent, () => this.predicate(depth) + this.random.maybe(25, () => this.predicate(0)));
  }

  step(depth) {
    const { random } = this;
    if (random.chance(6)) return '..';
    return random.maybe(45, () => `${random.word(AXES)}::`) + this.test() + this.predicates(depth);
  }

  steps(depth) {
    return this.step(depth) + this.random.maybe(35, () => this.random.word('/ / / //') + this.step(depth));
  }

  /** Strictly below the context node, so that templates applied to it come to an end. */
  below(depth) {
    const step = () => this.random.word('* * node() node() a b item descendant::a */*') + this.predicates(depth, 25);
    return step() + this.random.maybe(20, () => ` | ${step()}`);
  }

  key(depth) {
    if (this.inPattern) return `//${this.name()}`;
    const value = this.random.pick(this.field(), () => (depth > 0 ? this.any(depth - 1, false) : "'1'"));
    return `key('${this.random.word('k1 k2')}', ${value})`;
  }

  /** What stylesheets often do, and the compiler has short cuts for. */
  idiom() {
    const { random } = this;
    const all = random.pick(
      `//${this.name()}`,
      '//*',
      '/*/*',
      '../*',
      '/*/a',
      '../item',
      '/*/a/item',
      this.variable('nodes', '/result/*/*'),
    );
    const first = () => `${this.key(0)}[1]`;
    return random.pick(
      () => `${random.word('following preceding')}-sibling::${this.test()}[1]`,
      () => `${all}[${this.field()} = ${this.current()}/${this.field()}]${this.predicates(0)}`,
      () => `${all}[${this.variable(random.word('string number nodes any'), "'1'")} = ${this.field()}]`,
      () => `${all}[${this.variable('number', '2')}]`,
      () => `${all}[${this.field()} = ${random.pick(this.number(0), this.string(0))} and ${this.field()}]`,
      () => `${all}[position() ${this.operator()} ${this.variable(random.word('any string nodes'), '3')}]`,
      () => `${all}[generate-id() = generate-id(${first()})]`,
      () => `${all}[count(. | ${first()}) = 1]`,
      () => `${all}[not(${this.field()} = ${random.word('preceding preceding-sibling')}::*/${this.field()})]`,
    );
  }

  nodes(depth) {
    const { random } = this;
    const simple = [
      () => this.steps(depth),
      () => this.steps(depth),
      () => random.word('// // /*/ /result/ .// ../') + this.steps(depth),
      () => random.pick('.', '*', this.name(), this.variable('nodes', '/*')),
      () => this.idiom(),
    ];
    if (depth === 0) return random.pick(...simple);
    const primary = () =>
      random.pick(this.variable('nodes', this.current()), this.key(depth), () => `(${this.nodes(depth - 1)})`);
    return random.pick(
      ...simple,
      () => `${this.nodes(depth - 1)} | ${this.nodes(depth - 1)}`,
      () => `set:${random.word('difference intersection')}(${this.nodes(depth - 1)}, ${this.nodes(0)})`,
      () => `(${this.nodes(depth - 1)})${this.predicate(depth - 1)}`,
      () => `${primary()}${random.maybe(60, () => `/${this.steps(depth - 1)}`)}`,
      () => `(${this.nodes(depth - 1)})/@*/${random.word('.. ancestor::* parent::a')}`,
    );
  }

  /** Nodes that may be attributes. */
  leaves(depth) {
    const { random } = this;
    const attribute = () =>
      random.word('@id @ref @n @* @p:n') + random.maybe(15, () => random.word('[1] [.=1] [../a]'));
    return random.pick(
      () => this.field(),
      () => this.nodes(depth),
      () => this.nodes(depth),
      () => `${random.maybe(70, () => `${this.steps(depth)}/`)}${attribute()}`,
    );
  }

  number(depth) {
    const { random } = this;
    const simple = [
      () => random.word('0 1 2 3 position() last()'),
      () => this.variable('number', 'position()'),
      () => `count(${this.leaves(Math.max(0, depth - 1))})`,
      () => `count(${random.word('preceding-sibling preceding-sibling ancestor preceding')}::${this.test()})`,
    ];
    if (depth === 0) return random.pick(...simple);
    const operand = () => random.pick(this.number(depth - 1), `(${this.leaves(0)})`, this.variable('any', '2'));
    return random.pick(
      ...simple,
      () => `((${operand()} ${random.word('+ + - * mod')} ${operand()}) mod 100)`,
      () => `${random.word('floor ceiling round')}(${this.number(depth - 1)} div ${random.word('2 -2 3 0')})`,
      () => `(${random.word('sum number')}(${this.leaves(depth - 1)}) mod 100)`,
      () => `string-length(${this.string(depth - 1)})`,
    );
  }

  string(depth) {
    const { random } = this;
    const simple = [
      () => `'${random.maybe(90, () => random.word(VALUES))}'`,
      () => this.variable('string', 'name()'),
      () => `${random.word('string string name local-name namespace-uri')}(${random.maybe(85, () => this.leaves(0))})`,
    ];
    if (depth === 0) return random.pick(...simple);
    const text = () => this.any(depth - 1);
    return random.pick(
      ...simple,
      () => `concat(${text()}, ${random.maybe(50, "'_', ")}${text()})`,
      () => `substring(${text()}, ${this.number(0)}${random.maybe(50, () => `, ${this.number(depth - 1)}`)})`,
      () => `substring-${random.word('before after')}(${text()}, ${this.string(0)})`,
      () => random.pick(`normalize-space(${text()})`, `translate(${text()}, 'x1y', '2z')`, `string(${text()})`),
    );
  }

  boolean(depth) {
    const { random } = this;
    const inner = Math.max(0, depth - 1);
    const simple = [
      () => `(${this.any(inner, depth > 0)} ${this.operator()} ${this.any(inner, depth > 0)})`,
      () => `(${this.field()} ${this.operator()} ${random.pick(this.number(0), this.string(0))})`,
      () => `${random.word('boolean not')}(${this.leaves(inner)})`,
      () => this.variable('boolean', () => random.word("true() false() lang('en')")),
    ];
    if (depth === 0) return random.pick(...simple);
    return random.pick(
      ...simple,
      () => `(${this.any(inner)} ${random.word('and or')} ${this.any(inner)})`,
      () => `${random.word('contains starts-with')}(${this.any(inner)}, ${this.string(0)})`,
      () => `(generate-id(${this.nodes(inner)}) = generate-id(${random.maybe(50, () => this.nodes(inner))}))`,
    );
  }

  any(depth, mayBeBoolean = true) {
    const type = this.random.word(`leaves leaves number string variable${mayBeBoolean ? ' boolean' : ''}`);
    return type === 'variable' ? this.variable(this.random.word('any fragment'), '.') : this[type](depth);
  }

  pattern() {
    const { random } = this;
    const inner = new Expressions(random, [], true);
    const step = () => inner.test() + inner.predicates(1, 30);
    const path = () =>
      random.maybe(10, () => random.word('/*/ // /result//')) +
      random.maybe(30, () => step() + random.word('/ / //')) +
      step();
    return path() + random.maybe(15, () => ` | ${path()}`);
  }
}
