import { TreeBuilder } from '../tree/tree-builder.js';
import type { TreeNode } from '../tree/tree-node.js';
import { showAsDom } from '../w3c/show-as-dom.js';
import { ContentReader } from './content-reader.js';
import { readDoctype } from './dtd/read-doctype.js';
import { Entities } from './entities.js';
import { htmlCure } from './html-hints.js';
import { openText } from './open-text.js';
import type { ParseOptions } from './parse-options.js';
import { Positions } from './positions.js';
import type { Scanner } from './scanner.js';
import { StartTagReader } from './start-tag-reader.js';

/** Reads well-formed XML 1.0 with namespaces, and gives the document node. */
export function parseDocument(source: string | Uint8Array, options: ParseOptions): TreeNode {
  showAsDom();
  const scanner = openText(source, options, 'document');
  const builder = new TreeBuilder(undefined, options.strip);
  const { info } = builder;
  const entities = new Entities(options);
  const positions = options.positions ? new Positions(scanner, entities) : undefined;
  const tags = new StartTagReader(builder, entities, options);
  const content = new ContentReader(builder, tags, entities, positions, options);
  info.baseUri = options.baseUri;
  info.locate = positions?.locate.bind(positions);

  readBetweenTopNodes(scanner, content);
  if (scanner.take('<!DOCTYPE')) {
    const { attributeLists, elementOnly, unparsedEntities, publicIds } = readDoctype(scanner, entities);
    if (attributeLists.size > 0) info.attributeTypes = tags.attributeLists = attributeLists;
    if (elementOnly.size > 0) info.elementOnly = elementOnly;
    if (publicIds.size > 0) info.publicIds = publicIds;
    if (unparsedEntities.size > 0) info.unparsedEntities = unparsedEntities;
    readBetweenTopNodes(scanner, content);
  }
  if (!scanner.sees('<') || scanner.sees('<!') || scanner.sees('</')) failWithoutRoot(scanner);
  if (options.prologOnly) return builder.finish();
  content.readRootElement(scanner);
  readBetweenTopNodes(scanner, content);
  if (!scanner.atEnd()) failAfterRoot(scanner);
  info.expandedSize = entities.expanded;
  return builder.finish();
}

/** Reads what an external entity may hold: any content, after an optional text declaration (XML 1.0 §4.3.2). */
export function parseFragment(source: string | Uint8Array, options: ParseOptions): TreeNode {
  const scanner = openText(source, options, 'entity');
  const declaration = scanner.text.slice(0, scanner.pos);
  if (declaration !== '' && (!declaration.includes('encoding') || declaration.includes('standalone'))) {
    scanner.fail('The declaration of a fragment must name an encoding, and cannot have standalone', 0);
  }
  const builder = new TreeBuilder();
  const entities = new Entities(options);
  const tags = new StartTagReader(builder, entities, options);
  builder.info.baseUri = options.baseUri;
  const content = new ContentReader(builder, tags, entities, undefined, options);
  while (!scanner.atEnd()) content.readTopContent(scanner);
  return builder.finish();
}

function readBetweenTopNodes(scanner: Scanner, content: ContentReader): void {
  do scanner.skipSpace();
  while (content.readCommentOrInstruction(scanner));
}

function failWithoutRoot(scanner: Scanner): never {
  const { text, pos } = scanner;
  const start = text.slice(pos, pos + 300);
  if (scanner.atEnd()) scanner.fail(text.trim() === '' ? 'The document is empty' : 'The document has no root element');
  if (/^<!doctype/i.test(start)) scanner.fail(`XML allows one <!DOCTYPE, written in upper case${htmlCure(text)}`);
  if (start[0] === '<') scanner.fail('The root element should start here');
  if (/^[[{]/.test(start)) scanner.fail('This looks like JSON, not XML. Parse it, and pass the value to render()');
  if (start.startsWith('&lt;')) scanner.fail('This XML has been escaped: it has &lt; for <. Unescape it first');
  if (/^[^<\n]+\.\w{2,5}$/.test(text.slice(0, 300))) {
    scanner.fail('This looks like the name of a file, not XML. Read the file, and pass its content');
  }
  scanner.fail('XML starts with <. Remove the text in front of the root element');
}

function failAfterRoot(scanner: Scanner): never {
  if (scanner.sees('</')) scanner.fail('This end tag has no start tag');
  const cure = scanner.sees('<') ? 'Wrap the elements in one' : 'Remove the text after it';
  scanner.fail(`A document has one root element, and that has ended. ${cure}`);
}
