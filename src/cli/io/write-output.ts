import type { Serialized } from '../../dom/write/output-settings.js';
import { findCharset } from '../../xslt/loader/charsets.js';
import { isTerminal, STDOUT, writeStandardOutput } from './standard-streams.js';
import { type OutputFile, writeFiles } from './write-file.js';

/** With `chunks`, those are the page, and `text` is only its start. */
type Text = Pick<Serialized, 'text' | 'encoding'> & { readonly chunks?: Iterable<Uint8Array> };

const SLICE = 1 << 20;

/** The file that `--output` names, or `undefined` for standard output. */
export function outputPath(output: string | undefined): string | undefined {
  return output === '-' || output === '/dev/stdout' || output === '/dev/fd/1' ? undefined : output;
}

/** UTF-8 comes in slices, so that a large page is not held a second time as bytes. */
export function* encodeChunks({ text, encoding, chunks }: Text): Generator<Uint8Array> {
  if (chunks !== undefined) return yield* chunks;
  if (!/^utf-?8$/i.test(encoding)) return yield findCharset(encoding).encode(text);
  for (let start = 0, end; start < text.length; start = end) {
    end = start + SLICE;
    if (text.codePointAt(end - 1)! > 0xffff) end++;
    yield Buffer.from(text.slice(start, end));
  }
}

/** Writes the main result to `path`, or to standard output, with the files that belong to it. */
export function writeOutput(result: Text, path: string | undefined, others: readonly OutputFile[] = []): void {
  if (path !== undefined) return writeFiles([...others, { path, chunks: encodeChunks(result) }]);
  writeFiles(others);
  writeStandardOutput(encodeChunks(result));
  // Keeps the prompt on a line of its own. Pipes and files get the exact bytes.
  if (!result.chunks && result.text !== '' && !result.text.endsWith('\n') && isTerminal(STDOUT))
    writeStandardOutput([Buffer.from('\n')]);
}
