import { fail } from '../errors/fail.js';
import { ASSIGNMENT } from './render/parameters.js';

/** Options of xsltproc that the command does not have, with what to do instead. */
const INSTEAD = new Map([
  ['--xinclude', 'Expand the input first: xmllint --xinclude in.xml | xslt-view page.xsl'],
  ['--html', 'Convert the input first: xmllint --html --xmlout in.html | xslt-view page.xsl'],
  ['--maxdepth', 'Write --limit recursion=N'],
  ['--maxparserdepth', 'Write --limit depth=N'],
  ['--huge', 'Write --limit inputBytes=off'],
  ['--noout', 'Write -o /dev/null'],
  ['--timing', 'Write --profile'],
  ['--path', 'Export a resolver from the module of --config'],
  ['--catalogs', 'Export a resolver from the module of --config'],
]);

/** Rewrites xsltproc's `--stringparam NAME VALUE` and `--param NAME EXPRESSION` as options of one value. */
export function translateXsltprocArguments(args: readonly string[]): string[] {
  const translated: string[] = [];
  for (let i = 0; i < args.length; i++) {
    const [flag, name, value] = args.slice(i, i + 3) as [string, string?, string?];
    if (flag === '--') return [...translated, ...args.slice(i)];
    if (INSTEAD.has(flag)) fail('USAGE', `${flag} is an option of xsltproc only. ${INSTEAD.get(flag)}`);
    const isPair = (flag === '--stringparam' || flag === '--param') && name !== undefined && !ASSIGNMENT.test(name);
    if (!isPair || value === undefined) {
      translated.push(flag);
      continue;
    }
    translated.push(
      flag === '--param' ? `--param-json=${name}=${literalAsJson(name, value)}` : `--param=${name}=${value}`,
    );
    i += 2;
  }
  return translated;
}

function literalAsJson(name: string, expression: string): string {
  const literal = expression.trim();
  if (/^('[^']*'|"[^"]*")$/.test(literal)) return JSON.stringify(literal.slice(1, -1));
  if (/^-?(\d+\.?\d*|\.\d+)$/.test(literal)) return Number(literal).toExponential();
  if (/^(true|false)\(\)$/.test(literal)) return literal.slice(0, -2);
  const forms = 'a number, a quoted string, true() or false()';
  fail('USAGE', `--param NAME VALUE takes ${forms}, and "${expression}" is none. For text, write --param ${name}=TEXT`);
}
