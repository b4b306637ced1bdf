import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { fail } from '../../errors/fail.js';
import { statOf } from '../../xslt/loader/files.js';
import { warn } from '../io/report.js';
import { ASSIGNMENT } from '../render/parameters.js';

/** Gives our flags for one option, from the arguments that follow it. It takes as many as it has parameters. */
type Translation = (...values: string[]) => string[];

const ignored = (name: string, reason: string): string[] => (warn(`xsltproc's --${name} is ignored: ${reason}.`), []);
const refused = (name: string, cure: string): never =>
  fail('USAGE', `xsltproc's --${name} has no meaning here. ${cure}`);

/** The options of its manual page. xsltproc takes each with one dash or two. */
const OPTIONS: Record<string, Translation> = {
  catalogs: () => sgmlCatalogs().map((file) => `--catalog=${file}`),
  debug: () => refused('debug', '"xslt-view compile" shows the generated code'),
  dumpextensions: () => refused('dumpextensions', 'docs/exslt.md lists the extensions'),
  encoding: (name) => [`--input-encoding=${name}`],
  html: () => ['--html'],
  huge: () => ['inputBytes', 'entityBytes', 'outputBytes', 'nodes'].map((limit) => `--limit=${limit}=off`),
  'load-trace': () => ['--trace-reads'],
  maxdepth: (count) => [`--limit=recursion=${count}`],
  maxparserdepth: (count) => [`--limit=depth=${count}`],
  // Variables have no limit of their own here.
  maxvars: (_count) => [],
  nodtdattr: () => ignored('nodtdattr', 'a DTD that is read gives its defaults'),
  nomkdir: () => ['--no-mkdir'],
  // Nothing is ever fetched.
  nonet: () => [],
  noout: () => ['--discard'],
  norman: () => ['--profile'],
  novalid: () => ['--no-dtd'],
  nowrite: () => ['--no-write'],
  output: (path) => [`--output=${path}`],
  param: (name, expression) => [parameterFlag(name, expression)],
  path: (folders) => listedIn(folders).map((folder) => `--search-path=${folder}`),
  profile: () => ['--profile'],
  repeat: () => ignored('repeat', 'the stylesheet runs once'),
  'seed-rand': (_seed) => ignored('seed-rand', 'only random:random-sequence() takes a seed'),
  stringparam: (name, text) => [`--param=${name}=${text}`],
  timing: () => ['--timing'],
  verbose: () => ['--trace-reads'],
  version: () => ['--version'],
  writesubtree: (folder) => [`--write-below=${folder}`],
  xinclude: () => ['--xinclude'],
  xincludestyle: () => ['--xinclude-modules'],
};

/** Rewrites the options of xsltproc as ours. `takesValue` tells which of ours are followed by a value. */
export function translateXsltprocArguments(args: readonly string[], takesValue: (flag: string) => boolean): string[] {
  const translated: string[] = [];
  const isHtml = args.includes('--html') || args.includes('-html');
  for (let i = 0; i < args.length; i++) {
    const flag = args[i];
    if (flag === '--') return [...translated, ...args.slice(i)];
    const name = flag === '-v' ? 'verbose' : /^--?(.*)/.exec(flag)?.[1];
    const translate = name !== undefined && Object.hasOwn(OPTIONS, name) ? OPTIONS[name] : undefined;
    // Our own --encoding is that of the output, and our own --param takes NAME=TEXT.
    const isOurs =
      flag === '--encoding' ? !isHtml : /^--(?:string)?param$/.test(flag) && ASSIGNMENT.test(args[i + 1] ?? '');
    if (translate === undefined || isOurs || i + translate.length >= args.length) {
      const isShort = translate !== undefined && !flag.startsWith('--');
      if (isShort) fail('USAGE', `${flag} needs ${translate.length === 1 ? 'a value' : 'a name and a value'}`);
      translated.push(flag);
      if (takesValue(flag) && i + 1 < args.length) translated.push(args[++i]);
    } else {
      translated.push(...translate(...args.slice(i + 1, i + 1 + translate.length)));
      i += translate.length;
    }
  }
  return translated;
}

/** A literal needs no compiling, and so reaches every back end. */
function parameterFlag(name: string, expression: string): string {
  const literal = expression.trim();
  const json = (text: string): string => `--param-json=${name}=${text}`;
  if (/^('[^']*'|"[^"]*")$/.test(literal)) return `--param=${name}=${literal.slice(1, -1)}`;
  if (/^-?(\d+\.?\d*|\.\d+)$/.test(literal)) return json(Number(literal).toExponential());
  return /^(true|false)\(\)$/.test(literal) ? json(literal.slice(0, -2)) : `--param-xpath=${name}=${expression}`;
}

function listedIn(paths: string): string[] {
  return paths
    .split(/\s+/)
    .flatMap((part) => part.split(delimiter))
    .filter(Boolean);
}

/** The variable may name catalogs of either format. */
function sgmlCatalogs(): string[] {
  return listedIn(process.env.SGML_CATALOG_FILES ?? '').filter((file) => {
    const isXml = statOf(file)?.isFile() && /^\W*</.test(readFileSync(file, 'latin1'));
    if (!isXml) warn(`${file} is ignored: only catalogs in XML are read.`);
    return isXml;
  });
}
