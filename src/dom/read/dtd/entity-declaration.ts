import { Pieces } from '../../flat-text.js';
import { readCharacterReference, readEntityReference } from '../references.js';
import type { Scanner } from '../scanner.js';
import type { DtdInput } from './dtd-input.js';
import type { Dtd } from './dtd.js';

/** Reads what follows `<!ENTITY` (XML 1.0 §4.2). */
export function readEntityDeclaration(input: DtdInput, dtd: Dtd): void {
  const base = input.scanner.origin.baseUri;
  input.requireSpace();
  const isParameter = input.scanner.take('%');
  if (isParameter) input.requireSpace();
  const name = input.scanner.name('the name of an entity');
  const reference = `${isParameter ? '%' : '&'}${name};`;
  input.requireSpace();
  if (input.scanner.seesQuote()) {
    const value = readValue(input);
    input.endDeclaration();
    // An entity with a gap stays undeclared, so that its use is an error rather than a silent loss.
    if (!input.hasGap) input.entities.declare({ reference, value });
    return;
  }
  const systemId = input.externalId() ?? input.scanner.expected('a value in quotes, SYSTEM or PUBLIC');
  const isUnparsed = input.skipSpace() && !isParameter && input.scanner.take('NDATA');
  if (isUnparsed) input.nextName('the name of a notation');
  input.endDeclaration();
  if (input.entities.declare({ reference, systemId, publicId: input.publicId, base, isUnparsed }) && isUnparsed) {
    dtd.unparsedEntities.set(name, URL.canParse(systemId, base) ? new URL(systemId, base).href : systemId);
    if (input.publicId !== undefined) dtd.publicIds.set(name, input.publicId);
  }
}

function readValue(input: DtdInput): string {
  const { scanner } = input;
  const inside = scanner.fork();
  inside.pos++;
  scanner.literal('a value');
  return replacementText(inside, scanner.pos - 1, input);
}

/** Characters and parameter entities are replaced now, and general entities where they are used (XML 1.0 §4.5). */
function replacementText(scanner: Scanner, end: number, input: DtdInput): string {
  const { text } = scanner;
  const value = new Pieces();
  while (scanner.pos < end) {
    const start = scanner.pos;
    if (scanner.sees('&#')) value.add(readCharacterReference(scanner));
    else if (text[start] === '&') value.add(readEntityReference(scanner));
    else if (text[start] === '%') {
      const inner = input.enterReference(scanner, 'within');
      if (inner === undefined) continue;
      value.add(replacementText(inner, inner.text.length, input));
      input.entities.leave();
    } else {
      while (scanner.pos < end && text[scanner.pos] !== '&' && text[scanner.pos] !== '%') scanner.pos++;
      value.add(text.slice(start, scanner.pos));
    }
  }
  return value.text();
}
