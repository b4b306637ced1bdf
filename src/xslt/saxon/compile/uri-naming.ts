import { posix } from 'node:path';

/** How the URIs in a compiled stylesheet stand for the real ones. */
export interface UriNaming {
  fromReal(uri: string): string;
  toReal(uri: string): string;
}

/** A resolver may use names such as `db:layouts/main`, but SaxonJS takes a URI for absolute only if it has `://`. */
export const REAL_URIS: UriNaming = {
  fromReal: (uri) => uri.replace(/^([\w+.-]+:)(?!\/\/)/, '$1//opaque.invalid/'),
  toReal: (uri) => uri.replace(/^([\w+.-]+:)\/\/opaque\.invalid\//, '$1'),
};

/** Deep enough that `..` still leads somewhere. */
const PORTABLE_FOLDER = `precompiled:///${'-/'.repeat(12)}`;

function move(uri: string, from: URL, to: URL): string {
  if (!uri.startsWith(from.protocol)) return uri;
  const { pathname, search } = new URL(uri);
  return new URL(`./${posix.relative(from.pathname, pathname)}${search}`, to).href;
}

/** URIs that keep the way from the principal module to each file, and tell nothing else about this machine. */
export function portableUris(principalUri: string): UriNaming {
  const real = new URL('.', principalUri);
  const portable = new URL(PORTABLE_FOLDER);
  return {
    fromReal: (uri) => REAL_URIS.fromReal(move(uri, real, portable)),
    toReal: (uri) => move(REAL_URIS.toReal(uri), portable, real),
  };
}
