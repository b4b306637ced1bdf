import { dirname } from 'node:path';
import { DEFAULT_LIMITS, type ResolvedLimits } from '../../errors/limits.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import { fail } from '../../errors/fail.js';
import { fragmentOf } from './embedded-stylesheet.js';
import { linkedStylesheet } from './linked-stylesheet.js';
import type { Loader, Principal, Resource } from './loader.js';
import { parseSource } from './parse-xml.js';
import { unlessRefused } from '../../errors/unless-refused.js';
import { displayName, pathOf } from './uris.js';

/** As `linkedStylesheet`, for text that may be anything. Only its prolog is parsed. */
export function stylesheetHref(
  source: string | Uint8Array,
  limits: ResolvedLimits = DEFAULT_LIMITS,
): string | undefined {
  return unlessRefused(() => linkedStylesheet(parseSource(source, { limits, prologOnly: true })));
}

export function requireLink(source: string | Uint8Array, baseUri: string, { limits }: Loader): string {
  const href = linkedStylesheet(parseSource(source, { limits, baseUri, prologOnly: true }));
  if (href !== undefined) return href;
  const cure = 'Name a stylesheet, or add <?xml-stylesheet type="text/xsl" href="page.xsl"?>';
  fail('NO_STYLESHEET', `The document names no XSLT stylesheet. ${cure}`, { file: displayName(baseUri) });
}

/** Reads the stylesheet that `source` names with `href`, which may be embedded in it or in another document. */
export function readLinked(
  href: string,
  source: string | Uint8Array,
  baseUri: string,
  loader: Loader,
  site: readonly string[],
): Principal {
  const { content, uri, file } = href.startsWith('#')
    ? { content: source, uri: baseUri, file: displayName(baseUri) }
    : readFromSite(href, baseUri, loader, site);
  const id = fragmentOf(href);
  return { uri, file, content: id === undefined ? content : loader.parseModule(content, uri, id) };
}

/** A feed says `/feed.xsl` for a file at the top of its site, which is one of the folders above it. */
export function siteOf(href: string, baseUri: string, loader: Loader): string[] {
  const folders = [];
  for (let at = pathOf(baseUri); at !== undefined && dirname(at) !== at;) folders.push((at = dirname(at)));
  const top = folders.find((folder) => loader.onSite(href, baseUri, [folder]) !== href);
  return top === undefined ? folders : [top];
}

function readFromSite(href: string, baseUri: string, loader: Loader, site: readonly string[]): Resource {
  try {
    return loader.read(loader.onSite(href, baseUri, site), baseUri);
  } catch (error) {
    throw error instanceof XsltViewError ? error.locate({ file: displayName(baseUri) }) : error;
  }
}
