// The functions on QNames (F&O 3.1 §10).
import { QName, splitQName } from '../../../../dom/qname.js';
import { trimSpace } from '../../../../dom/white-space.js';
import type { XNode } from '../../../../dom/x-node.js';
import { raise } from '../../../types/raise.js';
import { quoted } from '../../xdm/invalid-text.js';
import { Atomic, boxQName, boxUri } from '../../xdm/items.js';

type Name = Atomic<QName> | undefined;
type Text = Atomic<string> | undefined;

function partsOf(text: string): [prefix: string, local: string] {
  return splitQName(trimSpace(text)) ?? raise('FOCA0002', `${quoted(text)} is not a name like "item" or "shop:item"`);
}

export function makeQName(uri: string | undefined, text: string): Atomic<QName> {
  const [prefix, local] = partsOf(text);
  if (prefix !== '' && !uri) raise('FOCA0002', `The name ${quoted(text)} has a prefix, so it needs a namespace`);
  return boxQName(new QName(local, uri, prefix));
}

export function resolveQNameAt(text: string | undefined, element: XNode): Name {
  if (text === undefined) return undefined;
  const [prefix, local] = partsOf(text);
  const uri = element.namespaces().lookup(prefix);
  if (uri === undefined)
    raise('FONS0004', `The prefix of ${quoted(text)} is not declared on <${element.qname().lexical}>`);
  return boxQName(new QName(local, uri, prefix));
}

export const prefixFromQName = (name: Name): Text =>
  name?.value.prefix ? new Atomic('NCName', name.value.prefix) : undefined;
export const localNameFromQName = (name: Name): Text => name && new Atomic('NCName', name.value.local);
export const namespaceUriFromQName = (name: Name): Text => name && boxUri(name.value.uri);

export function namespaceUriForPrefix(prefix: string | undefined, element: XNode): Text {
  const uri = element.namespaces().lookup(prefix ?? '');
  return uri ? boxUri(uri) : undefined;
}

export function inScopePrefixes(element: XNode): string[] {
  return [
    'xml',
    ...element
      .namespaces()
      .bindings()
      .map(([prefix]) => prefix),
  ];
}
