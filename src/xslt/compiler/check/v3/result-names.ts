import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { QName } from '../../../../dom/qname.js';
import { refuse } from '../../load/v3/refuse.js';
import type { Inherited } from '../../load/v3/style-element.js';
import { undeclaredPrefix } from '../../load/v3/values.js';
import type { CheckedElement } from './checked-element.js';
import { type Declaration, groupBy, highestOf } from './declarations/precedence.js';

interface Alias {
  readonly prefix: string;
  readonly uri: string;
}

/** The names and namespaces that the literal result elements of a package write (XSLT 3.0 §11.1.3, §11.1.4). */
export class ResultNames {
  private readonly aliases = new Map<string, Alias>();
  private readonly scopes = new Map<Inherited, NamespaceScope>();

  /** Takes the declarations `xsl:namespace-alias`. */
  constructor(declarations: readonly Declaration[]) {
    for (const [uri, group] of groupBy(declarations, (element) => prefixIn(element, 'stylesheet-prefix').uri)) {
      const targets = group.map(({ element }) => prefixIn(element, 'result-prefix'));
      const target = targets[targets.length - 1];
      const other = highestOf(group).find((each) => targets[group.indexOf(each)].uri !== target.uri);
      if (other !== undefined) refuse(other.element, 'XTSE0810', `The namespace "${uri}" has another alias too`);
      this.aliases.set(uri, target);
    }
  }

  aliased(name: QName): QName {
    const alias = this.aliases.get(name.uri);
    return alias === undefined ? name : new QName(name.local, alias.uri, alias.prefix);
  }

  /** An attribute in a namespace needs a prefix, and one that means nothing else in `scope`. */
  aliasedAttribute(written: QName, scope: NamespaceScope): QName {
    if (written.uri === '') return written;
    const name = this.aliased(written);
    if (name.uri === '') return name;
    let { prefix } = name;
    for (let i = 0; prefix === '' || (scope.lookup(prefix) ?? name.uri) !== name.uri; i++) prefix = `ns${i}`;
    return prefix === name.prefix ? name : new QName(name.local, name.uri, prefix);
  }

  scopeOf(inherited: Inherited): NamespaceScope {
    let scope = this.scopes.get(inherited);
    if (scope === undefined) {
      const targets = [...this.aliases.values()].map(({ uri }) => uri);
      const isCopied = (uri: string): boolean =>
        !this.aliases.has(uri) && (targets.includes(uri) || !inherited.excluded.has(uri));
      scope = NamespaceScope.of(inherited.surroundings.namespaces.bindings().filter(([, uri]) => isCopied(uri)));
      this.scopes.set(inherited, scope);
    }
    return scope;
  }
}

function prefixIn(element: CheckedElement, name: string): Alias {
  const token = element.text(name)!;
  const prefix = token === '#default' ? '' : token;
  const uri = token === '' ? undefined : element.surroundings.namespaces.lookup(prefix);
  return { prefix, uri: uri ?? refuse(element.attribute(name)!, 'XTSE0812', undeclaredPrefix(prefix)) };
}
