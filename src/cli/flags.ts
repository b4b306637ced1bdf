import { InvalidArgumentError } from 'commander';
import { DEFAULT_LIMITS, type Limits } from '../errors/limits.js';
import type { ReportFormat } from '../reports/formats.js';
import type { EngineOptions, RenderOptions } from '../xslt/options.js';
import { ASSIGNMENT } from './render/parameters.js';

/** The options that set up an engine. Flags are plain data, so they can be handed to a worker thread. */
export interface SettingFlags extends Pick<EngineOptions, 'backend' | 'language'> {
  config?: string;
  limit?: Limits;
  root?: string[];
  staticParam?: Record<string, string>;
  package?: string[];
  catalog?: string[];
  searchPath?: string[];
  xincludeModules?: boolean;
  traceReads?: boolean;
}

export interface RenderFlags
  extends SettingFlags, Pick<RenderOptions, 'template' | 'mode' | 'fragment' | 'locale' | 'timeZone'> {
  /** The options that set parameters, in their order, since the last value for a name wins. */
  assignments: { flag: string; text: string }[];
  rootName?: string;
  loadDtd?: boolean;
  xinclude?: boolean;
  html?: boolean;
  inputEncoding?: string;
  jsonAsMaps?: boolean;
  /** These four are `false` after `--no-dtd` and its like. */
  dtd?: boolean;
  input?: boolean;
  write?: boolean;
  mkdir?: boolean;
  writeBelow?: string;
  discard?: boolean;
  timing?: boolean;
  output?: string;
  ext?: string;
  encoding?: string;
  format?: ReportFormat;
  delimiter?: string;
  outputParam?: Record<string, string>;
  watch?: boolean;
  jobs?: number;
  profile?: boolean;
}

export function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

/** Adds `name=text` to the values so far. */
export function parseAssignment(text: string, values: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = ASSIGNMENT.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError(`It needs a name and a value: ${text}=VALUE`);
  return { ...values, [name]: value };
}

/** Adds `name=value` to the limits so far. */
export function parseLimit(text: string, limits: Limits = {}): Limits {
  const name = text.split('=', 1)[0];
  if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
    throw new InvalidArgumentError(`The limits are ${Object.keys(DEFAULT_LIMITS).join(', ')}.`);
  }
  const value = parseAmount(text.slice(name.length + 1), name.endsWith('Bytes') ? 1024 : 1000);
  if (!(value > 0)) throw new InvalidArgumentError(`Write ${name}=5000, ${name}=5M or ${name}=off.`);
  return { ...limits, [name]: value };
}

function parseAmount(text: string, kilo: number): number {
  if (/^(off|infinity)$/i.test(text)) return Infinity;
  const [, digits, unit] = /^(.*\d)([kmg])i?b?$/i.exec(text) ?? [];
  return unit === undefined ? Number(text) : Number(digits) * kilo ** (1 + 'kmg'.indexOf(unit.toLowerCase()));
}
