import { extname } from 'node:path';
import { XsltEngine } from '../../xslt/engine.js';
import type { Reply } from '../reply.js';
import { XSLTResult } from '../xslt-result.js';

/** What the hosts' own ways to render a view share. A name without an extension gets `.xsl`. */
export async function renderView(
  engine: XsltEngine | undefined,
  name: string,
  model: unknown,
  encoding?: string,
): Promise<Reply> {
  const stylesheetLocation = extname(name) === '' ? `${name}.xsl` : name;
  return new XSLTResult({ stylesheetLocation, engine, encoding }).executeAsync(model);
}

/** Gives the engine for a host's view folders, which are known only when a view is rendered. */
export function enginesByFolders(engine?: XsltEngine): (root: string | string[] | undefined) => XsltEngine | undefined {
  const engines = new Map<string, XsltEngine>();
  return (root) => {
    if (root === undefined) return engine;
    const key = [root].flat().join('\0');
    if (!engines.has(key)) engines.set(key, engine?.withDefaultRoot(root) ?? new XsltEngine({ root }));
    return engines.get(key);
  };
}
