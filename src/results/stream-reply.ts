import type { XsltEngine } from '../xslt/engine.js';
import type { StreamedPage } from '../xslt/async-methods.js';
import { byteStream, openSource } from './byte-stream.js';
import { pageReply, type Reply } from './reply.js';

/** The reply for a page that comes in parts. It waits for the first, so that an early error is an ordinary one. */
export async function streamReply(
  page: StreamedPage,
  mediaType: string | undefined,
  status: number | undefined,
  engine: XsltEngine,
): Promise<Reply> {
  const source = openSource(page.bytes, 'the page');
  try {
    const body = await byteStream(source, { bufferSize: Infinity, encoding: 'UTF-8', engine });
    return { ...pageReply({ ...page.first()!, text: '' }, mediaType, status, engine), body };
  } catch (error) {
    source.close();
    throw error;
  }
}
