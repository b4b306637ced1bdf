import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { QName, XML_NAMESPACE } from '../../../../dom/qname.js';
import { StartTag } from '../../../../dom/write/start-tag.js';
import { raise } from '../../../types/raise.js';

/** The namespace fix-up of XSLT 3.0 §5.7.3: a namespace node keeps its prefix, and a name gives way to it. */
export class StrictStartTag extends StartTag {
  /** The namespace nodes that came as events. */
  private added = NamespaceScope.EMPTY;

  override begin(name: QName, given: NamespaceScope, outer: NamespaceScope): void {
    this.added = NamespaceScope.EMPTY;
    super.begin(name, given, outer);
  }

  override namespace(prefix: string, uri: string): void {
    if (prefix === 'xml') return;
    const { name } = this;
    if (prefix === '' && name.uri === '') {
      raise('XTDE0440', `The element <${name.local}> is in no namespace, so it cannot have the default "${uri}"`);
    }
    const other = this.added.lookup(prefix) || this.given.lookup(prefix) || uri;
    if (other !== uri) {
      raise('XTDE0430', `The element <${name.lexical}> binds the prefix "${prefix}" to both "${other}" and "${uri}"`);
    }
    this.added = this.added.bind(prefix, uri);
    if (this.scope.lookup(prefix) === uri) return;
    if (this.isNamed(prefix)) this.rename(prefix, uri);
    else this.scope = this.scope.bind(prefix, uri);
  }

  /** The namespaces that the children inherit. One from further up does not get past another of its prefix (§5.7.1). */
  passedOn(inherits: boolean): NamespaceScope {
    const { scope, outer } = this;
    if (inherits || scope === outer) return scope;
    let own = scope;
    while (own !== outer && !outer.lookup(own.prefix)) own = own.outer!;
    if (own === outer) return outer;
    return NamespaceScope.of(outer.bindings().filter(([prefix, uri]) => scope.lookup(prefix) === uri));
  }

  /** Makes `scope` the declarations that it needs below `written`, which may have more than it inherits. */
  layOver(written: NamespaceScope, undeclares: boolean): void {
    const own = this.scope;
    this.outer = written;
    this.scope = own.over(written).bind('', own.defaultUri);
    if (!undeclares) return;
    for (const [prefix] of written.bindings()) if (!own.lookup(prefix)) this.scope = this.scope.bind(prefix, '');
  }

  /** An attribute keeps its prefix if that is only inherited with another URI. */
  protected override bindPrefix(name: QName): QName {
    const { prefix, uri } = name;
    if (prefix === '' || uri === XML_NAMESPACE || prefix === 'xml') return super.bindPrefix(name);
    if (this.scope.lookup(prefix) === uri) return name;
    if (this.isNamed(prefix) || this.given.lookup(prefix) || this.added.lookup(prefix)) return super.bindPrefix(name);
    this.scope = this.scope.bind(prefix, uri);
    return name;
  }

  /** Whether the name of the element or of an attribute has this prefix, or had it until it was replaced. */
  private isNamed(prefix: string): boolean {
    if (prefix === this.name.prefix) return true;
    if (prefix === '') return false;
    for (let i = 0; i < this.count; i++) if (this.names[i].prefix === prefix) return true;
    return this.scope.lookup(prefix) !== this.outer.lookup(prefix);
  }

  /** Starts again, with the prefix taken from the names that had it. */
  private rename(prefix: string, uri: string): void {
    const { names, values, count, outer } = this;
    const given = this.added.over(this.given).bind(prefix, uri);
    let { name } = this;
    for (let i = 1; name.prefix === prefix; i++) {
      const free = `${prefix || 'ns'}_${i}`;
      if (given.lookup(free) === undefined) name = new QName(name.local, name.uri, free);
    }
    super.begin(name, given, outer);
    for (let i = 0; i < count; i++) this.attribute(names[i], values[i]);
  }
}
