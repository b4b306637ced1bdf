import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AdapterFactory } from '../adapters/adapter-factory.js';
import { describeThrown, fail } from '../errors/fail.js';
import { type ResolvedLimits, resolveLimits } from '../errors/limits.js';
import { statOf } from '../xslt/loader/files.js';
import type { LoaderSettings } from '../xslt/loader/loader-settings.js';
import { pathOf } from '../xslt/loader/uris.js';
import type { EngineOptions, RenderOptions } from '../xslt/options.js';
import { defaultCatalogs } from './default-catalogs.js';
import { findStylesheet } from './find-stylesheet.js';
import type { SettingFlags } from './flags.js';
import { describeFileError } from './io/file-errors.js';
import { displayPath } from './io/paths.js';
import { inform } from './io/report.js';

/** The options of the engine and of each render, from `--config` and the flags, which win. */
export interface Config
  extends Omit<EngineOptions, 'noCache'>, Pick<RenderOptions, 'params' | 'rootName' | 'locale' | 'timeZone'> {
  root?: string[];
  limits: ResolvedLimits;
  /** The settings that only the command line passes to an engine. */
  settings: LoaderSettings;
}

type ConfigModule = Partial<Omit<Config, 'root' | 'settings'>> & Pick<EngineOptions, 'root'>;

const OPTIONS = [
  'adapters',
  'functions',
  'resolver',
  'onMessage',
  'hints',
  'limits',
  'root',
  'backend',
  'language',
  'staticParams',
  'packages',
  'printing',
  'catalogs',
  'params',
  'rootName',
  'locale',
  'timeZone',
];

export async function loadConfig(flags: SettingFlags): Promise<Config> {
  const module = flags.config === undefined ? {} : await importConfig(flags.config);
  const roots = module.root === undefined ? undefined : [module.root].flat();
  const root = flags.root?.map((name) => resolve(name)) ?? roots?.map((name) => resolve(dirname(flags.config!), name));
  const missing = root?.find((folder) => !statOf(folder)?.isDirectory());
  if (missing !== undefined)
    fail('USAGE', 'A root must be a folder, and there is none of this name', { file: missing });
  const named = flags.catalog ?? module.catalogs?.map((name) => resolve(dirname(flags.config!), name)) ?? [];
  const lost = named.find((name) => statOf(pathOf(name) ?? name) === undefined);
  if (lost !== undefined) fail('USAGE', 'There is no catalog of this name', { file: lost });
  return {
    ...module,
    root,
    catalogs: [...named, ...(root === undefined ? defaultCatalogs() : [])],
    settings: {
      prefersLocalFiles: named.length === 0,
      searchPath: flags.searchPath?.map((folder) => resolve(folder)),
      includesInModules: flags.xincludeModules,
      onRead: flags.traceReads ? (file) => inform(`Read ${displayPath(file)}`) : undefined,
    },
    backend: flags.backend ?? module.backend,
    language: flags.language ?? module.language,
    staticParams: { ...module.staticParams, ...flags.staticParam },
    packages:
      flags.package?.map((name) => findStylesheet(name, { root })).map((name) => resolve(name)) ?? module.packages,
    // A user can interrupt a command, and a book may well take minutes, so there is no time limit.
    limits: resolveLimits({ timeMs: Infinity, ...module.limits, ...flags.limit }),
  };
}

async function importConfig(name: string): Promise<ConfigModule> {
  const file = resolve(name);
  const exported = await importAfresh(file);
  const isDefault = 'default' in exported;
  const options = (isDefault ? exported.default : exported) as ConfigModule | null;
  const expected = `The options are ${OPTIONS.join(', ')}`;
  if (typeof options !== 'object' || options === null || options instanceof AdapterFactory) {
    fail('INVALID_CONFIG', `The default export must be an object of options. ${expected}`, { file });
  }
  const names = Object.keys(options);
  // A module may have named exports for other importers, as long as it has some for this one.
  const stray = names.find((name) => !OPTIONS.includes(name));
  if (stray !== undefined && (isDefault || !names.some((name) => OPTIONS.includes(name)))) {
    fail('INVALID_CONFIG', `There is no option "${stray}". ${expected}`, { file });
  }
  if (options.adapters !== undefined && !(options.adapters instanceof AdapterFactory)) {
    const cure = 'If the project has its own copy of xslt-view, run that one: npx xslt-view';
    fail('INVALID_CONFIG', `"adapters" must be an AdapterFactory of this copy of xslt-view. ${cure}`, { file });
  }
  return Object.fromEntries(Object.entries(options).filter(([name]) => OPTIONS.includes(name)));
}

/** Bypasses both of Node's module caches once the file has changed, which `--watch` needs. */
async function importAfresh(file: string): Promise<Record<string, unknown>> {
  let version: number;
  try {
    version = statSync(file).mtimeMs;
    delete createRequire(file).cache[realpathSync(file)];
  } catch (cause) {
    fail('INVALID_CONFIG', `Cannot read the module: ${describeFileError(cause)}`, { file, cause });
  }
  try {
    return (await import(`${pathToFileURL(file).href}?version=${version}`)) as Record<string, unknown>;
  } catch (cause) {
    fail('INVALID_CONFIG', `Cannot load the module: ${describeThrown(cause)}`, { file, cause });
  }
}
