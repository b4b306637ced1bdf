import { describeThrown } from '../../errors/fail.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import { displayPath } from './paths.js';
import { ClosedPipe, isTerminal, STDERR, writeStandardError } from './standard-streams.js';

/** An error as plain data, which can cross from a worker thread. */
export interface Problem {
  reason: string;
  code?: string;
  file?: string;
  line?: number;
  column?: number;
  frame?: string;
  /** Lines to print below the frame. */
  notes: string[];
}

const STYLES = { bold: 1, dim: 2, red: 31, yellow: 33 };
const SHOWN_TEMPLATES = 8;

function paint(style: keyof typeof STYLES, text: string): string {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const isOn = FORCE_COLOR ? !/^(0|false)$/.test(FORCE_COLOR) : !NO_COLOR && TERM !== 'dumb' && isTerminal(STDERR);
  return isOn ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/** Error messages name the options of the API. This gives the command-line flag for such an option. */
function flagFor({ code, reason }: XsltViewError): string | undefined {
  const limit = code === 'LIMIT_EXCEEDED' ? /limits\.(\w+)/.exec(reason)?.[1] : undefined;
  if (limit !== undefined) return `To raise the limit, add --limit ${limit}=VALUE`;
  if (code === 'OUTSIDE_OUTPUT_FOLDER' && reason.includes('not a file below'))
    return 'To allow another folder, add --write-below FOLDER';
  if (/(?:as|option) "?staticParams/.test(reason))
    return 'On the command line, that option is --static-param NAME=TEXT';
  return code === 'OUTSIDE_ROOT' ? 'To say what may be read, add --root FOLDER, once for each folder' : undefined;
}

export function toProblem(error: unknown): Problem {
  // Anything else is a fault of this program or of a module from --config, so its stack is of use.
  if (!(error instanceof XsltViewError)) return { reason: (error as Error)?.stack ?? describeThrown(error), notes: [] };
  const { reason, code, file, line, column, frame, path, templates = [] } = error;
  const notes = [
    path === undefined || reason.includes(path) ? undefined : `for ${path}`,
    ...templates.slice(0, SHOWN_TEMPLATES).map((template) => `in ${template}`),
    templates.length > SHOWN_TEMPLATES ? `and ${templates.length - SHOWN_TEMPLATES} more templates` : undefined,
    flagFor(error),
  ];
  return { reason, code, file, line, column, frame, notes: notes.filter((note) => note !== undefined) };
}

/** Prints `file:line:column: error: reason [CODE]`, the form that editors can jump to, and fails the command. */
export function reportProblem({ reason, code, file, line, column, frame, notes }: Problem): void {
  const place = [file === undefined ? 'xslt-view' : displayPath(file), line, column].filter(Boolean).join(':');
  const label = code === undefined ? '' : ` ${paint('dim', `[${code}]`)}`;
  const framed = (frame?.split('\n') ?? []).map((row) =>
    row.replace(/^ *\d* \|/, (gutter) => paint('dim', gutter)).replace(/(?<= )\^$/, (mark) => paint('red', mark)),
  );
  const details = [...framed, ...notes].map((row) => `  ${row}\n`).join('');
  writeStandardError(`${paint('bold', `${place}:`)} ${paint('red', 'error:')} ${reason}${label}\n${details}`);
  process.exitCode = 1;
}

export function report(error: unknown): void {
  if (!(error instanceof ClosedPipe)) reportProblem(toProblem(error));
}

export function warn(text: string): void {
  writeStandardError(`${paint('yellow', 'warning:')} ${text}\n`);
}

/** Prints a progress message. */
export function inform(text: string): void {
  writeStandardError(`${paint('dim', text)}\n`);
}
