import type { Entities } from '../entities.js';
import { readEntityReference } from '../references.js';
import { Scanner } from '../scanner.js';

/** The text of a DTD, with parameter entities spliced in wherever white space may stand (XML 1.0 §4.4.8). */
export class DtdInput {
  /** The public identifier of the external identifier that was read last. */
  publicId: string | undefined = undefined;
  /** Set when a declaration refers to an entity that could not be read, which leaves a gap in it. */
  hasGap = false;
  private readonly outer: Scanner[] = [];

  constructor(
    public scanner: Scanner,
    readonly entities: Entities,
    private readonly isInternalSubset: boolean,
  ) {}

  /** Whether the cursor is in the document's own text. */
  isInDocument(): boolean {
    return this.isInternalSubset && this.outer.length === 0;
  }

  /** Passes white space, and the starts and ends of entities. Says whether there was any. */
  skipSpace(where: 'within' | 'between' = 'within'): boolean {
    for (let hasSkipped = false; ; hasSkipped = true) {
      const { scanner } = this;
      if (scanner.skipSpace()) continue;
      if (scanner.atEnd() && this.outer.length > 0) {
        this.entities.leave();
        this.scanner = this.outer.pop()!;
      } else if (scanner.sees('%') && !/[\s%]/.test(scanner.text.charAt(scanner.pos + 1))) {
        const inner = this.enterReference(scanner, where);
        if (inner === undefined) continue;
        this.outer.push(scanner);
        this.scanner = inner;
      } else return hasSkipped;
    }
  }

  requireSpace(): void {
    if (!this.skipSpace()) this.scanner.expected('a space');
  }

  /** Reads `%name;` and opens the entity. One that is not read is no error until something of it is needed. */
  enterReference(scanner: Scanner, where: 'within' | 'between'): Scanner | undefined {
    const { entities } = this;
    const start = scanner.pos;
    const reference = readEntityReference(scanner);
    if (where === 'within' && this.isInDocument()) {
      scanner.fail(`${reference} may stand inside a declaration only in an external DTD`, start);
    }
    if (entities.find(reference) === undefined && (entities.unread !== undefined || !this.isInDocument())) {
      // Here a missing declaration only makes the document invalid (XML 1.0 §4.1).
      entities.unread ??= { code: 'UNDECLARED_ENTITY', reason: `it refers to ${reference}, which is not declared` };
    } else {
      const inner = entities.enter(entities.require(reference, scanner, start), scanner, start);
      if (inner instanceof Scanner) return inner;
      entities.unread ??= inner;
    }
    this.hasGap = true;
    return undefined;
  }

  /** A name with white space in front of it. */
  nextName(what: string): string {
    this.requireSpace();
    return this.scanner.name(what);
  }

  /** Reads `SYSTEM "uri"` or `PUBLIC "id" "uri"`, and gives the URI. Only a notation may go without one. */
  externalId(isNotation = false): string | undefined {
    this.publicId = undefined;
    if (this.scanner.take('PUBLIC')) {
      this.requireSpace();
      this.publicId = this.scanner.literal('a public identifier');
      const isApart = this.skipSpace();
      if (isNotation && !this.scanner.seesQuote()) return undefined;
      if (!isApart) this.scanner.expected('a space and a system identifier');
    } else if (this.scanner.take('SYSTEM')) this.requireSpace();
    else return undefined;
    return this.scanner.literal('a system identifier');
  }

  endDeclaration(): void {
    this.skipSpace();
    this.scanner.expect('>');
  }
}
