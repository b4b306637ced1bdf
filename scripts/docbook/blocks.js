// The running text of the book. `targets` holds the ids that a cross-reference may name.

const INLINES = [
  (prose) => `<emphasis>${prose.words(1, 3)}</emphasis>`,
  (prose) => `<emphasis role="bold">${prose.words(1, 2)}</emphasis>`,
  (prose) => `<literal>${prose.term()} &lt; ${prose.below(99)} &amp;&amp; ready</literal>`,
  (prose) => `<filename>/etc/${prose.term()}.conf</filename>`,
  (prose) => `<command>${prose.term()}</command> <option>--${prose.term()}</option>`,
  (prose) => `<quote>${prose.words(2, 4)} <quote>${prose.term()}</quote></quote> —`,
  (prose) => `<ulink url="https://example.com/${prose.term()}?a=1&amp;b=2">${prose.words(1, 3)}</ulink>`,
  (prose) => `<keycombo><keycap>Ctrl</keycap><keycap>${prose.term()[0]}</keycap></keycombo>`,
  (prose) => `<footnote><para>${prose.phrase(4, 10)}.</para></footnote>`,
  (prose) => `<indexterm><primary>${prose.term()}</primary></indexterm>`,
  (prose) => `<indexterm><primary>${prose.term()}</primary><secondary>${prose.term()}</secondary></indexterm>`,
  (prose, targets) => `<xref linkend="${prose.pick(targets)}"/>`,
  (prose, targets) => `<link linkend="${prose.pick(targets)}">${prose.words(1, 3)}</link>`,
];

export function paragraph(prose, targets) {
  const sentence = () => `${prose.phrase(4, 12)} ${prose.pick(INLINES)(prose, targets)} ${prose.words(2, 8)}.`;
  return `<para>${prose.some(1, 4, sentence)}</para>`;
}

export const plainParagraph = (prose) => `<para>${prose.phrase(5, 14)}.</para>`;

export const title = (prose) => `<title>${prose.phrase()}</title>`;

export function table(prose, id) {
  const cells = (count) => prose.some(count, count, () => `<entry>${prose.words(1, 3)}</entry>`, '');
  return `<table${id ? ` id="${id}"` : ''} frame="all">${title(prose)}<tgroup cols="3">
<colspec colname="a" colwidth="1*"/><colspec colname="b" colwidth="2*"/><colspec colname="c" colwidth="1*" align="right"/>
<thead><row>${cells(3)}</row></thead>
<tbody><row><entry morerows="1">${prose.term()}</entry>${cells(2)}</row><row>${cells(2)}</row>
${prose.some(1, 4, () => `<row>${cells(3)}</row>`)}
<row><entry namest="a" nameend="b">${prose.term()}</entry><entry>${prose.below(1000)}</entry></row></tbody>
</tgroup></table>`;
}

const items = (prose, targets) => prose.some(2, 4, () => `<listitem>${paragraph(prose, targets)}</listitem>`);

export function variableList(prose) {
  const entry = () =>
    `<varlistentry><term><option>--${prose.term()}</option></term><listitem>${plainParagraph(prose)}</listitem></varlistentry>`;
  return `<variablelist>${prose.some(2, 4, entry)}</variablelist>`;
}

export function listing(prose) {
  const line = (index) =>
    `${'  '.repeat(index % 3)}if (${prose.term()} &lt; ${prose.below(50)}) say('${prose.term()}\\n');`;
  return `<programlisting>${prose.some(2, 6, line)}</programlisting>`;
}

const BLOCKS = [
  paragraph,
  paragraph,
  paragraph,
  variableList,
  (prose) => table(prose),
  (prose, targets) => `<itemizedlist>${items(prose, targets)}</itemizedlist>`,
  (prose, targets) =>
    `<orderedlist><listitem>${plainParagraph(prose)}<orderedlist>${items(prose, targets)}</orderedlist></listitem></orderedlist>`,
  (prose) => `<example>${title(prose)}${listing(prose)}</example>`,
  (prose) => `<procedure>${prose.some(2, 4, () => `<step>${plainParagraph(prose)}</step>`)}</procedure>`,
  (prose) => `<blockquote>${plainParagraph(prose)}</blockquote>`,
  (prose) =>
    `<figure>${title(prose)}<mediaobject><imageobject><imagedata fileref="${prose.term()}.png" width="8cm"/></imageobject></mediaobject></figure>`,
  (prose, targets) => {
    const kind = prose.pick(['note', 'tip', 'warning']);
    return `<${kind}>${paragraph(prose, targets)}</${kind}>`;
  },
];

export const block = (prose, targets) => prose.pick(BLOCKS)(prose, targets);
