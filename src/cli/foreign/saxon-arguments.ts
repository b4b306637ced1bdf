import { delimiter } from 'node:path';
import { fail } from '../../errors/fail.js';
import { statOf } from '../../xslt/loader/files.js';
import { warn } from '../io/report.js';
import { ASSIGNMENT } from '../render/parameters.js';

/** Options that tune Saxon, and leave the result as it is. */
const TUNING =
  /^(?:diag|ext|jit|l|license|ns|opt|outval|p|quit|relocate|repeat|T|TB|threads|TJ|Tlevel|Tout|traceout|tree|u|versionmsg|warnings|xmlversion|xsdversion|xsiloc)$/;

const NO_SCHEMAS = 'Nothing is validated here';
const NO_JAVA = 'Java classes cannot be loaded; --config takes a JavaScript module';

/** Options that would change the result, with what to do instead. */
const INSTEAD: Record<string, string> = {
  ...Object.fromEntries(['dtd', 'sa', 'scmin', 'val', 'xsd'].map((name) => [name, NO_SCHEMAS])),
  ...Object.fromEntries(['config', 'cr', 'init', 'm', 'or', 'r', 'x', 'y'].map((name) => [name, NO_JAVA])),
  ...Object.fromEntries(
    ['explain', 'export', 'nogo', 'target'].map((name) => [name, 'To compile a stylesheet, run "xslt-view compile"']),
  ),
  ea: 'xsl:assert is always checked',
  expand: 'A DTD that is read gives its defaults',
  now: 'The time is that of the clock; --time-zone sets its zone',
  strip: 'Declare xsl:strip-space in the stylesheet',
};

/** The forms of those options that ask for what xslt-view does anyway. */
const AS_WE_DO = /^-(?:dtd:off|expand(?::on)?|strip:(?:none|ignorable)|ea(?::on)?)$/;

/** Our own options never have a colon after a single dash, so this recognises Saxon's syntax. */
const MARK = /^-(?:[A-Za-z]+:|(?:it|xi|t|a)$)/;

const STYLESHEET = /\.xslt?$/i;

const listed = (flag: string, paths: string): string[] =>
  paths
    .split(new RegExp(`[;${delimiter}](?!//)`))
    .filter(Boolean)
    .map((path) => `${flag}=${path}`);

/** Whether these are the arguments of Saxon's `Transform`, or of the `xslt3` command. */
export function isSaxonSyntax(args: readonly string[], takesValue: (flag: string) => boolean): boolean {
  const isValue = (i: number): boolean => takesValue(args[i - 1]) || /^--?(?:string)?param$/.test(args[i - 2]);
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  if (args.slice(0, end).some((arg, i) => MARK.test(arg) && !isValue(i))) return true;
  const isOperand = (arg: string, i: number): boolean =>
    (arg === '-' || !arg.startsWith('-')) && !isValue(i) && !(i === 0 && arg === 'render');
  return end === args.length && hasSaxonOperands(args.filter(isOperand));
}

/** A source, a stylesheet and parameters. Our own command would take the parameters for files. */
function hasSaxonOperands([source, stylesheet, ...rest]: readonly string[]): boolean {
  if (rest.length === 0 || !rest.every((arg) => ASSIGNMENT.test(arg) && statOf(arg) === undefined)) return false;
  return STYLESHEET.test(stylesheet) && (source === '-' || statOf(source) !== undefined);
}

/** Rewrites Saxon's arguments as ours, which may stand among them. */
export function translateSaxonArguments(args: readonly string[], takesValue: (flag: string) => boolean): string[] {
  const flags: string[] = [];
  const files: string[] = [];
  const named: { xsl?: string; s?: string; a?: boolean } = {};
  // Saxon runs every version by the rules of 3.0.
  const isAsSaxon = !args.some((arg) => /^--(?:language|backend)(?:=|$)/.test(arg));
  for (let i = args[0] === 'render' ? 1 : 0; i < args.length; i++) {
    const arg = args[i];
    const [, name, value] = /^-([A-Za-z]+)(?::([^]*))?$/.exec(arg) ?? [];
    if (/^--\w+:/.test(arg)) warn(`Saxon's feature ${arg} has no meaning here, and is ignored.`);
    else if (takesValue(arg)) flags.push(...args.slice(i, ++i + 1));
    else if (arg.startsWith('--') || arg === '-w') flags.push(arg);
    else if (name === 'xsl' || name === 's' || name === 'json') {
      named[name === 'xsl' ? name : 's'] = required(arg, value);
      if (name === 'json') flags.push('--json-as-maps');
    } else if (name === 'a') named.a = value !== 'off';
    else if (name !== undefined) flags.push(...optionFlags(arg, name, value));
    else if (ASSIGNMENT.test(arg.replace(/^[?+!]/, ''))) flags.push(parameterFlag(arg, isAsSaxon));
    else files.push(arg);
  }
  // Without their options, the source comes first.
  const lacksSource = named.xsl === undefined && files.length === 1 && STYLESHEET.test(files[0]) && !named.a;
  const source = named.s ?? (lacksSource ? undefined : files.shift());
  const stylesheet = named.a ? undefined : (named.xsl ?? files.shift());
  if (files.length > 0) fail('USAGE', `"${files[0]}" is neither an option of Saxon nor a parameter, which needs a =`);
  if (stylesheet === undefined && !(named.a && source)) fail('USAGE', 'Name the stylesheet with -xsl:FILE');
  if (/\.sef(?:\.json)?$/.test(stylesheet ?? '')) fail('USAGE', 'Name the stylesheet itself, and not its SEF file');
  return [
    'render',
    '--load-dtd',
    ...(isAsSaxon ? ['--language=3.0'] : []),
    ...(source === undefined ? ['--no-input'] : []),
    ...flags,
    '--',
    ...[stylesheet, source].filter((file) => file !== undefined),
  ];
}

function required(arg: string, value: string | undefined): string {
  return value || fail('USAGE', `${arg} needs a value after a colon`);
}

function optionFlags(arg: string, name: string, value: string | undefined): string[] {
  if (name === 'o') return [`--output=${required(arg, value)}`];
  if (name === 'it') return [`--template=${value || 'xsl:initial-template'}`];
  if (name === 'im') return [`--mode=${required(arg, value)}`];
  if (name === 'catalog') return listed('--catalog', required(arg, value));
  if (name === 'lib') return listed('--package', required(arg, value));
  if (name === 'xi') return value === 'off' ? [] : ['--xinclude', '--xinclude-modules'];
  if (name === 't') return ['--timing'];
  if (name === 'TP') return ['--profile'];
  if (AS_WE_DO.test(arg)) return [];
  if (TUNING.test(name) || arg === '-ea:off') {
    warn(`Saxon's -${name} has no meaning here, and is ignored.`);
    return [];
  }
  if (Object.hasOwn(INSTEAD, name)) fail('USAGE', `Saxon's ${arg} has no meaning here. ${INSTEAD[name]}`);
  fail('USAGE', `-${name} is an option neither of Saxon nor of xslt-view`);
}

function parameterFlag(arg: string, isAsSaxon: boolean): string {
  const flag = { '?': '--param-xpath', '+': '--param-file', '!': '--output-param' }[arg[0]];
  if (flag !== undefined) return `${flag}=${arg.slice(1)}`;
  if (!isAsSaxon) return `--param=${arg}`;
  // The text is untyped, so it serves as a number too, and as the value of a static parameter.
  const [, name, text] = ASSIGNMENT.exec(arg)!;
  return `--param-xpath=${name}=Q{http://www.w3.org/2001/XMLSchema}untypedAtomic('${text.replaceAll("'", "''")}')`;
}
