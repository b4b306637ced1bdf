import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Runs what `npm start` runs, on a free port. */
export async function startShop({ execArgv = [], env = {} } = {}) {
  const server = fork(new URL('../../examples/shop/server.js', import.meta.url), {
    execArgv,
    env: { ...process.env, ...env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  const url = /http:\/\/[\d.:]+/.exec(greeting)?.[0];
  if (url === undefined) throw new Error('The example application did not start');
  return { server, url };
}
