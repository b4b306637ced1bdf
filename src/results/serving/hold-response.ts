import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { PassThrough, type Readable } from 'node:stream';

type Method = (...args: unknown[]) => unknown;
type Methods = Record<'writeHead' | 'write' | 'end', Method>;

function takeHead(response: ServerResponse, [status, ...rest]: unknown[]): void {
  response.statusCode = status as number;
  if (typeof rest[0] === 'string') response.statusMessage = rest[0];
  const given = (rest.find((part) => typeof part === 'object') ?? {}) as OutgoingHttpHeaders | string[];
  if (!Array.isArray(given)) {
    for (const [name, value] of Object.entries(given)) response.setHeader(name, value!);
    return;
  }
  const flat = Array.isArray(given[0]) ? given.flat() : given;
  for (let i = 0; i < flat.length; i += 2) response.removeHeader(flat[i]);
  for (let i = 0; i < flat.length; i += 2) response.appendHeader(flat[i], flat[i + 1]);
}

/**
 * Asks `wanted` when the head of a response is about to go out. If so, nothing is sent: `take` gets what is written,
 * and a function after which the response can be written to again.
 */
export function holdResponse(
  response: ServerResponse,
  wanted: () => boolean,
  take: (body: Readable, release: () => void) => void,
): void {
  const methods = response as unknown as Methods;
  const original: Methods = { writeHead: methods.writeHead, write: methods.write, end: methods.end };
  let decided = false;
  let held: PassThrough | undefined;

  function decide(): void {
    if (decided) return;
    decided = true;
    if (!wanted()) return;
    const body = (held = new PassThrough());
    body.on('drain', () => response.emit('drain'));
    response.once('close', () => body.destroy());
    take(body, () => (held = undefined));
  }

  // The originals are never put back, since later middleware may have wrapped these in turn.
  methods.writeHead = (...args) => {
    if (decided && !held) return original.writeHead.apply(response, args);
    takeHead(response, args);
    decide();
    return held ? response : original.writeHead.call(response, response.statusCode);
  };
  methods.write = (...args) => {
    decide();
    return held ? (held.write as Method)(...args) : original.write.apply(response, args);
  };
  methods.end = (...args) => {
    decide();
    if (held) (held.end as Method)(...args);
    else original.end.apply(response, args);
    return response;
  };
}
