export const MODES = ['', ' mode="m1"', ' mode="m2"'];
export const NAMED_TEMPLATES = 2;

/** An attribute, with its value escaped. */
export function attribute(name, value) {
  return ` ${name}="${value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')}"`;
}

const select = (expression) => attribute('select', expression);

/**
 * The random body of one template. It always ends: templates are applied downwards or in a later mode, and a named
 * template applies none and calls only later ones.
 */
export class Instructions {
  #variables = 0;

  /** @param {{ mode?: number, named?: number, imports?: boolean }} place which template this is */
  constructor(random, { mode = MODES.length, named = -1, imports = false }) {
    Object.assign(this, { random, mode, named, imports });
  }

  /** `moved` says that the context node is no longer the one that the template was applied to. */
  body(x, depth, moved = false) {
    const { random } = this;
    return random.text(1, depth + 1, () => {
      if (!random.chance(25)) return this.instruction(x, depth, moved);
      const name = `v${++this.#variables}`;
      const [declaration, type] = this.variable(x, name, depth, moved);
      x = x.with(name, type);
      return declaration + this.instruction(x, depth, moved);
    });
  }

  variable(x, name, depth, moved) {
    const type = this.random.word('nodes nodes number string boolean fragment');
    if (type !== 'fragment') return [`<xsl:variable name="${name}"${select(x[type](2))}/>`, type];
    return [`<xsl:variable name="${name}">${this.body(x, Math.max(0, depth - 1), moved)}</xsl:variable>`, type];
  }

  sorts(x) {
    const { random } = this;
    const sort = (i) => {
      // libxslt evaluates later keys on a list that is partly sorted, against XSLT 1.0 §10.
      const number = () => (i === 0 ? x.number(1) : x.number(1).replaceAll('position()', 'last()'));
      const key = random.chance(50)
        ? `${select(random.pick(x.field(), number()))} data-type="number"`
        : select(random.pick(x.field(), 'name()'));
      return `<xsl:sort${key}${random.maybe(40, ' order="descending"')}/>`;
    };
    return random.maybe(25, () => random.text(1, 2, sort));
  }

  parameter(x) {
    const { random } = this;
    const content = () => `x<xsl:value-of${select(x.any(0))}/>${random.maybe(50, '<a>1</a>')}`;
    const value = () => (random.chance(80) ? `${select(x.any(1))}>` : `>${content()}`);
    const pass = (name) => `<xsl:with-param name="${name}"${value()}</xsl:with-param>`;
    return random.maybe(50, () => pass('p')) + random.maybe(20, () => pass('r'));
  }

  attributes(x) {
    const { random } = this;
    const name = () => random.word('n id t p:n {local-name(/*)}');
    const computed = () => `<xsl:attribute name="${name()}"><xsl:value-of${select(x.any(1))}/></xsl:attribute>`;
    return random.text(0, random.below(3), () =>
      random.pick(
        computed,
        () => `<xsl:copy-of select="${random.word('@* @id */@n')}"/>`,
        () => `<xsl:apply-templates select="${random.word('@* @id|@n */@*')}" mode="copy"/>`,
        () => `<xsl:if${attribute('test', x.boolean(0))}>${computed()}</xsl:if>`,
      ),
    );
  }

  element(x, depth, moved) {
    const { random } = this;
    const inside = this.attributes(x) + this.body(x, depth - 1, moved);
    const name = random.word('u u v q:w');
    const literal = () =>
      random.maybe(50, () => attribute('t', `${random.maybe(30, '<')}{${x.any(1)}}`)) +
      random.maybe(10, () => random.pick(' xmlns="urn:d"', ' xsl:use-attribute-sets="set"', ' n="1"'));
    const computed = random.pick(`name="${name}"`, 'name="u{position()}"', 'name="p:u"', 'name="u" namespace="urn:d"');
    return random.pick(
      () => `<${name}${literal()}>${inside}</${name}>`,
      () => `<${name}${literal()}>${inside}</${name}>`,
      () => `<xsl:element ${computed}>${inside}</xsl:element>`,
      () => `<xsl:if test="self::*"><xsl:copy>${inside}</xsl:copy></xsl:if>`,
    );
  }

  apply(x, moved) {
    const { random } = this;
    const first = this.mode + Number(moved);
    if (first >= MODES.length) return this.call(x);
    const mode = random.between(first, MODES.length - 1);
    const nodes = mode > this.mode ? select(x.nodes(1)) : random.maybe(60, () => select(x.below(1)));
    return `<xsl:apply-templates${nodes}${MODES[mode]}>${this.sorts(x)}${this.parameter(x)}</xsl:apply-templates>`;
  }

  call(x) {
    const next = this.random.between(this.named + 1, NAMED_TEMPLATES);
    const name = next >= NAMED_TEMPLATES ? 'repeat' : `t${next}`;
    return `<xsl:call-template name="${name}">${this.parameter(x)}</xsl:call-template>`;
  }

  number(x) {
    const { random } = this;
    const count = random.maybe(70, () => ` count="${random.word('* a a|b item *[@id] b|c|item')}"`);
    const format = random.maybe(50, () => ` format="${random.word('1.1 a (i) 01-a')}"`);
    const level = random.word('single multiple any');
    const from = random.maybe(level === 'any' ? 30 : 0, () => ` from="${random.word('b c *[@ref]')}"`);
    const counted = `<xsl:number level="${level}"${count}${from}${format}/>`;
    return random.pick(
      `<xsl:if test="self::*">${counted}</xsl:if>`,
      () => `<xsl:number${attribute('value', `count(${x.nodes(0)}) + 1`)}${format}/>`,
    );
  }

  leaf(x, moved) {
    const { random } = this;
    return random.pick(
      () => `<xsl:value-of${select(x.any(2))}/>`,
      () => `<xsl:value-of${select(x.any(2))}/>,`,
      () => `<xsl:for-each${select(x.leaves(2))}>[<xsl:value-of select="concat(name(), '=', .)"/>]</xsl:for-each>`,
      () =>
        `<xsl:copy-of${select(
          random.pick(
            x.nodes(1),
            x.variable('fragment', () => x.string(1)),
          ),
        )}/>`,
      () => this.apply(x, moved),
      () => this.apply(x, moved),
      () =>
        random.pick(
          () => this.number(x),
          () => this.call(x),
          () => this.call(x),
          () => `<xsl:apply-templates${select(x.nodes(1))} mode="copy"/>`,
          () =>
            `<xsl:processing-instruction name="pi">x<xsl:value-of${select(x.number(0))}/></xsl:processing-instruction>`,
          () => random.pick('y', '<xsl:text> &lt;</xsl:text>', '<xsl:if test=".."><xsl:copy></xsl:copy></xsl:if>'),
          () => `<xsl:comment><xsl:value-of${select(`count(${x.leaves(1)})`)}/></xsl:comment>`,
          () => `<xsl:value-of select="count(exsl:node-set(${x.variable('fragment', '.')})//${x.test()})"/>`,
          () =>
            `<xsl:value-of${select(`format-number(${x.number(1)} mod 1000 div 4, '${random.word('0.0 #,##0.## 00%')}')`)}/>`,
          () => (this.imports && !moved ? '<xsl:apply-imports/>' : '<xsl:value-of select="namespace::p"/>'),
        ),
    );
  }

  instruction(x, depth, moved) {
    const { random } = this;
    if (depth === 0 || random.chance(35)) return this.leaf(x, moved);
    const branch = (name) =>
      `<xsl:${name}${attribute('test', random.pick(x.boolean(2), x.any(1)))}>${this.body(x, depth - 1, moved)}</xsl:${name}>`;
    const otherwise = () => `<xsl:otherwise>${this.body(x, depth - 1, moved)}</xsl:otherwise>`;
    return random.pick(
      () => this.element(x, depth, moved),
      () => `<xsl:for-each${select(x.nodes(2))}>${this.sorts(x)}${this.body(x, depth - 1, true)}</xsl:for-each>`,
      () =>
        random.chance(50)
          ? branch('if')
          : `<xsl:choose>${random.text(1, 2, () => branch('when'))}${random.maybe(70, otherwise)}</xsl:choose>`,
    );
  }
}
