import type { XNode } from '../../../dom/x-node.js';
import { OWN, OWN_BASE } from '../names.js';
import { encodeJson } from '../encoded-json.js';
import { openTag } from './elements.js';
import { MARKING_MAP } from './support-module.js';

const PASSED = ['href', 'format', 'method', 'encoding', 'cdata-section-elements'];

/**
 * SaxonJS hands over a result document with its URI alone. So the attributes that we must know are evaluated in a
 * variable, which this returns, and travel as the query of that URI. `attributes` is changed to match.
 */
export function redirectResultDocument(element: XNode, attributes: Map<string, string>, xsl: string): string {
  const holder = openTag('passed', [['xmlns', ''], ...PASSED.map((name) => [name, attributes.get(name)] as const)]);
  const query = `string-join($${OWN}passed/*/@*/concat('&', name(), '=', encode-for-uri(.)))`;
  const namespaces = encodeJson(element.namespaces().bindings());
  attributes.set('href', `${OWN_BASE}?namespaces=${namespaces}{${query}}`);
  attributes.set('encoding', 'UTF-8');
  attributes.delete('cdata-section-elements');
  if (!/^\s*(?:xml|xhtml|text|json|adaptive)\s*$/.test(attributes.get('method') ?? '')) {
    attributes.set('use-character-maps', `${MARKING_MAP} ${attributes.get('use-character-maps') ?? ''}`.trimEnd());
  }
  return `<${xsl}variable name="${OWN}passed">${holder}/></${xsl}variable>`;
}
