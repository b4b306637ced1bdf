#!/usr/bin/env node
// The installed command. Loading code is most of a short run, so this starts one script with V8's code cache for
// it. It is CommonJS because Node's loader of ES modules takes several milliseconds to start.
const fs = process.getBuiltinModule('node:fs');
const { join } = process.getBuiltinModule('node:path');
const { pathToFileURL } = process.getBuiltinModule('node:url');
const { Script } = process.getBuiltinModule('node:vm');

const BUNDLE = join(__dirname, '..', 'bundle');

/** Slow to load, and of no use to most runs. */
const DEFERRED = /^(node:)?(child_process|crypto|module|worker_threads)$/;

function requireWhenUsed(name: string): unknown {
  const load = (): Record<PropertyKey, unknown> => module.require(name);
  return DEFERRED.test(name) ? new Proxy({}, { get: (_target, key) => load()[key] }) : load();
}

function readCache(file: string): Buffer | undefined {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

/** The cache lies beside the code, so only those who could change the code can change it. */
function writeCache(file: string, script: InstanceType<typeof Script>): void {
  const draft = `${file}.${process.pid}`;
  try {
    fs.accessSync(BUNDLE, fs.constants.W_OK);
    fs.writeFileSync(draft, script.createCachedData(), { flush: true, mode: 0o644 });
    fs.renameSync(draft, file);
  } catch {
    // An installation that is read-only or full only starts a little slower.
    if (fs.existsSync(draft)) fs.rmSync(draft);
  }
}

/**
 * Runs a script of the bundle, and gives its exports. `flags` tells V8's settings apart, as it refuses a cache that was
 * made under others. One is written at the end of a good run, if `mayCache` says so then.
 */
function runScript(name: string, given: object, flags: string, mayCache: () => boolean): unknown {
  const filename = join(BUNDLE, name);
  const source = fs.readFileSync(filename, 'latin1');
  // V8 checks only the length of the source, so the name holds the digest that the script ends with.
  const cache = join(
    BUNDLE,
    `${source.slice(-16)}${flags}-${process.version}-${process.platform}-${process.arch}.cache`,
  );
  const isCached = !process.env.NODE_DISABLE_COMPILE_CACHE;
  const cachedData = isCached ? readCache(cache) : undefined;
  const script = new Script(source, { filename, cachedData });
  if (isCached && (cachedData === undefined || script.cachedDataRejected)) {
    process.once('exit', (status) => status === 0 && mayCache() && writeCache(cache, script));
  }
  return script.runInThisContext()(requireWhenUsed, filename, given);
}

/** `shared` gives what the script of XSLT 3.0 takes from this one: see scripts/build/bundle.js. */
type Command = typeof import('./main.js') & { shared(): object };

function runCommand(args: string[]): void {
  // A cache holds the functions that have run, so it is made after a render, which runs the most.
  const isRender = !args.some((arg) => /^(xml|compile|help|--help|-h|--version|-V)$/.test(arg));
  const loadCompilerV3 = (): unknown =>
    runScript('compiler-v3.script', command.shared(), command.hasDefaultFlags() ? '' : '-tuned', () => isRender);
  const mayCache = (): boolean => isRender && command.hasDefaultFlags();
  const command = runScript('command.script', { loadCompilerV3 }, '', mayCache) as Command;
  void command.main(args);
}

const args = process.argv.slice(2);
// A module from --config imports 'xslt-view', and must get the very classes that the command uses.
if (args.some((arg) => /^(--config|-w?c(?!atalog))/.test(arg))) void import(pathToFileURL(join(BUNDLE, 'bin.js')).href);
else runCommand(args);
