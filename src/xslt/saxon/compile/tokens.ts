/** Literals, comments, calls after an arrow, names with the parenthesis of a call, and single characters. */
const TOKEN = `'[^']*'|"[^"]*"|\\(:[^]*?:\\)|=>\\s*[\\w:.-]+\\s*\\(|[$\\p{L}_][\\p{L}\\p{N}_:.-]*(?:\\s*\\((?!:))?|[^]`;

/** Splits XPath 3.1 just far enough to match brackets. Parsing it is left to SaxonJS. */
export const tokenPattern = (): RegExp => new RegExp(TOKEN, 'gu');

export const opens = (token: string): boolean => /[([{]$/.test(token);

export const closes = (token: string): boolean => token.length === 1 && ')]}'.includes(token);

/** No less than the number of arguments of the call whose `(` ends at `from`, and one for an arrow before it. */
function argumentsAtMost(text: string, from: number): number {
  const tokens = tokenPattern();
  tokens.lastIndex = from;
  let count = 2;
  for (let depth = 1, found; depth > 0 && (found = tokens.exec(text)) !== null;) {
    if (opens(found[0])) depth++;
    else if (closes(found[0])) depth--;
    else if (found[0] === ',' && depth === 1) count++;
  }
  return count;
}

/** The highest arity with which `texts` may name a function of this local name, or -1 if they never name it. */
export function highestArity(texts: readonly string[], local: string): number {
  const mention = new RegExp(`[:}]${local.replaceAll('.', '\\.')}(?![\\w-])\\s*(?:#\\s*(\\d\\d?)|(\\())?`, 'g');
  let highest = -1;
  for (const text of texts) {
    for (const { 0: whole, 1: arity = 0, 2: parenthesis, index } of text.matchAll(mention)) {
      highest = Math.max(highest, parenthesis ? argumentsAtMost(text, index + whole.length) : Number(arity));
    }
  }
  return highest;
}
