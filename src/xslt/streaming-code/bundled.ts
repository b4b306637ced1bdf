import * as streaming from '../streaming/index.js';

export type Streaming = typeof streaming;

/** What `#streaming-code` is in a bundle for a server. With an `import()`, Rollup would refuse to write one file. */
export function loadStreaming(): Promise<Streaming> {
  return Promise.resolve(streaming);
}
