import type { ErrorCode } from '../../errors/catalogue.js';
import { exceed } from '../../errors/limits.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import { undeclaredEntityCure } from './html-hints.js';
import { openText } from './open-text.js';
import type { ParseOptions } from './parse-options.js';
import { Scanner } from './scanner.js';

interface Entity {
  /** `&name;` or `%name;`. */
  readonly reference: string;
  /** The replacement text of an internal entity. */
  readonly value?: string;
  readonly systemId?: string;
  readonly publicId?: string;
  /** The URI of the text that declares it. */
  readonly base?: string;
  readonly isUnparsed?: boolean;
  /** The text of an external entity, once it has been read. */
  loaded?: Scanner | Unread;
  /** What an internal entity is expected to add, with those that it refers to. */
  size?: number;
}

/** Why an external part of a document is not there. */
interface Unread {
  readonly code: ErrorCode;
  readonly reason: string;
}

/** This is far deeper than real documents go, and shallow enough for the readers to recurse. */
const MAX_NESTING = 100;

/** The entities of one document, with a count of how much text they have expanded to. */
export class Entities {
  /** The first part of the DTD that was not read. It may declare what is missing. */
  unread: Unread | undefined = undefined;
  /** In characters. */
  expanded = 0;
  private readonly declared = new Map<string, Entity>();
  private readonly open: Entity[] = [];

  constructor(private readonly options: ParseOptions) {}

  /** The first declaration of a name binds (XML 1.0 §4.2). */
  declare(entity: Entity): boolean {
    if (this.declared.has(entity.reference)) return false;
    this.declared.set(entity.reference, entity);
    return true;
  }

  find(reference: string): Entity | undefined {
    return this.declared.get(reference);
  }

  require(reference: string, scanner: Scanner, offset: number): Entity {
    const entity = this.declared.get(reference);
    if (entity?.isUnparsed) scanner.fail(`The entity ${reference} is not XML, so it cannot be included`, offset);
    if (entity !== undefined) return entity;
    const cause = this.unread === undefined ? '' : `. The DTD may have it, but ${this.unread.reason}`;
    const reason = `The entity ${reference} is not declared${cause}. ${undeclaredEntityCure(reference)}`;
    return scanner.fail(reason, offset, 'UNDECLARED_ENTITY');
  }

  /** Opens an entity that is referred to at `offset`. If that succeeds, `leave` must follow. */
  enter(entity: Entity, scanner: Scanner, offset: number): Scanner | Unread {
    const { reference, value } = entity;
    if (this.open.includes(entity)) scanner.fail(`The entity ${reference} refers to itself`, offset);
    if (this.open.length === MAX_NESTING) {
      scanner.fail(`Entities are nested more than ${MAX_NESTING} deep`, offset, 'LIMIT_EXCEEDED');
    }
    let inner;
    if (value === undefined) {
      const loaded = (entity.loaded ??= this.load(entity.systemId!, entity.base, entity.publicId));
      if (!(loaded instanceof Scanner)) return loaded;
      inner = loaded.fork();
    } else inner = new Scanner(value, scanner.origin, { scanner, offset, reference });
    // An entity that would expand too far is refused before any of it is built.
    const size = this.sizeOf(entity, this.open.length);
    this.charge(this.expanded + size > this.options.limits.entityBytes ? size : inner.text.length, scanner, offset);
    this.open.push(entity);
    return inner;
  }

  private sizeOf(entity: Entity | undefined, nesting: number): number {
    if (entity?.value === undefined || entity.reference[0] === '%' || nesting === MAX_NESTING) return 0;
    if (entity.size !== undefined) return entity.size;
    // An entity that refers to itself finds this size, which ends the recursion. The error is reported when it is
    // expanded.
    entity.size = 0;
    let size = entity.value.length;
    for (const [reference] of entity.value.matchAll(/&[^&;]+;/g))
      size += this.sizeOf(this.find(reference), nesting + 1);
    return (entity.size = size);
  }

  leave(): void {
    this.open.pop();
  }

  charge(length: number, scanner: Scanner, offset: number): void {
    const { limits, budget } = this.options;
    budget?.spend(1);
    if ((this.expanded += length) > limits.entityBytes) {
      exceed('entityBytes', limits, 'The DTD adds too much text to the document', scanner.place(offset));
    }
  }

  load(systemId: string, base: string | undefined, publicId?: string): Scanner | Unread {
    const { readExternal, limits, decodeLegacy, onWarning } = this.options;
    let external;
    try {
      external = readExternal?.(systemId, base, publicId);
    } catch (error) {
      if (!(error instanceof XsltViewError) || /^(LIMIT_EXCEEDED|RESOLVER_FAILED)$/.test(error.code)) throw error;
      return { code: error.code as ErrorCode, reason: `it could not be read: ${error.reason}` };
    }
    if (external === undefined) {
      const reason = `"${systemId}" is read only with the option loadDtd (--load-dtd on the command line)`;
      return { code: 'EXTERNAL_ENTITY', reason };
    }
    const { content, baseUri, file } = external;
    return openText(content, { limits, decodeLegacy, onWarning, baseUri, file }, 'entity');
  }
}
