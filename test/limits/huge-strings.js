// Work on a string that has a piece to change in every other character. Made piece by piece, the result would take
// 32 bytes for each. Sizes and the heap are an eighth of the real ones, which shows the same in an eighth of the time.
import { DEFAULT_LIMITS } from '../../dist/errors/limits.js';
import { rendering, sheet, valueOf } from './runaways.js';

export const SCALED_LIMITS = { outputBytes: DEFAULT_LIMITS.outputBytes / 8 };

const padding = (length, text) => `str:padding(${length}, '${text}')`;
const lengthOf = (expression) => rendering(valueOf(`string-length(${expression})`));
const lengthIn = (source) => (engine) => engine.compile(sheet(valueOf('string-length(/a/@b)'))).transform(source());
const instruction = (data) => `<xsl:processing-instruction name="p">${valueOf(data)}</xsl:processing-instruction>`;
const pageOf = (body, method) => (engine) => {
  const excluded = sheet(body)
    .replace('extension-element-prefixes="', '$&str ')
    .replace(/xmlns:(?!xsl|str|func|exsl)\w+="[^"]*"/g, '');
  return String(engine.compile(excluded).render({}, { output: { method } }).length);
};

/** By name: the page or the limit that it must end with, and the work. */
export const hugeStrings = {
  translate: ['7500000', lengthOf(`translate(${padding(7_500_000, 'a')}, 'a', 'é')`)],
  'normalize-space': ['7999999', lengthOf(`normalize-space(${padding(12_000_000, 'a  ')})`)],
  'forbidden characters': ['7000000', rendering(valueOf('string-length(.)'), '', () => 'a\0'.repeat(3.5e6))],
  'a key that is no name': [
    '8000000',
    rendering(valueOf('string-length(name(*/*))'), '', () => ({ ['a '.repeat(1e6)]: 1 })),
  ],
  'a long list of characters to translate': [
    '1',
    lengthOf(`translate('a', ${padding(7_500_000, 'a')}, ${padding(7_500_000, 'b')})`),
  ],
  'a comment of hyphens': ['outputBytes', rendering(`<xsl:comment>${valueOf(padding(12_000_000, '-'))}</xsl:comment>`)],
  'output in ASCII': ['outputBytes', rendering(valueOf(padding(5_000_000, 'é')), '<xsl:output encoding="us-ascii"/>')],
  'a CDATA section of its own ends': [
    'outputBytes',
    rendering(`<c>${valueOf(padding(7_500_000, ']]>'))}</c>`, '<xsl:output cdata-section-elements="c"/>'),
  ],
  'a style of its own ends': ['8000015', pageOf(`<style>${valueOf(padding(7_000_000, '&lt;/style'))}</style>`, 'html')],
  'a style of tags in an svg': [
    'outputBytes',
    pageOf(`<svg><style>${valueOf(padding(7_000_000, '&lt;a'))}</style></svg>`, 'html'),
  ],
  'an instruction of its own ends': ['10500006', pageOf(instruction(padding(7_000_000, '?>')), 'xml')],
  'an instruction of HTML of its own ends': ['outputBytes', pageOf(instruction(padding(7_000_000, '>')), 'html')],
  'a namespace of quotes': [
    'outputBytes',
    pageOf(`<xsl:element name="a" namespace="{${padding(7_000_000, '&quot;')}}"/>`, 'xml'),
  ],
  'an attribute of references': ['5000000', lengthIn(() => `<a b="${'x&lt;'.repeat(2.5e6)}"/>`)],
};
