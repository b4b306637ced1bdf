import type { ResolvedLimits } from '../../../errors/limits.js';
import { XsltViewError } from '../../../errors/xslt-view-error.js';
import { readFile } from '../files.js';
import { parseSource } from '../parse-xml.js';
import { absoluteUri, pathOf } from '../uris.js';
import { entriesOf, type Entry, normalForm, type Subject } from './catalog-file.js';

/** Where a catalog sends a name. */
export interface Mapping {
  readonly uri: string;
  /** Whether the name had a part in `uri`, which may then lead anywhere. */
  readonly isRewritten: boolean;
}

type Query = readonly (readonly [Subject, string])[];

/** The characters that a public identifier loses in a URN (RFC 3151). */
const IN_URN: Record<string, string> = { '+': ' ', ':': '//', ';': '::' };

function unwrapped(name: string): string | undefined {
  return /^urn:publicid:(.*)/i
    .exec(name)?.[1]
    .replace(/[+:;]|%[\da-f]{2}/gi, (sign) => IN_URN[sign] ?? String.fromCharCode(parseInt(sign.slice(1), 16)));
}

/** Looks names up in OASIS XML catalogs. Each is read when it is first needed, and only once. */
export class Catalogs {
  private readonly files = new Map<string, readonly Entry[]>();

  constructor(
    private readonly uris: readonly string[],
    private readonly limits: ResolvedLimits,
    private readonly onWarning?: (text: string) => void,
  ) {}

  /** As in libxml2, the entries for URIs and those for system identifiers stand in for each other. */
  resolve(names: readonly string[], isEntity: boolean, publicId?: string): Mapping | undefined {
    const wrapped = unwrapped(names[0]);
    const ask = (subject: Subject, ...texts: string[]): Query =>
      texts.map((text) => [subject, normalForm(subject, text)]);
    if (wrapped !== undefined) return this.search(this.uris, ask('public', publicId ?? wrapped), new Set());
    const external = [...ask('system', ...names), ...(publicId === undefined ? [] : ask('public', publicId))];
    for (const query of isEntity ? [external, ask('uri', ...names)] : [ask('uri', ...names), external]) {
      const found = this.search(this.uris, query, new Set());
      if (found) return found;
    }
    return undefined;
  }

  /** The first entry that passes the test, in any catalog that can be reached. Those read already come first. */
  find(test: (entry: Entry) => boolean): Entry | undefined {
    const uris = new Set([...this.files.keys(), ...this.uris]);
    for (const uri of uris) {
      for (const entry of this.entriesAt(uri)) {
        if (entry.action === 'next' || entry.action === 'delegate') uris.add(entry.target);
        else if (test(entry)) return entry;
      }
    }
    return undefined;
  }

  /** §7.1.2 and §7.2.2. It gives `false` after a delegation that failed, which ends the search. */
  private searchFile(uri: string, query: Query, seen: Set<string>): Mapping | false | undefined {
    const entries = this.entriesAt(uri);
    for (const [subject, name] of query) {
      const counts = (entry: Entry): boolean =>
        entry.subject === subject && (subject !== 'public' || query.length === 1 || entry.prefersPublic);
      const longest = (action: Entry['action'], fits: (match: string) => boolean): Entry[] =>
        entries
          .filter((entry) => entry.action === action && counts(entry) && fits(entry.match))
          .sort((a, b) => b.match.length - a.match.length);
      const starts = (match: string): boolean => name.startsWith(match);
      const [exact] = longest('exact', (match) => match === name);
      if (exact) return { uri: exact.target, isRewritten: false };
      const [rewrite] = longest('rewrite', starts);
      if (rewrite) {
        return { uri: absoluteUri(rewrite.target + name.slice(rewrite.match.length), uri), isRewritten: true };
      }
      const [suffix] = longest('suffix', (match) => name.endsWith(match));
      if (suffix) return { uri: suffix.target, isRewritten: false };
      const delegates = longest('delegate', starts).map(({ target }) => target);
      if (delegates.length > 0) return this.search(delegates, [[subject, name]], seen) ?? false;
    }
    const next = entries.filter(({ action }) => action === 'next').map(({ target }) => target);
    return this.search(next, query, seen);
  }

  private search(uris: readonly string[], query: Query, seen: Set<string>): Mapping | undefined {
    for (const uri of uris) {
      // Catalogs may name each other in a circle.
      const visit = `${uri} ${query.join()}`;
      if (seen.has(visit)) continue;
      const found = this.searchFile(uri, query, seen.add(visit));
      if (found !== undefined) return found || undefined;
    }
    return undefined;
  }

  private entriesAt(uri: string): readonly Entry[] {
    let entries = this.files.get(uri);
    if (entries === undefined) this.files.set(uri, (entries = this.read(uri)));
    return entries;
  }

  /** A catalog that cannot be read is empty (§8). Only one that another names may be missing without a word. */
  private read(uri: string): Entry[] {
    const { limits } = this;
    const path = pathOf(uri);
    if (path === undefined) return [];
    try {
      return entriesOf(parseSource(readFile(path, path, limits).bytes, { limits, baseUri: uri }), uri);
    } catch (error) {
      if (!(error instanceof XsltViewError)) throw error;
      if (error.code !== 'FILE_NOT_FOUND' || this.uris.includes(uri)) {
        this.onWarning?.(
          `${[path, error.line].filter(Boolean).join(':')}: warning: This catalog is ignored. ${error.reason}`,
        );
      }
      return [];
    }
  }
}
