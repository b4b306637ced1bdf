/**
 * A piece of JavaScript. Only this file creates one, and it quotes every string, so no text of a stylesheet can become
 * code.
 */
class Code {
  constructor(readonly text: string) {}

  /** Whether it can be repeated at no cost: a name or a number. */
  isSimple(): boolean {
    return /^[\w$]+$/.test(this.text);
  }
}

export type { Code };

/** A list is joined by commas. */
export type Part = Code | string | number | boolean | undefined | readonly Part[];

function textOf(part: Part): string {
  if (part instanceof Code) return part.text;
  if (typeof part === 'string') return data(part).text;
  return typeof part === 'object' ? part.map(textOf).join(', ') : String(part);
}

export function js(code: TemplateStringsArray, ...parts: Part[]): Code {
  let text = code[0];
  for (let i = 0; i < parts.length; i++) text += textOf(parts[i]) + code[i + 1];
  return new Code(text);
}

/** A value as JSON. What could end a `script` element around a precompiled module is escaped too. */
export function data(value: unknown): Code {
  const json = JSON.stringify(value);
  return new Code(json.includes('<') ? json.replace(/<(?=\/?script|!--)/gi, '\\u003C') : json);
}

/** `hint` may be any text. The number keeps the name apart from all others, and from reserved words. */
export function identifier(hint: string, number: number): Code {
  const stem = /^[a-zA-Z]+$/.test(hint)
    ? hint
    : hint
        .slice(0, 40)
        .replace(/\W+/g, '_')
        .replace(/^(?=\d)/, '_');
  return new Code(`${stem}$${number}`);
}

/** The name of an export of the runtime. */
export function runtimeName(name: string): Code {
  if (!/^\w+$/.test(name)) throw new TypeError(`${name} is no identifier`);
  return new Code(name);
}

export function joinCode(parts: readonly Part[], separator: Code): Code {
  return new Code(parts.map(textOf).join(separator.text));
}

export function lines(parts: readonly Code[]): Code {
  return new Code(parts.map((part) => part.text).join('\n'));
}

export function indented(code: Code, depth: number): Code {
  return new Code('  '.repeat(Math.min(depth, 24)) + code.text);
}

export const TRUE = js`true`;
export const FALSE = js`false`;
export const UNDEFINED = js`undefined`;

/** Concatenates strings, and merges neighbouring literals. */
export function sumOf(parts: readonly (Code | string)[]): Code {
  const merged: (Code | string)[] = [];
  for (const part of parts) {
    const last = merged.length - 1;
    if (typeof part === 'string' && typeof merged[last] === 'string') merged[last] += part;
    else if (part !== '') merged.push(part);
  }
  return merged.length === 0 ? js`""` : joinCode(merged, js` + `);
}
