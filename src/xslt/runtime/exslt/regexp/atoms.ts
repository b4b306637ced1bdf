import { failRegexp } from './syntax.js';

/** Rewrites what is allowed only without the `u` flag: needless escapes, bare brackets and `[\w-.]`. */
function inStrictSyntax(source: string): string {
  return source.replace(/(?<=\\[dsw])-|-(?=\\[dsw])|^[\]{}]$|\\([^])/giu, (text, escaped?: string) =>
    /^[bcdDfnpPrsStuvwWx\d]$/.test(escaped ?? '') ? text : `\\u{${(escaped ?? text).codePointAt(0)!.toString(16)}}`,
  );
}

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(`^${source}`, flags);
  } catch {
    return undefined;
  }
}

/** The native `RegExp` for one character of `pattern`. */
export function compileAtom(source: string, flags: string, pattern: string): RegExp {
  return (
    compile(source, `${flags}u`) ??
    compile(inStrictSyntax(source), `${flags}u`) ??
    (/\\p\{/i.test(source) ? undefined : compile(source, flags)) ??
    failRegexp(pattern, `has ${source.slice(0, 60)}, which is no valid character or class`)
  );
}
