import type { XsltEngine } from '../../xslt/engine.js';
import type { Reply } from '../reply.js';
import { XSLTResult } from '../xslt-result.js';

/** What the hosts' own ways to render a view share. A name without an extension gets `.xsl`. */
export async function renderView(
  engine: XsltEngine | undefined,
  name: string,
  model: unknown,
  encoding?: string,
): Promise<Reply> {
  const stylesheetLocation = /[^/\\]\.[^./\\]*$/.test(name) ? name : `${name}.xsl`;
  return new XSLTResult({ stylesheetLocation, engine, encoding }).executeAsync(model);
}
