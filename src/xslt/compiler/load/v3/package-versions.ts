// The versions of packages, and ranges of them (XSLT 3.0 §3.5.1).
import { isNcName } from '../../../../dom/qname.js';
import { trimSpace } from '../../../../dom/white-space.js';

/** Integers, and at most one name at the end. */
export type Version = readonly (bigint | string)[];

export type VersionTest = (version: Version) => boolean;

export function parseVersion(text: string): Version | undefined {
  const [, numbers, name] = /^(\d+(?:\.\d+)*)(?:-(.+))?$/.exec(text) ?? [];
  if (numbers === undefined || (name !== undefined && !isNcName(name))) return undefined;
  return [...numbers.split('.').map(BigInt), ...(name === undefined ? [] : [name])];
}

function withoutTrailingZeros(version: Version): Version {
  const last = version.findLastIndex((portion) => typeof portion === 'bigint' && portion !== 0n);
  return version.filter((portion, i) => i <= last || typeof portion === 'string');
}

export function compareVersions(first: Version, second: Version): number {
  const [a, b] = [first, second].map(withoutTrailingZeros);
  // A name comes before the end of a version, and that before a number: 2-rc < 2 < 2.1.
  const rank = (portion: unknown): number => ['string', 'undefined', 'bigint'].indexOf(typeof portion);
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    if (a[i] !== b[i]) return rank(a[i]) - rank(b[i]) || (a[i] < b[i] ? -1 : 1);
  }
  return 0;
}

/** `undefined` if the text is no range. */
export function parseVersionRange(text: string): VersionTest | undefined {
  if (text === '*') return () => true;
  const tests = text.split(',').map((range) => parseRange(trimSpace(range)));
  return tests.every((test) => test !== undefined) ? (version) => tests.some((test) => test(version)) : undefined;
}

function parseRange(text: string): VersionTest | undefined {
  if (text.endsWith('+')) return atLeast(text.slice(0, -1));
  const bounds = /^(?:(\S+)\s+)?to\s+(\S+)$/.exec(text);
  if (bounds === null) return exactly(text);
  const from = bounds[1] === undefined ? () => true : atLeast(bounds[1]);
  const [end, isEnd] = [parseVersion(bounds[2].replace(/\.\*$/, '')), exactly(bounds[2])];
  return from && end && isEnd && ((version) => from(version) && (isEnd(version) || compareVersions(version, end) < 0));
}

function atLeast(text: string): VersionTest | undefined {
  const least = parseVersion(text);
  return least && ((version) => compareVersions(version, least) >= 0);
}

/** A version, or with `.*` all that start with it. */
function exactly(text: string): VersionTest | undefined {
  const isPrefix = text.endsWith('.*');
  const wanted = parseVersion(isPrefix ? text.slice(0, -2) : text);
  return wanted && ((version) => compareVersions(isPrefix ? version.slice(0, wanted.length) : version, wanted) === 0);
}
