import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';

type Method = (...args: unknown[]) => unknown;
type Methods = Record<'writeHead' | 'flushHeaders' | 'write' | 'end', Method>;

interface Holder {
  /** Called when the head is about to go out. `drop` sends the head without the body. */
  decide(): 'pass' | 'drop' | 'hold';
  /** The most bytes to hold. */
  limit(): number;
  /** Gets all that was held, or what was there when it passed the limit. Nothing is sent until `release`. */
  take(chunks: Uint8Array[], release: () => void): void;
}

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

/** The arguments of `write` or `end`. The bytes are copied, since the caller may use its buffer again. */
function readCall(args: unknown[]): { bytes: Buffer; callback?: () => void } {
  const [chunk, encoding] = args.filter((arg) => typeof arg !== 'function');
  return {
    bytes: Buffer.from((chunk ?? '') as string, encoding as BufferEncoding),
    callback: args.find((arg) => typeof arg === 'function') as (() => void) | undefined,
  };
}

/**
 * Lets `holder` keep back the body of a response.
 *
 * Other middleware wraps the same methods. What was mounted earlier, such as compression, sees nothing until the
 * release, so no writer is ever told to wait for it. What was mounted later, such as a session, has seen its `end`
 * by then and would ignore a second one, so the release takes its wrappers off.
 */
export function holdResponse(response: ServerResponse, holder: Holder): void {
  const methods = response as unknown as Methods;
  const { writeHead, flushHeaders, write, end } = methods;
  let state: 'pass' | 'drop' | 'hold' | 'taken' | undefined;
  const chunks: Buffer[] = [];
  let size = 0;

  function isHeld(): boolean {
    if (state === undefined && (state = holder.decide()) === 'hold') {
      // A handler that fails from now on must break the connection, and not add its error page to the XML.
      Object.defineProperty(response, 'headersSent', { value: true, configurable: true });
    }
    return state === 'hold' || state === 'taken';
  }

  function keep(bytes: Buffer, isLast: boolean): void {
    if (state !== 'hold') return;
    chunks.push(bytes);
    if ((size += bytes.length) <= holder.limit() && !isLast) return;
    state = 'taken';
    holder.take(chunks.splice(0), release);
  }

  function release(): void {
    state = 'pass';
    Reflect.deleteProperty(response, 'headersSent');
    methods.write = passWrite;
    methods.end = end;
  }

  /** A writer that was cut off at the limit may go on after the error page. */
  function passWrite(...args: unknown[]): unknown {
    return !response.writableEnded && write.apply(response, args);
  }

  methods.writeHead = (...args) => {
    if (state === 'pass' || state === 'drop') return writeHead.apply(response, args);
    takeHead(response, args);
    return isHeld() ? response : writeHead.call(response, response.statusCode);
  };
  methods.flushHeaders = () => isHeld() || flushHeaders.call(response);
  methods.write = (...args) => {
    if (!isHeld() && state === 'pass') return write.apply(response, args);
    const { bytes, callback } = readCall(args);
    keep(bytes, false);
    if (callback) process.nextTick(callback);
    return state !== 'taken' && !response.destroyed;
  };
  methods.end = (...args) => {
    if (!isHeld() && state === 'pass') return end.apply(response, args);
    const { bytes, callback } = readCall(args);
    if (callback) response.once('finish', callback);
    if (state === 'drop') end.call(response);
    else keep(bytes, true);
    return response;
  };
}
