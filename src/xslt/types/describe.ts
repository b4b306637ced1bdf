import type { ItemType, NodeType, SequenceType } from './sequence-type.js';

/** A type as XPath writes it. */
export function describeType({ item, occurs }: SequenceType): string {
  if (occurs === '0') return 'empty-sequence()';
  const text = describeItemType(item);
  if (occurs === '1') return text;
  return item.type === 'function' && item.signature ? `(${text})${occurs}` : text + occurs;
}

export function describeItemType(item: ItemType): string {
  switch (item.type) {
    case 'item':
      return 'item()';
    case 'atomic':
      return `xs:${item.name}`;
    case 'node':
      return describeNodeType(item);
    case 'map':
      return item.key && item.value ? `map(xs:${item.key}, ${describeType(item.value)})` : 'map(*)';
    case 'array':
      return `array(${item.member ? describeType(item.member) : '*'})`;
    case 'function': {
      if (item.signature === undefined) return 'function(*)';
      const { params, returns } = item.signature;
      return `function(${params.map(describeType).join(', ')}) as ${describeType(returns)}`;
    }
  }
}

function describeNodeType({ kind, name, annotation, nillable, element }: NodeType): string {
  if (kind === undefined) return 'node()';
  if (kind === 'document') return `document-node(${element ? describeNodeType(element) : ''})`;
  if (kind === 'namespace') return 'namespace-node()';
  const written = name?.startsWith('{') ? `Q${name}` : name;
  return annotation
    ? `${kind}(${written ?? '*'}, xs:${annotation}${nillable ? '?' : ''})`
    : `${kind}(${written ?? ''})`;
}
