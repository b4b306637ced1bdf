import { block, listing, paragraph, plainParagraph, table, title, variableList } from './blocks.js';
import { Prose } from './prose.js';

const SECTIONS = 4;
const DATE = '<date>2024-03-01</date>';

/** Subsections have no id, so the stylesheets must generate one for the table of contents. */
function chapter(prose, targets, id, element = 'chapter') {
  const body = () => `${paragraph(prose, targets)}\n${prose.some(1, 3, () => block(prose, targets))}`;
  const subsection = () => `<section>${title(prose)}\n${body()}</section>`;
  const section = (index) =>
    `<section id="${id}-${index}">${title(prose)}\n${body()}\n${prose.some(0, 2, subsection)}</section>`;
  return `<${element} id="${id}">${title(prose)}
${paragraph(prose, targets)}
${table(prose, `${id}-table`)}
${prose.some(SECTIONS, SECTIONS, section)}
</${element}>`;
}

function referenceEntry(prose, id) {
  const name = `${prose.term()}-${id}`;
  return `<refentry id="${id}">
<refentryinfo>${DATE}<author><firstname>Example</firstname><surname>Author</surname><contrib>Text</contrib></author></refentryinfo>
<refmeta><refentrytitle>${name}</refentrytitle><manvolnum>1</manvolnum>
<refmiscinfo class="source">Harbour</refmiscinfo><refmiscinfo class="version">1.0</refmiscinfo>
<refmiscinfo class="manual">Harbour commands</refmiscinfo></refmeta>
<refnamediv><refname>${name}</refname><refpurpose>${prose.words(3, 6)}</refpurpose></refnamediv>
<refsynopsisdiv><cmdsynopsis><command>${name}</command><arg>--${prose.term()}</arg>
<group choice="req"><arg choice="plain">-a</arg><arg choice="plain">-b</arg></group>
<arg choice="plain" rep="repeat"><replaceable>file</replaceable></arg></cmdsynopsis></refsynopsisdiv>
<refsect1><title>Description</title>${prose.some(2, 3, () => paragraph(prose, [id]))}${table(prose)}</refsect1>
<refsect1><title>Options</title>${variableList(prose)}</refsect1>
<refsect1><title>Examples</title>${plainParagraph(prose)}${listing(prose)}</refsect1>
</refentry>`;
}

const glossaryEntry = (prose, id) =>
  `<glossentry id="${id}"><glossterm>${prose.words(1, 2)}</glossterm>
<glossdef>${plainParagraph(prose)}<glossseealso otherterm="term0"/></glossdef></glossentry>`;

/** A DocBook 4 book. It names no DTD, so that no processor goes looking for one. */
export function generateBook({ seed = 1, chapters = 24 } = {}) {
  const prose = new Prose(seed);
  const ids = (prefix, length) => Array.from({ length }, (_, index) => `${prefix}${index}`);
  const chapterIds = ids('chapter', chapters);
  const entryIds = ids('entry', Math.ceil(chapters / 3));
  const termIds = ids('term', chapters * 2);
  const targets = [
    ...chapterIds.flatMap((id) => [id, `${id}-table`, ...ids(`${id}-`, SECTIONS)]),
    ...entryIds,
    ...termIds,
    'appendix',
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>
<book lang="en">
<bookinfo><title>The Harbour Handbook</title>${DATE}<copyright><year>2023</year><year>2024</year><holder>Example</holder></copyright>
<abstract>${plainParagraph(prose)}</abstract></bookinfo>
<preface><title>Preface</title>${paragraph(prose, targets)}</preface>
${chapterIds.map((id) => chapter(prose, targets, id)).join('\n')}
<reference><title>Commands</title>${entryIds.map((id) => referenceEntry(prose, id)).join('\n')}</reference>
${chapter(prose, targets, 'appendix', 'appendix')}
<glossary>${termIds.map((id) => glossaryEntry(prose, id)).join('\n')}</glossary>
<index/>
</book>
`;
}
