import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { XsltViewError } from '../../src/errors/xslt-view-error.js';
import { damaged } from './dtd-arbitrary.js';
import { outline, parse } from './reading.js';

const pieces = (...choices) => fc.array(fc.constantFrom(...choices), { maxLength: 3 }).map((all) => all.join(''));
const name = fc.constantFrom('a', 'ab', 'p:a', 'q:é', 'a-1.b');
const value = pieces('v', ' ', '\t', '\r\n', '&amp;', '&#9;', '>', "'", '😀');
const attribute = fc.oneof(
  fc.tuple(name, fc.constantFrom('=', ' = '), value).map(([key, equals, text]) => ` ${key}${equals}"${text}"`),
  fc.constantFrom(' xmlns="d"', " xmlns=''", '\nxmlns:p="other"', ' xml:lang="en"'),
);
const leaf = pieces('t', '\n  ', '\r', '&lt;', '&#xE9;', ']]', '<!--c-->', '<?p d?>', '<![CDATA[<]]]>');
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      name,
      fc.array(attribute, { maxLength: 3 }),
      fc.array(fc.oneof({ maxDepth: 3 }, leaf, tie('element')), { maxLength: 3 }),
    )
    .map(
      ([tag, attributes, kids]) => `<${tag}${attributes.join('')}${kids.length ? `>${kids.join('')}</${tag}` : '/'}>`,
    ),
}));
const document = element.map((inner) => `<r xmlns:p="u" xmlns:q="v">${inner}</r>`);

function bySaxes(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const open = [{ kids: [] }];
  const key = ({ uri, local }) => (uri ? `{${uri}}${local}` : local);
  const show = ({ kids }) => kids.map((kid) => (typeof kid === 'string' ? kid : `"${kid.text}"`)).join(' ');
  const addText = (text) => {
    const { kids } = open.at(-1);
    if (typeof kids.at(-1) === 'object') kids.at(-1).text += text;
    else if (text !== '' && open.length > 1) kids.push({ text });
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('comment', (text) => open.at(-1).kids.push(`#comment(${text})`));
  parser.on('processinginstruction', ({ target, body }) => open.at(-1).kids.push(`?${target}(${body})`));
  parser.on('opentag', () => open.push({ kids: [] }));
  parser.on('closetag', (tag) => {
    const attributes = Object.values(tag.attributes).filter((found) => !/^xmlns(:|$)/.test(found.name));
    const content = show(open.pop());
    open
      .at(-1)
      .kids.push(`${key(tag)}${attributes.map((found) => `[${key(found)}=${found.value}]`).join('')}(${content})`);
  });
  try {
    parser.write(xml).close();
  } catch {
    return 'refused';
  }
  return show(open[0]);
}

function byUs(xml) {
  try {
    return outline(parse(xml));
  } catch (error) {
    if (error instanceof XsltViewError) return 'refused';
    throw error;
  }
}

/**
 * Where saxes departs from the specifications: it trims namespace names, takes a local name that starts with a
 * digit or a mark, wants no space after the target of an instruction, and lets half a surrogate pair through.
 */
const SAXES_IS_LAX = /xmlns[^=<]*=\s*("(\s[^"]*|[^"]*\s)"|'(\s[^']*|[^']*\s)')|:[-.\d]|<\?[\w-]+\?[^>]/;

test.each([
  ['generated', document, 0.5],
  ['damaged', document.chain(damaged), 0.03],
])('saxes reads %s documents as we do', (_, documents, leastShareRead) => {
  const numRuns = Number(process.env.RUNS ?? 1500);
  const samples = fc
    .sample(documents, { seed: 1, numRuns })
    .filter((xml) => !SAXES_IS_LAX.test(xml) && xml.isWellFormed());
  for (const xml of samples) expect(byUs(xml), xml).toBe(bySaxes(xml));
  expect(samples.filter((xml) => byUs(xml) !== 'refused').length).toBeGreaterThan(numRuns * leastShareRead);
});
