import { XsltViewError } from '../../../errors/xslt-view-error.js';
import { readComment, readInstruction } from '../comment-and-instruction.js';
import type { Entities } from '../entities.js';
import { htmlCure } from '../html-hints.js';
import { Scanner } from '../scanner.js';
import { readAttributeListDeclaration } from './attribute-list-declaration.js';
import { DtdInput } from './dtd-input.js';
import type { Dtd } from './dtd.js';
import { readElementDeclaration } from './element-declaration.js';
import { readEntityDeclaration } from './entity-declaration.js';

/** Reads what follows `<!DOCTYPE`. The internal subset comes first, so its declarations win (XML 1.0 §2.8). */
export function readDoctype(scanner: Scanner, entities: Entities): Dtd {
  const dtd: Dtd = {
    attributeLists: new Map(),
    elementOnly: new Set(),
    unparsedEntities: new Map(),
    publicIds: new Map(),
  };
  const input = new DtdInput(scanner, entities, true);
  input.nextName('the name of the root element');
  scanner.skipSpace();
  if (scanner.fork().match(/PUBLIC\s+"[^"]*"\s*>/y)) {
    scanner.fail(`XML needs a system identifier after the public one${htmlCure(scanner.text)}`);
  }
  const systemId = input.externalId();
  const { publicId } = input;
  scanner.skipSpace();
  if (scanner.take('[')) {
    readDeclarations(input, dtd);
    scanner.expect(']');
    scanner.skipSpace();
  }
  scanner.expect('>');
  if (systemId !== undefined) {
    const subset = entities.load(systemId, scanner.origin.baseUri, publicId);
    if (subset instanceof Scanner) readDeclarations(new DtdInput(subset, entities, false), dtd);
    else entities.unread ??= subset;
  }
  return dtd;
}

function readDeclarations(input: DtdInput, dtd: Dtd): void {
  for (let sections = 0; ;) {
    input.skipSpace('between');
    const { scanner } = input;
    if (scanner.atEnd() || (input.isInDocument() && scanner.sees(']'))) {
      if (sections > 0) scanner.expected('"]]>" to close a conditional section');
      return;
    }
    if (scanner.sees('<!--')) readComment(scanner);
    else if (scanner.sees('<?')) readInstruction(scanner);
    else if (scanner.sees('<![')) sections += Number(opensSection(input));
    else if (sections > 0 && scanner.take(']]>')) sections--;
    else readOrSkipDeclaration(input, dtd);
  }
}

/** A declaration that an unread entity has left incomplete is passed over. */
function readOrSkipDeclaration(input: DtdInput, dtd: Dtd): void {
  input.hasGap = false;
  try {
    readDeclaration(input, dtd);
  } catch (error) {
    if (!input.hasGap || !(error instanceof XsltViewError) || error.code !== 'MALFORMED_XML') throw error;
    for (input.skipSpace(); !input.scanner.take('>'); input.skipSpace()) {
      if (input.scanner.atEnd()) throw error;
      if (input.scanner.seesQuote()) input.scanner.literal('a value');
      else input.scanner.pos++;
    }
  }
}

function readDeclaration(input: DtdInput, dtd: Dtd): void {
  const { scanner } = input;
  if (scanner.take('<!ENTITY')) readEntityDeclaration(input, dtd);
  else if (scanner.take('<!ATTLIST')) readAttributeListDeclaration(input, dtd);
  else if (scanner.take('<!ELEMENT')) readElementDeclaration(input, dtd);
  else if (scanner.take('<!NOTATION')) {
    input.nextName('the name of a notation');
    input.requireSpace();
    if (input.scanner.sees('>')) input.scanner.expected('SYSTEM or PUBLIC');
    input.externalId(true);
    input.endDeclaration();
  } else scanner.expected('<!ELEMENT, <!ATTLIST, <!ENTITY or <!NOTATION');
}

/** Reads the start of a conditional section, and all of one that is ignored (XML 1.0 §3.4). */
function opensSection(input: DtdInput): boolean {
  if (input.isInDocument()) input.scanner.fail('A conditional section may stand only in an external DTD');
  input.scanner.pos += 3;
  input.hasGap = false;
  input.skipSpace();
  const keyword = input.scanner.match(/INCLUDE|IGNORE/y);
  if (keyword === undefined && !input.hasGap) input.scanner.expected('INCLUDE or IGNORE');
  input.skipSpace();
  const { scanner } = input;
  scanner.expect('[');
  if (keyword === 'INCLUDE') return true;
  const marks = /<!\[|\]\]>/g;
  marks.lastIndex = scanner.pos;
  for (let depth = 1; depth > 0;) {
    const [mark] = marks.exec(scanner.text) ?? scanner.fail('This conditional section is never closed with ]]>');
    depth += mark === '<![' ? 1 : -1;
  }
  scanner.pos = marks.lastIndex;
  return false;
}
