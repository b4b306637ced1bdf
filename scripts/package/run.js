import { spawnSync } from 'node:child_process';

/** `npm run` describes this checkout in the environment, which a user's shell would not. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package_|lifecycle_|config_local_prefix)/.test(name)),
);

/** Returns standard output, and throws with all that was printed if the program fails. */
export function run(program, args, cwd) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: 600_000 });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

export const node = (args, cwd) => run(process.execPath, args, cwd);

/** On Windows npm is a batch file, which cannot be spawned without a shell; `npm run` says where its script is. */
export const npm = (args, cwd) => (env.npm_execpath ? node([env.npm_execpath, ...args], cwd) : run('npm', args, cwd));
