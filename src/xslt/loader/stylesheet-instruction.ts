import { DEFAULT_LIMITS, type ResolvedLimits } from '../../errors/limits.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import { fail } from '../../errors/fail.js';
import { fragmentOf } from './embedded-stylesheet.js';
import { linkedStylesheet, unlessRefused } from './linked-stylesheet.js';
import type { Loader, Principal, Resource } from './loader.js';
import { parseSource } from './parse-xml.js';
import { displayName } from './uris.js';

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
export function readLinked(href: string, source: string | Uint8Array, baseUri: string, loader: Loader): Principal {
  const { content, uri, file } = href.startsWith('#')
    ? { content: source, uri: baseUri, file: displayName(baseUri) }
    : readFromSite(href, baseUri, loader);
  const id = fragmentOf(href);
  return { uri, file, content: id === undefined ? content : loader.parseModule(content, uri, id) };
}

/** A feed says `/feed.xsl` for a file at the top of its site, which is one of the folders above it. */
function readFromSite(href: string, baseUri: string, loader: Loader): Resource {
  try {
    return loader.read(href, baseUri);
  } catch (error) {
    if (!(error instanceof XsltViewError)) throw error;
    const depth = /^\/(?!\/)/.test(href) ? baseUri.split('/').length - 3 : 0;
    for (let up = 0; up < depth; up++) {
      const found = unlessRefused(() => loader.read(`${'../'.repeat(up)}.${href}`, baseUri));
      if (found !== undefined) return found;
    }
    throw error.locate({ file: displayName(baseUri) });
  }
}
