import { once } from 'node:events';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';

export const BROWSER = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';

/** A request with just these headers. `fetch` would add `Cache-Control: no-cache` to a conditional one. */
export async function ask(url, headers = {}, method = 'GET') {
  const [response] = await once(request(url, { method, headers, agent: false }).end(), 'response');
  const bytes = await buffer(response);
  const isPacked = response.headers['content-encoding'] === 'gzip' && bytes.length > 0;
  return {
    status: response.statusCode,
    headers: response.headers,
    type: response.headers['content-type']?.split(';')[0],
    varies: response.headers.vary?.toLowerCase().split(/,\s*/) ?? [],
    // Unpacked on demand, since Fastify 4 leaves the header of a failed stream on its own plain error page.
    get text() {
      return String(isPacked ? gunzipSync(bytes) : bytes);
    },
  };
}
