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

function runScript(args: string[]): void {
  const filename = join(BUNDLE, 'command.script');
  const source = fs.readFileSync(filename, 'latin1');
  // V8 checks only the length of the source, so the name holds the digest that the script ends with.
  const cache = join(BUNDLE, `${source.slice(-16)}-${process.version}-${process.platform}-${process.arch}.cache`);
  const isCached = !process.env.NODE_DISABLE_COMPILE_CACHE;
  const cachedData = isCached ? readCache(cache) : undefined;
  const script = new Script(source, { filename, cachedData });
  const command = script.runInThisContext()(requireWhenUsed, filename) as typeof import('./main.js');
  // A cache holds the functions that have run, so it is made after a render, which runs the most.
  const isRender = !args.some((arg) => /^(xml|compile|help|--help|-h|--version|-V)$/.test(arg));
  if (isCached && isRender && (cachedData === undefined || script.cachedDataRejected)) {
    process.once('exit', (status) => status === 0 && command.hasDefaultFlags() && writeCache(cache, script));
  }
  void command.main(args);
}

const args = process.argv.slice(2);
// A module from --config imports 'xslt-view', and must get the very classes that the command uses.
if (args.some((arg) => /^(--config|-[a-z]*c)/.test(arg))) void import(pathToFileURL(join(BUNDLE, 'bin.js')).href);
else runScript(args);
