import { XML_NAMESPACE } from './qname.js';

export type Binding = readonly [prefix: string, uri: string];

/**
 * The namespaces in scope on an element, as an immutable chain. Elements that declare nothing share their
 * parent's object, so `===` tells that nothing changed. `xmlns=""` is the prefix `''` bound to `''`.
 */
export class NamespaceScope {
  static readonly EMPTY = new NamespaceScope('', '', undefined);

  /** The default namespace, or `''`. */
  readonly defaultUri: string;
  // Values that are computed later are in private fields, which stay writable if a user freezes a tree.
  #flat: readonly Binding[] | undefined = undefined;
  #covered: NamespaceScope | undefined = undefined;
  #laidOver: NamespaceScope | undefined = undefined;
  #laid: NamespaceScope = this;

  private constructor(
    readonly prefix: string,
    readonly uri: string,
    readonly outer: NamespaceScope | undefined,
  ) {
    this.defaultUri = prefix === '' || outer === undefined ? uri : outer.defaultUri;
  }

  static of(bindings: Iterable<Binding>): NamespaceScope {
    let scope = NamespaceScope.EMPTY;
    for (const [prefix, uri] of bindings) scope = scope.bind(prefix, uri);
    return scope;
  }

  /** This scope with one more binding; the same object if it already has it. */
  bind(prefix: string, uri: string): NamespaceScope {
    return this.lookup(prefix) === uri ? this : new NamespaceScope(prefix, uri, this);
  }

  /** The URI of a prefix. The empty prefix is always bound, if only to `''`. */
  lookup(prefix: string): string | undefined {
    if (prefix === '') return this.defaultUri;
    if (prefix === this.prefix) return this.uri;
    for (let scope = this.outer; scope !== undefined; scope = scope.outer) {
      if (scope.prefix === prefix) return scope.uri;
    }
    return prefix === 'xml' ? XML_NAMESPACE : undefined;
  }

  /**
   * Gives these bindings as a chain of new declarations on top of `outer`. The last answer is kept, since consecutive
   * elements ask for the same one.
   */
  over(outer: NamespaceScope): NamespaceScope {
    if (outer !== this.#laidOver) {
      this.#laid = this.bindings().reduce((scope, [prefix, uri]) => scope.bind(prefix, uri), outer);
      this.#laidOver = outer;
    }
    return this.#laid;
  }

  /** Whether an element with the namespaces of `inner` needs no declaration here. */
  covers(inner: NamespaceScope): boolean {
    if (inner === this.#covered) return true;
    const covers =
      inner.defaultUri === this.defaultUri && inner.bindings().every(([prefix, uri]) => this.lookup(prefix) === uri);
    if (covers) this.#covered = inner;
    return covers;
  }

  /** The bindings in force, outermost first, without `xml` and without an empty default. */
  bindings(): readonly Binding[] {
    if (this.#flat === undefined) {
      const found = new Map([[this.prefix, this.uri]]);
      for (let scope = this.outer; scope !== undefined; scope = scope.outer) {
        if (!found.has(scope.prefix)) found.set(scope.prefix, scope.uri);
      }
      this.#flat = [...found].filter(([, uri]) => uri !== '').reverse();
    }
    return this.#flat;
  }
}
