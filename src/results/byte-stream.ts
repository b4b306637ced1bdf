import { requireEncodable } from '../dom/write/unencodable.js';
import { fail } from '../errors/fail.js';
import type { XsltEngine } from '../xslt/engine.js';

/** A common interface for every kind of stream. */
export interface Source {
  /** Where in the model it was found. */
  path: string;
  next(): IteratorResult<unknown, unknown> | Promise<{ done?: boolean; value?: unknown }>;
  /** Takes effect at once, even while `next` is waiting, if the kind of stream allows it. */
  close(): void;
}

interface Settings {
  bufferSize: number;
  /** The number of bytes that the headers promise. */
  length?: number;
  /** For chunks that are text. */
  encoding: string;
  engine: XsltEngine;
}

/** An error from a source that is being abandoned is ignored, since there is nobody left to report it to. */
const abandon = (closing: () => unknown): void => void (async () => closing())().catch(() => {});

export function openSource(input: unknown, path: string): Source {
  if (typeof input === 'string' || input instanceof Uint8Array) return openSource([input], path);
  if (input instanceof ArrayBuffer) return openSource(new Uint8Array(input), path);
  if (input instanceof Blob) return openSource(input.stream(), path);
  if (input instanceof ReadableStream) {
    const reader = input.getReader();
    return { path, next: () => reader.read(), close: () => abandon(() => reader.cancel()) };
  }
  const iterable = Object(input) as Partial<AsyncIterable<unknown> & Iterable<unknown> & NodeJS.ReadStream>;
  const iterator = iterable[Symbol.asyncIterator]?.() ?? iterable[Symbol.iterator]?.();
  if (iterator === undefined) fail('INVALID_STREAM', `The model has no stream, bytes or text at ${path}`, { path });
  const close = (): void => {
    // A Node stream that is given up before its first read has no listener yet, and its error would end the process.
    iterable.on?.('error', () => {});
    iterable.destroy?.();
    abandon(() => iterator.return?.());
  };
  return { path, next: () => iterator.next(), close };
}

/** The chunks of a source as bytes. A byte order mark is written once. */
export async function* bytesOf(source: Source, encoding: string, engine: XsltEngine): AsyncGenerator<Uint8Array> {
  let skip = 0;
  for (let step = await source.next(); !step.done; step = await source.next()) {
    if (step.value instanceof Uint8Array) yield step.value;
    else if (typeof step.value === 'string') {
      const charset = engine.environment.findCharset(encoding);
      yield charset.encode(requireEncodable(step.value, charset, encoding)).subarray(skip);
      skip = charset.encode('').length;
    } else fail('INVALID_STREAM', 'A chunk of the stream is neither bytes nor text', { path: source.path });
  }
}

async function* piecesOf(source: Source, settings: Settings): AsyncGenerator<Uint8Array> {
  const { bufferSize, length, encoding, engine } = settings;
  const mismatch = (how: string): never =>
    fail('INVALID_STREAM', `The stream is ${how} than its contentLength of ${length}`, { path: source.path });
  let total = 0;
  for await (const bytes of bytesOf(source, encoding, engine)) {
    total += bytes.length;
    if (length !== undefined && total > length) mismatch('longer');
    for (let at = 0; at < bytes.length; at += bufferSize) yield bytes.subarray(at, at + bufferSize);
  }
  if (length !== undefined && total < length) mismatch('shorter');
}

/**
 * A stream that reads its source only on demand. The first piece is read before it is handed out, so that a source
 * that cannot be opened fails while an error page can still be sent.
 */
export async function byteStream(source: Source, settings: Settings): Promise<ReadableStream<Uint8Array>> {
  const pieces = piecesOf(source, settings);
  let first: IteratorResult<Uint8Array> | undefined = await pieces.next();
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          const step = first ?? (await pieces.next());
          first = undefined;
          if (step.done) controller.close();
          else controller.enqueue(step.value);
        } catch (error) {
          source.close();
          throw error;
        }
      },
      cancel: () => source.close(),
    },
    { highWaterMark: 0 },
  );
}
