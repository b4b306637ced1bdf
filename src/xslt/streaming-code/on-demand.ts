import type { Streaming } from './bundled.js';

/** What `#streaming-code` is for Node and browsers, where those who only call `render` should not load it. */
export function loadStreaming(): Promise<Streaming> {
  return import('../streaming/index.js');
}
