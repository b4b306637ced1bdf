// collection() and uri-collection(). A collection is a folder, and its URI may have the parameters that Saxon reads.
import { raise } from '../../../types/raise.js';
import { boxUri, type Item, type Sequence } from '../../xdm/items.js';
import type { Render3 } from '../render.js';
import type { StaticContext } from '../static-context.js';
import { isUriReference } from '../uris.js';
import { documentAt } from './documents.js';
import { isCatchable } from './errors.js';
import { matchesGlob } from './glob.js';
import { jsonDoc } from './parse-json.js';
import { reading, stable } from './reading.js';
import { unparsedText } from './texts.js';

const PARAMETERS = ['select', 'recurse', 'on-error', 'content-type', 'stable'];

function parametersOf(href: string): Map<string, string> {
  const query = href.includes('?') ? href.slice(href.indexOf('?') + 1) : '';
  const parameters = new Map<string, string>();
  for (const pair of query.split(/[;&]/).filter(Boolean)) {
    const [name] = pair.split('=', 1);
    if (!PARAMETERS.includes(name)) {
      raise('FODC0002', `A collection has no parameter "${name}". It takes ${PARAMETERS.join(', ')}`);
    }
    parameters.set(name, unescaped(pair.slice(name.length + 1)));
  }
  return parameters;
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    raise('FODC0004', `"${text}" is not escaped as a part of a URI must be`);
  }
}

function urisIn(c: Render3, href: string | undefined, base: string | undefined): readonly string[] {
  if (href === undefined) raise('FODC0002', "There is no default collection. Name a folder: collection('data')");
  if (!isUriReference(href)) raise('FODC0004', `"${href}" is no valid URI`);
  const { environment } = c.job;
  const parameters = parametersOf(href);
  const recurse = ['yes', 'true'].includes(parameters.get('recurse') ?? '');
  const folder = reading('FODC0002', () => environment.resolveUri(href.split('?', 1)[0] || '.', base));
  const uris = stable(c.table<string, string[]>('folders'), `${recurse} ${folder}`, () =>
    reading('FODC0002', () => environment.listFolder(folder, recurse, c.budget)),
  );
  const glob = parameters.get('select');
  if (glob === undefined) return uris;
  return uris.filter((uri) => matchesGlob(c.budget, glob, unescaped(uri.slice(uri.lastIndexOf('/') + 1))));
}

export function uriCollection(c: Render3, context: StaticContext, href?: string): Sequence {
  return urisIn(c, href, context.baseUri).map(boxUri);
}

/** A file is XML unless its name, or the parameter `content-type`, says that it is JSON or text. */
function itemAt(c: Render3, context: StaticContext, uri: string, type: string | undefined): Item | undefined {
  if (type ? /json$/.test(type) : /\.json$/i.test(uri)) return jsonDoc(c, context, uri);
  const isText = type ? !/xml$/.test(type) : /\.(txt|text|csv|md)$/i.test(uri);
  return isText ? unparsedText(c, context, uri) : documentAt(c, uri, undefined, context.spaceRules);
}

export function collection(c: Render3, context: StaticContext, href?: string): Sequence {
  const uris = urisIn(c, href, context.baseUri);
  const parameters = parametersOf(href!);
  const onError = parameters.get('on-error') ?? 'fail';
  return uris.flatMap((uri) => {
    try {
      return itemAt(c, context, uri, parameters.get('content-type')) ?? [];
    } catch (error) {
      if (onError === 'fail' || !isCatchable(error)) throw error;
      if (onError === 'warning') c.warn(`collection() leaves out a file: ${error.reason}`);
      return [];
    }
  });
}
