import { fail } from '../errors/fail.js';
import { refuseUnknownOptions } from '../errors/unknown-options.js';
import type { EngineOptions, PrintingOptions } from './options.js';
import { isRecord } from './runtime/check-options.js';
import { isDeclared, parametersOf } from './runtime/declared-parameters.js';

const NAMES = [
  'root',
  'adapters',
  'backend',
  'language',
  'staticParams',
  'packages',
  'catalogs',
  'noCache',
  'hints',
  'functions',
  'resolver',
  'limits',
  'onMessage',
  'printing',
];

export function checkEngineOptions(options: EngineOptions): void {
  if (typeof options !== 'object' || options === null)
    refuse("The options must be an object, such as { root: 'views' }");
  refuseUnknownOptions('An engine', options, NAMES);
  const { backend = 'auto', adapters, functions = {} } = options;
  if (!['auto', 'native', 'saxon'].includes(backend)) refuse('backend must be "auto", "native" or "saxon"');
  const { language = 'auto', staticParams = {} } = options;
  if (!['auto', '1.0', '3.0'].includes(language)) refuse('language must be one of the strings "auto", "1.0" and "3.0"');
  if (!isRecord(staticParams)) refuse('staticParams must be a plain object, with a property for each parameter');
  for (const name of ['packages', 'catalogs'] as const) {
    const { [name]: paths = [] } = options;
    if (!Array.isArray(paths) || paths.some((path) => typeof path !== 'string'))
      refuse(`${name} must be an array of paths`);
  }
  if (adapters !== undefined && typeof adapters?.adaptForRender !== 'function')
    refuse('adapters must be an AdapterFactory');
  for (const name of ['resolver', 'onMessage'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'function') refuse(`${name} must be a function`);
  }
  if (typeof (options.hints ?? false) !== 'boolean') refuse('hints must be true or false');
  if (options.printing !== undefined) checkPrinting(options.printing);
  if (functions === null || Object.values(functions).some((group) => typeof group !== 'object' || group === null)) {
    refuse("functions are grouped by namespace URI: { 'urn:my': { name() {} } }");
  }
  for (const [name, value] of Object.values(functions).flatMap(Object.entries)) {
    if (isDeclared(value)) parametersOf(name, value);
  }
}

function checkPrinting(printing: PrintingOptions): void {
  if (!isRecord(printing)) refuse("printing must be an object, such as { chromium: '/usr/bin/chromium' }");
  const { concurrency = 1, sandbox = true }: PrintingOptions = printing;
  const paths = ['chromium', 'fop', 'fopConfig'] as const;
  refuseUnknownOptions('printing', printing, [...paths, 'concurrency', 'sandbox']);
  const notPath = paths.find((name) => typeof (printing[name] ?? '') !== 'string');
  if (notPath !== undefined) refuse(`printing.${notPath} must be a path`);
  if (!Number.isInteger(concurrency) || concurrency < 1) refuse('printing.concurrency must be a whole number above 0');
  if (typeof sandbox !== 'boolean') refuse('printing.sandbox must be true or false');
}

function refuse(reason: string): never {
  fail('INVALID_ARGUMENT', reason);
}
