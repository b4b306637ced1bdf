import type { DtdInput } from './dtd-input.js';
import type { Dtd } from './dtd.js';

const REPEAT = /[?*+]/y;

/** Checks what follows `<!ELEMENT` (XML 1.0 §3.2). Groups are counted, so deep ones need no stack. */
export function readElementDeclaration(input: DtdInput, dtd: Dtd): void {
  const name = input.nextName('the name of an element');
  input.requireSpace();
  if (input.scanner.match(/EMPTY|ANY/y) === undefined) {
    if (!input.scanner.sees('(')) input.scanner.expected('EMPTY, ANY or "("');
    input.scanner.pos++;
    input.skipSpace();
    if (!input.scanner.sees('#PCDATA')) dtd.elementOnly.add(name);
    for (let depth = readParticle(input, 1); depth > 0; depth = readParticle(input, depth)) {
      if (!input.scanner.take('|') && !input.scanner.take(',')) input.scanner.expected('"|", "," or ")"');
    }
  }
  input.endDeclaration();
}

/** Reads a name with the brackets on both sides of it, and gives the number of groups that are then open. */
function readParticle(input: DtdInput, depth: number): number {
  for (input.skipSpace(); input.scanner.take('('); input.skipSpace()) depth++;
  if (!input.scanner.take('#PCDATA')) input.scanner.name('the name of an element');
  for (; ; depth--) {
    input.scanner.match(REPEAT);
    if (depth === 0) return 0;
    input.skipSpace();
    if (!input.scanner.take(')')) return depth;
  }
}
