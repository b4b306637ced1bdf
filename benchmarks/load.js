// Loads /orders of the example application, and fails on a failed request, a mixed page, or memory that grows.
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { findOrders } from '../examples/shop/orders.js';
import { startShop } from './load/start-shop.js';

const { values } = parseArgs({
  options: { connections: { type: 'string', default: '64' }, seconds: { type: 'string', default: '30' } },
});
const [connections, seconds] = [values.connections, values.seconds].map(Number);
if (!(connections >= 1 && seconds > 0)) throw new Error('--connections and --seconds take numbers above 0');

const SAMPLES = 6;
/** Growth of the live heap after the first two samples, which cover warming up. */
const ALLOWED_GROWTH_MB = 2;
const SEARCHES = ['', 'sencha', 'assam', 'oolong', 'rooibos', 'lisbon', 'graz'];

const probe = new URL('load/memory-probe.js', import.meta.url).href;
const { server, url } = await startShop({
  execArgv: ['--expose-gc', '--import', probe],
  env: { NODE_ENV: 'production' },
});
process.on('exit', () => server.kill());

const agent = new Agent({ keepAlive: true, maxSockets: connections });
const totals = { sent: 0, failed: 0, mixed: 0 };
const latencies = [];
let running = true;

/** A page must echo its own search, and list exactly the orders that match it. */
function belongsTo(page, search) {
  const shown = [...page.matchAll(/<b>#(\d+)<\/b>/g)].map((match) => match[1]);
  const expected = findOrders(search).map((order) => order.id);
  return page.includes(`value="${search}"`) && shown.join() === expected.join() && page.trimEnd().endsWith('</html>');
}

async function client() {
  while (running) {
    const number = totals.sent++;
    // One search in eight is unique, so that anything kept per request would show as growth.
    const search = SEARCHES[number % 8] ?? `request-${number}`;
    const start = performance.now();
    try {
      const [response] = await once(
        get(`${url}/orders?q=${search}`, { agent, signal: AbortSignal.timeout(10_000) }),
        'response',
      );
      const page = await text(response);
      if (response.statusCode !== 200) totals.failed++;
      else if (!belongsTo(page, search)) totals.mixed++;
    } catch {
      totals.failed++;
    }
    latencies.push(performance.now() - start);
  }
}

const megabytes = (bytes) => Number((bytes / 2 ** 20).toFixed(1));
const began = performance.now();
const clients = Array.from({ length: connections }, client);
const samples = [];
while (samples.length < SAMPLES) {
  await setTimeout((seconds * 1000) / SAMPLES);
  server.send('memory');
  const [{ heapUsed, external, rss }] = await once(server, 'message', { signal: AbortSignal.timeout(10_000) });
  samples.push({
    requests: latencies.length,
    'live MB': megabytes(heapUsed + external),
    'resident MB': megabytes(rss),
  });
}
running = false;
await Promise.all(clients);

const elapsed = (performance.now() - began) / 1000;
const growth = samples.at(-1)['live MB'] - samples[1]['live MB'];
latencies.sort((a, b) => a - b);
const percentile = (share) => latencies[Math.floor(latencies.length * share)].toFixed(0);
console.table(samples);
console.log(
  `${connections} connections, ${elapsed.toFixed(0)} s: ${totals.sent} requests, ${Math.round(totals.sent / elapsed)} a second`,
);
console.log(`latency: median ${percentile(0.5)} ms, 99th percentile ${percentile(0.99)} ms`);
console.log(`failed: ${totals.failed}, mixed: ${totals.mixed}, growth of live memory: ${growth.toFixed(1)} MB`);
process.exit(totals.failed === 0 && totals.mixed === 0 && growth <= ALLOWED_GROWTH_MB ? 0 : 1);
