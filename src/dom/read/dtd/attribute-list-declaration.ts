import { collapseSpaces, readAttributeValue } from '../attribute-value.js';
import { rawName } from '../name-table.js';
import type { DtdInput } from './dtd-input.js';
import type { AttributeList, Dtd } from './dtd.js';

const TYPE = /CDATA|IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?|NOTATION/y;
const TOKEN = /[\w.:\xB7-\uFFFD-]+/y;

/** Reads what follows `<!ATTLIST` (XML 1.0 §3.3). The first declaration of an attribute binds. */
export function readAttributeListDeclaration(input: DtdInput, dtd: Dtd): void {
  const element = input.nextName('the name of an element');
  const list: AttributeList = dtd.attributeLists.get(element) ?? { types: new Map(), defaults: [] };
  dtd.attributeLists.set(element, list);
  for (;;) {
    const isApart = input.skipSpace();
    const { scanner } = input;
    if (scanner.take('>')) return;
    if (!isApart) scanner.expected('a space or ">"');
    const start = scanner.pos;
    const name = scanner.name('the name of an attribute or ">"');
    const type = readType(input);
    const value = readDefault(input);
    if (list.types.has(name)) continue;
    list.types.set(name, type);
    if (value === undefined) continue;
    list.defaults.push({
      name: rawName(name, scanner, start),
      value: type === 'CDATA' ? value : collapseSpaces(value),
    });
  }
}

function readType(input: DtdInput): 'CDATA' | 'ID' | 'IDREF' | 'token' {
  input.requireSpace();
  const keyword = input.scanner.match(TYPE);
  if (keyword === 'CDATA' || keyword === 'ID') return keyword;
  if (keyword?.startsWith('IDREF')) return 'IDREF';
  if (keyword === 'NOTATION') input.requireSpace();
  else if (keyword !== undefined) return 'token';
  if (!input.scanner.take('(')) input.scanner.expected('the type of an attribute, such as CDATA or (a | b)');
  do {
    input.skipSpace();
    if (input.scanner.match(TOKEN) === undefined) input.scanner.expected('a name');
    input.skipSpace();
  } while (input.scanner.take('|'));
  input.scanner.expect(')');
  return 'token';
}

function readDefault(input: DtdInput): string | undefined {
  input.requireSpace();
  if (input.scanner.take('#REQUIRED') || input.scanner.take('#IMPLIED')) return undefined;
  if (input.scanner.take('#FIXED')) input.requireSpace();
  if (!input.scanner.seesQuote()) input.scanner.expected('#REQUIRED, #IMPLIED or a default value in quotes');
  return readAttributeValue(input.scanner, input.entities);
}
