import type { NamespaceScope } from '../namespace-scope.js';
import { intern, NO_NAME, QName, splitQName } from '../qname.js';
import type { Scanner } from './scanner.js';

/** A name as written, with what it last resolved to. */
export class RawName {
  readonly declaresNamespace: boolean;
  readonly isXmlId: boolean;
  /** The scope in which `resolved` holds. */
  scope: NamespaceScope | undefined = undefined;
  resolved = NO_NAME;
  private plain: QName | undefined = undefined;

  constructor(
    readonly lexical: string,
    readonly prefix: string,
    readonly local: string,
  ) {
    this.declaresNamespace = lexical === 'xmlns' || prefix === 'xmlns';
    this.isXmlId = lexical === 'xml:id';
  }

  inNoNamespace(): QName {
    return (this.plain ??= new QName(this.local));
  }

  /** `undefined` if the prefix is not declared. */
  resolve(scope: NamespaceScope): QName | undefined {
    const uri = scope.lookup(this.prefix);
    if (uri === undefined) return undefined;
    if (uri === '') this.resolved = this.inNoNamespace();
    else if (uri !== this.resolved.uri) this.resolved = new QName(this.local, uri, this.prefix);
    this.scope = scope;
    return this.resolved;
  }
}

const SLOTS = 2048;
/** The size of the table in characters. Each entry also counts a fixed amount. */
const CAPACITY = 1 << 20;

/** Documents share the table, since a server parses the same vocabulary again and again. */
const names = new Map<string, RawName>();
let size = 0;
/** The last name with each hash, which is found without making a string. */
const recent = new Array<RawName | undefined>(SLOTS).fill(undefined);

const ASCII_NAME_CHARACTER = Uint8Array.from({ length: 128 }, (_, code) => +/[\w.:-]/.test(String.fromCharCode(code)));
const ASCII_QNAME = /^(?:([A-Z_a-z][\w.-]*):)?([A-Z_a-z][\w.-]*)$/;

/** Reads the name of an element or an attribute, or nothing if no name starts here. */
export function readRawName(scanner: Scanner): RawName | undefined {
  const { text, pos: start } = scanner;
  let hash = 0;
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code < 128 && ASCII_NAME_CHARACTER[code] === 0) break;
    hash = (Math.imul(hash, 31) + code) | 0;
  }
  const slot = hash & (SLOTS - 1);
  const known = recent[slot];
  if (known !== undefined && known.lexical.length === end - start && standsAt(text, start, known.lexical)) {
    scanner.pos = end;
    return known;
  }
  const lexical = scanner.optionalName();
  return lexical === undefined ? undefined : (recent[slot] = rawName(lexical, scanner, start));
}

/** For short names this loop is faster than a call of `startsWith`. */
export function standsAt(text: string, start: number, name: string): boolean {
  for (let i = 0; i < name.length; i++) if (text.charCodeAt(start + i) !== name.charCodeAt(i)) return false;
  return true;
}

export function rawName(written: string, scanner: Scanner, offset: number): RawName {
  const known = names.get(written);
  if (known !== undefined) return known;
  // A slice would keep its whole document alive.
  const lexical = intern(written);
  const [prefix = '', local] =
    ASCII_QNAME.exec(lexical)?.slice(1) ??
    splitQName(lexical) ??
    scanner.fail(`"${lexical}" is no valid name: a colon may only stand between a prefix and a name`, offset);
  const name = new RawName(lexical, intern(prefix), intern(local));
  names.set(lexical, name);
  charge(lexical.length + 64);
  return name;
}

/** Accounts for text that the table may keep alive, and empties the table when there is too much. */
export function charge(length: number): void {
  if ((size += length) <= CAPACITY) return;
  names.clear();
  recent.fill(undefined);
  size = 0;
}
