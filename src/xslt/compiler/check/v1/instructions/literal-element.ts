import { NamespaceScope } from '../../../../../dom/namespace-scope.js';
import { QName } from '../../../../../dom/qname.js';
import type { XNode } from '../../../../../dom/x-node.js';
import { XSLT } from '../../../../stylesheet-nodes.js';
import type { Instruction } from '../../../ir/instruction.js';
import { checkBody } from '../body.js';
import type { Context } from '../context.js';
import { useAttributeSets } from '../declarations/attribute-sets.js';
import { checkValueTemplate } from '../expressions.js';

/** XSLT 1.0 §7.1.1. */
export function checkLiteralElement(source: XNode, context: Context): Instruction {
  const name = aliased(source.qname(), context);
  if (name.key.length === 4 && name.key.toLowerCase() === 'html') context.program.hasHtmlElement = true;
  const body = [...useAttributeSets(source.attributeNamed(`@{${XSLT}}use-attribute-sets`), context)];
  let scope = resultScope(source.namespaces(), context).bind(name.prefix, name.uri);
  for (const attribute of source.attrs()) {
    if (attribute.qname().uri === XSLT) continue;
    const name = attribute.qname().uri === '' ? attribute.qname() : aliased(attribute.qname(), context);
    if (name.prefix !== '' && scope.lookup(name.prefix) === undefined) scope = scope.bind(name.prefix, name.uri);
    body.push({ type: 'attribute', source, name, value: checkValueTemplate(attribute, context) });
  }
  return { type: 'element', source, name, scope, body: body.concat(checkBody(source, context)) };
}

function aliased(name: QName, { program }: Context): QName {
  const alias = program.aliases.get(name.uri);
  return alias === undefined ? name : new QName(name.local, alias.uri, alias.prefix);
}

function resultScope(declared: NamespaceScope, { inherited, program }: Context): NamespaceScope {
  let scope = inherited.resultScopes.get(declared);
  if (scope === undefined) {
    scope = NamespaceScope.EMPTY;
    for (const [prefix, uri] of declared.bindings()) {
      const alias = program.aliases.get(uri);
      if (alias === undefined ? inherited.excluded.has(uri) : alias.uri === '') continue;
      scope = scope.bind(alias?.prefix ?? prefix, alias?.uri ?? uri);
    }
    inherited.resultScopes.set(declared, scope);
  }
  return scope;
}
