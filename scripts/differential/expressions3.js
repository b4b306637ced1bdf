import { NAMES, VALUES } from './sources.js';

const AXES =
  'child descendant descendant-or-self parent ancestor ancestor-or-self self following preceding following-sibling preceding-sibling';

/** The sequence type of each kind of expression, which is also the name of the method that makes one. */
export const TYPES = {
  nodes: 'node()*',
  integer: 'xs:integer',
  integers: 'xs:integer*',
  number: 'xs:numeric',
  string: 'xs:string',
  strings: 'xs:string*',
  boolean: 'xs:boolean',
  atoms: 'xs:anyAtomicType*',
  items: 'item()*',
  map: 'map(*)',
  array: 'array(*)',
};

/** Random XPath 3.1 that is free of errors and has one right value. The context item is always a node. */
export class Expressions3 {
  /** `functions` are those that may be called, each as `{ name, kind, params }`. */
  constructor(random, variables = [], functions = []) {
    Object.assign(this, { random, variables, functions });
  }

  /** A new name, and the expressions that can read it. */
  bind(kind, name = `v${this.variables.length}`) {
    return [name, new Expressions3(this.random, [...this.variables, { name, kind }], this.functions)];
  }

  /** One of `leaves` or a variable, or with depth left one of `forms`, which get the depth of their operands. */
  choose(kind, depth, leaves, forms) {
    const { random } = this;
    if (depth <= 0 || random.chance(10)) {
      const known = this.variables.filter((variable) => variable.kind === kind);
      return known.length > 0 && random.chance(60) ? `$${random.pick(...known).name}` : random.pick(...leaves);
    }
    const all = random.chance(20) ? this.generalForms(kind) : forms;
    return `(${all[random.below(all.length)](depth - 1)})`;
  }

  /** The forms that can have a value of any kind. */
  generalForms(kind) {
    const other = this.random.pick(...Object.keys(TYPES));
    const [name, inner] = this.bind(other);
    const calls = this.functions.filter((each) => each.kind === kind);
    return [
      (d) => `if (${this.boolean(d)}) then ${this[kind](d)} else ${this[kind](d)}`,
      (d) => `let $${name} := ${this[other](d)} return ${inner[kind](d)}`,
      (d) => `map { 'k': ${this[kind](d)} }?k`,
      (d) => `[1, ${this[kind](d)}](2)`,
      (d) => `function($n, $${name}) { $n ! ${inner[kind](d)} }(., ${this[other](d)})`,
      (d) => `${this[kind](d)} treat as ${TYPES[kind]}`,
      (d) => `(${this.nodes(d)}, .)[1] ! ${this[kind](d)}`,
      ...calls.map(
        ({ name, params }) =>
          (d) =>
            `${name}(${['.', ...params.map((param) => this[param](d))].join(', ')})`,
      ),
    ];
  }

  /** The forms that make a sequence of a kind from others of that kind. */
  sequenceForms(kind) {
    const [name, inner] = this.bind('integer');
    return [
      (d) => `${this[kind](d)}, ${this[kind](d)}`,
      (d) => `${this.random.word('reverse tail head')}(${this[kind](d)})`,
      (d) => `subsequence(${this[kind](d)}, ${this.integer(0)}, ${this.integer(0)})`,
      (d) => `remove(${this[kind](d)}, ${this.integer(0)})`,
      (d) => `(${this[kind](d)})[${this.random.pick('1', '2', 'last()', 'position() > 1', 'position() mod 2 = 1')}]`,
      (d) => `for $${name} in 1 to ${this.random.below(3)} return ${inner[kind](d)}`,
      (d) => `(${this.nodes(d)})[position() le 3] ! ${this[kind](d)}`,
    ];
  }

  test() {
    return this.random.word(`${NAMES} * * * node() text() *:a p:* element(b)`);
  }

  order() {
    return this.random.word('eq ne lt le gt ge');
  }

  nodes(depth) {
    const { random } = this;
    const step = () => (random.chance(50) ? this.test() : `${random.word(AXES)}::${this.test()}`);
    const leaves = [step, step, () => `/descendant::${this.test()}`, () => random.word('. * * @id @n ../* /*/*')];
    return this.choose('nodes', depth, leaves, [
      (d) => `(${this.nodes(d)})/${step()}`,
      (d) => `(${this.nodes(d)})/(${this.nodes(d)})`,
      (d) => `${step()}[${random.chance(70) ? this.boolean(d) : this.integer(d)}]`,
      (d) => `(${this.nodes(d)})[${this.boolean(d)}]`,
      (d) => `(${this.nodes(d)}) ${random.word('| intersect except')} (${this.nodes(d)})`,
      (d) => `${random.word('innermost outermost')}(${this.nodes(d)})`,
      (d) => `key('k', ${this.strings(d)}, /)`,
      (d) => `sort(${this.nodes(d)}, (), function($n) { $n ! ${this[random.word('string integer')](d)} })`,
      ...this.sequenceForms('nodes'),
    ]);
  }

  integer(depth) {
    const { random } = this;
    return this.choose(
      'integer',
      depth,
      [() => `${random.below(4)}`, () => random.word('1 2 position() last() count(*)')],
      [
        (d) => `${this.integer(d)} ${random.word('+ - *')} ${this.integer(d)}`,
        (d) => `(${this.integer(d)} - 2) ${random.word('idiv mod')} ${random.word('2 3 -2')}`,
        (d) => `(${this.integer(d)} * 9007199254740993) mod 7`,
        (d) => `count(${this.items(d)})`,
        (d) => `sum(${this.integers(d)})`,
        (d) => `${random.word('min max')}((1, ${this.integers(d)}))`,
        (d) => `string-length(${this.string(d)})`,
        (d) => `map:size(${this.map(d)}) + array:size(${this.array(d)})`,
        (d) => `fold-left(${this.integers(d)}, 0, function($a, $b) { ($a * 2 + $b) mod 11 })`,
      ],
    );
  }

  integers(depth) {
    return this.choose(
      'integers',
      depth,
      [() => this.integer(0), '(1 to 3)', '(3, 1, 2, 1)'],
      [
        (d) => `${this.integer(d)} mod 4 to ${this.integer(d)} mod 6`,
        (d) => `(${this.integers(d)})[. ${this.order()} 2]`,
        (d) => `(${this.integers(d)}) ! (. * position())`,
        (d) => `sort(${this.integers(d)})`,
        (d) => `index-of(${this.strings(d)}, ${this.string(d)})`,
        (d) => `(${this.nodes(d)})[. castable as xs:integer][string-length() lt 4] ! xs:integer(.)`,
        ...this.sequenceForms('integers'),
      ],
    );
  }

  number(depth) {
    const { random } = this;
    return this.choose(
      'number',
      depth,
      [() => this.integer(0), () => random.word('0.5 1.25 0.1 2e0 0.5e0 number(@n)')],
      [
        (d) => `${this.number(d)} ${random.word('+ - *')} ${this.number(d)}`,
        (d) => `${this.number(d)} div ${random.word('2 4 0.5 0e0')}`,
        (d) => `${random.word('round floor ceiling abs round-half-to-even')}(${this.number(d)})`,
        (d) => `sum((${this.number(d)}, ${this.integers(d)}))`,
        (d) => this.integer(d),
      ],
    );
  }

  string(depth) {
    const { random } = this;
    const leaves = [() => `'${random.word(VALUES)}'`, () => random.word("name() string(@id) string(.) 'é𝒳' ''")];
    return this.choose('string', depth, leaves, [
      (d) => `${this.string(d)} || ${this[random.word('string integer boolean')](d)}`,
      (d) => `string-join(${this.atoms(d)}, '-')`,
      (d) => `${random.word('upper-case normalize-space encode-for-uri')}(${this.string(d)})`,
      // Saxon-HE 12.5 takes substring('1', 1.25, 3) for empty, against F&O 3.1 §5.4.3.
      (d) => `substring(${this.string(d)}, ${this.integer(d)}, 3)`,
      (d) => `${random.word('substring-before substring-after')}(${this.string(d)}, ${this.string(0)})`,
      (d) => `replace(${this.string(d)}, '${random.word('(\\d) (.)x? ([a-y]+)')}', '$1$1')`,
      (d) => `string((${this.nodes(d)})[1])`,
      (d) => `format-integer(${this.integer(d)} mod 50, '${random.word('01 a I w')}')`,
    ]);
  }

  strings(depth) {
    return this.choose(
      'strings',
      depth,
      [() => this.string(0), "('x', '1', 'y')", '(*/name())'],
      [
        (d) => `(${this.nodes(d)})/${this.string(d)}`,
        (d) => `tokenize(${this.string(d)}, '[1 ]')`,
        (d) => `sort(distinct-values(${this.strings(d)}))`,
        (d) => `for-each(${this.strings(d)}, concat('_', ?))`,
        (d) => `sort(map:keys(${this.map(d)}))`,
        ...this.sequenceForms('strings'),
      ],
    );
  }

  boolean(depth) {
    const { random } = this;
    const [name, inner] = this.bind('nodes');
    const general = () => random.word('= = != < >=');
    return this.choose(
      'boolean',
      depth,
      ['exists(*)', '(@id = @ref)', "(. = '1')", '(position() = 2)', 'true()'],
      [
        (d) => `${this.boolean(d)} ${random.word('and or')} ${this.boolean(d)}`,
        (d) => `${random.word('not boolean')}(${this[random.word('nodes string number boolean')](d)})`,
        (d) => `${random.word('exists empty')}(${this.items(d)})`,
        (d) => `${this.number(d)} ${this.order()} ${this.number(d)}`,
        (d) => `${this.string(d)} ${this.order()} ${this.string(d)}`,
        (d) => `${this.integers(d)} ${general()} ${this.integers(d)}`,
        (d) => `${this.nodes(d)} ${general()} ${this[random.word('nodes strings')](d)}`,
        (d) => `boolean((${this.nodes(d)})[1] ${random.word('is << >>')} .)`,
        (d) => `${random.word('some every')} $${name} in ${this.nodes(d)} satisfies ${inner.boolean(d)}`,
        (d) =>
          `${this.items(d)} instance of ${random.word('xs:integer xs:decimal xs:string node() element()')}${random.pick('', '?', '*')}`,
        (d) => `${random.word('contains starts-with ends-with')}(${this.string(d)}, ${this.string(d)})`,
        (d) => `deep-equal(${this.atoms(d)}, ${this.atoms(d)})`,
      ],
    );
  }

  atoms(depth) {
    const any = (d) => this[this.random.word('integers strings number boolean')](d);
    return this.choose(
      'atoms',
      depth,
      [() => any(0)],
      [
        any,
        any,
        (d) => `data(${this.nodes(d)})`,
        (d) => `${this.map(d)}(${this.string(d)})`,
        (d) => `${this.array(d)}?*`,
        ...this.sequenceForms('atoms'),
      ],
    );
  }

  items(depth) {
    const any = (d) => this[this.random.word('nodes atoms')](d);
    return this.choose('items', depth, [() => any(0)], [...Array(7).fill(any), ...this.sequenceForms('items')]);
  }

  map(depth) {
    return this.choose(
      'map',
      depth,
      ["map { 'x': 1, '1': (2, 'y') }", 'map {}'],
      [
        (d) =>
          `map:merge((${this.nodes(d)}) ! map { ${this.string(d)}: ${this.atoms(0)} }, map { 'duplicates': 'combine' })`,
        (d) => `map:put(${this.map(d)}, ${this.string(d)}, ${this.atoms(d)})`,
        (d) => `map:remove(${this.map(d)}, ${this.strings(d)})`,
      ],
    );
  }

  array(depth) {
    return this.choose(
      'array',
      depth,
      ["[1, (), ('x', 2)]", '[]'],
      [
        (d) => `array { ${this.atoms(d)} }`,
        (d) => `array:append(${this.array(d)}, ${this.atoms(d)})`,
        (d) => `array:reverse(array:join((${this.array(d)}, ${this.array(d)})))`,
      ],
    );
  }
}
