import { NamespaceScope } from '../namespace-scope.js';
import { NO_NAME, QName, XML_NAMESPACE } from '../qname.js';

/**
 * An element that can still take attributes and namespace nodes. It does the namespace fix-up: whatever names it
 * is given, `scope` binds their prefixes rightly, and is a chain of new declarations on top of `outer`.
 */
export class StartTag {
  name = NO_NAME;
  outer = NamespaceScope.EMPTY;
  scope = NamespaceScope.EMPTY;
  readonly names: QName[] = [];
  readonly values: string[] = [];
  count = 0;
  protected given = NamespaceScope.EMPTY;

  begin(name: QName, given: NamespaceScope, outer: NamespaceScope): void {
    this.count = 0;
    if (given === NamespaceScope.EMPTY) this.scope = outer;
    else if ((given.lookup(name.prefix) || name.uri) === name.uri) this.scope = given.over(outer);
    else this.scope = NamespaceScope.of(given.bindings().filter(([prefix]) => prefix !== name.prefix)).over(outer);
    if (name.prefix !== '' || name.uri !== this.scope.defaultUri) this.scope = this.scope.bind(name.prefix, name.uri);
    this.name = name;
    this.given = given;
    this.outer = outer;
  }

  attribute(name: QName, value: string): void {
    if (name.uri !== '') name = this.bindPrefix(name);
    let i = 0;
    while (i < this.count && this.names[i].key !== name.key) i++;
    if (i === this.count) this.count++;
    this.names[i] = name;
    this.values[i] = value;
  }

  /** A namespace node that contradicts one that the element already has is dropped. */
  namespace(prefix: string, uri: string): void {
    const taken =
      prefix === this.name.prefix ||
      prefix === 'xml' ||
      !!this.given.lookup(prefix) ||
      this.scope.lookup(prefix) !== this.outer.lookup(prefix) ||
      (prefix !== '' && this.names.slice(0, this.count).some((name) => name.prefix === prefix));
    if (!taken) this.scope = this.scope.bind(prefix, uri);
  }

  protected bindPrefix(name: QName): QName {
    const { local, uri } = name;
    let prefix = uri === XML_NAMESPACE ? 'xml' : name.prefix;
    if (prefix === '' || (this.scope.lookup(prefix) ?? uri) !== uri) {
      prefix = this.scope.bindings().find((binding) => binding[0] !== '' && binding[1] === uri)?.[0] ?? '';
      for (let i = 1; prefix === ''; i++) if (this.scope.lookup(`ns_${i}`) === undefined) prefix = `ns_${i}`;
    }
    this.scope = this.scope.bind(prefix, uri);
    return prefix === name.prefix ? name : new QName(local, uri, prefix);
  }
}
