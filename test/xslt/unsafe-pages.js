// Random pages that put data wherever it is not escaped, and random data that tries to get out.
import fc from 'fast-check';
import { parse } from 'parse5';
import { expect } from 'vitest';

export const OUTPUTS = [
  '',
  'method="html"',
  'method="html" indent="yes"',
  'method="xml"',
  'method="xml" cdata-section-elements="script style p title textarea"',
];

const NAMES =
  'div p pre script style textarea title noscript iframe xmp noembed noframes select svg math foreignObject'.split(' ');
const DATA = '<xsl:for-each select="/result/item"><xsl:value-of select="."/></xsl:for-each>';
const LEAVES = [
  DATA,
  '<xsl:value-of select="/result/item[1]"/>',
  `<xsl:comment>${DATA}</xsl:comment>`,
  `<xsl:processing-instruction name="p"><xsl:value-of select="translate(/result/item[1], $barred, '')"/></xsl:processing-instruction>`,
  '<hr title="{/result/item[1]}"/>',
  '<hr><view:attribute xmlns:view="urn:xslt-view" name="@click" select="/result/item[1]"/></hr>',
];

const { element } = fc.letrec((tie) => ({
  content: fc.array(fc.oneof({ maxDepth: 3 }, fc.constantFrom(...LEAVES), tie('element'), tie('element')), {
    maxLength: 2,
  }),
  element: fc.tuple(fc.constantFrom(...NAMES), tie('content'), fc.boolean()),
}));

/** A called template knows nothing of the elements around it. */
function written(part, templates) {
  if (typeof part === 'string') return part;
  const [name, content, isCalled] = part;
  const markup = `<${name}>${content.map((child) => written(child, templates)).join('')}</${name}>`;
  if (!isCalled) return markup;
  templates.push(`<xsl:template name="t${templates.length}">${markup}</xsl:template>`);
  return `<xsl:call-template name="t${templates.length - 1}"/>`;
}

const ENDS = NAMES.map((name) => `</${name}>`);
const piece = fc.constantFrom(
  ...ENDS,
  ...'<img> <input> <!-- <script> <svg> --> --!> - > < / ]]> ?> " img &lt;'.split(' '),
);
const data = fc.array(
  fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join('')),
  { maxLength: 3 },
);
const ALWAYS_TRIED = [[], ['><img>'], ['-><img>'], ['<img>'], ['<!--<script>'], [`${ENDS.join('')}<img><input>`]];

function elementsOf(node) {
  return (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child.tagName, ...elementsOf(child)] : []));
}

/** `barred` are the characters that an instruction cannot hold. */
export function holdsWithAnyData(output, compile, { barred = '', numRuns = 120 } = {}) {
  const property = fc.property(element, fc.array(data, { minLength: 4, maxLength: 4 }), (page, models) => {
    const templates = [];
    const body = `<div>${written(page, templates)}<footer>.</footer></div>`;
    const view = compile(
      `<xsl:output ${output}/><xsl:variable name="barred" select="'${barred}'"/>
       <xsl:template match="/">${body}</xsl:template>${templates.join('')}`,
    );
    for (const scriptingEnabled of [true, false]) {
      const found = (model) => elementsOf(parse(view.render(model), { scriptingEnabled }));
      const expected = found(['plain']);
      for (const model of [...ALWAYS_TRIED, ...models]) expect(found(model), JSON.stringify(model)).toEqual(expected);
    }
  });
  fc.assert(property, { seed: 1, numRuns });
}
