import { ELEMENT, TEXT } from '../../../../dom/node-kind.js';
import { isBlank, preservesSpace, trimSpace } from '../../../../dom/white-space.js';
import type { XNode } from '../../../../dom/x-node.js';
import { XSLT, xsltName } from '../../../stylesheet-nodes.js';
import type { Surroundings } from '../../checked/constructs.js';
import { refuse } from './refuse.js';
import { baseBelow, STANDARD_ATTRIBUTES, surrounded } from './standard-attributes.js';
import { attributeIn, type Inherited, type StyleAttribute, type StyleChild } from './style-element.js';
import type { StyleElement } from './style-element.js';

/** Gives the values of static expressions, with the static variables that have been declared so far. */
export interface StaticScope {
  test(expression: StyleAttribute, surroundings: Surroundings): boolean;
  text(valueTemplate: StyleAttribute, surroundings: Surroundings): string;
}

/** White space before these is dropped whatever `xml:space` says (XSLT 3.0 §4.3). */
const DROP_SPACE_BEFORE = ['param', 'sort', 'context-item', 'on-completion'];
const NO_CHILDREN: readonly StyleChild[] = [];

/** An element with all that is in it, unless `use-when` excludes it. */
export function preprocess(source: XNode, outer: Inherited, statics: StaticScope): StyleElement | undefined {
  const element = preprocessTag(source, outer, statics);
  if (element !== undefined) element.children = childrenOf(element, statics);
  return element;
}

/** The same without the children. With `always`, `use-when` has no effect. */
export function preprocessTag(
  source: XNode,
  outer: Inherited,
  statics: StaticScope,
  always = false,
): (StyleElement & { children: readonly StyleChild[] }) | undefined {
  const name = xsltName(source);
  let inherited = withXmlContext(source, outer);
  const written = attributesOf(source, name !== undefined);
  const hasShadows = name !== undefined && written.some((attribute) => attribute.name.startsWith('_'));
  const read = (name: string): StyleAttribute | undefined => {
    const shadow = hasShadows ? attributeIn(written, `_${name}`) : undefined;
    if (shadow === undefined) return attributeIn(written, name);
    return { name, source: shadow.source, value: statics.text(shadow, inherited.surroundings) };
  };

  const namespace = read('xpath-default-namespace');
  if (namespace !== undefined) inherited = surrounded(inherited, { elementNamespace: trimSpace(namespace.value) });
  const condition = always ? undefined : read('use-when');
  if (condition !== undefined && !statics.test(condition, inherited.surroundings)) return undefined;

  const attributes = [];
  for (let attribute of written) {
    const key = hasShadows && /^_[^_]/.test(attribute.name) ? attribute.name.slice(1) : attribute.name;
    if (key === 'use-when' || key === 'xpath-default-namespace') continue;
    if (key !== attribute.name) attribute = read(key)!;
    else if (hasShadows && attributeIn(written, `_${key}`) !== undefined) continue;
    const inherit = name === 'output' && key === 'version' ? undefined : STANDARD_ATTRIBUTES.get(key);
    if (inherit === undefined) attributes.push(attribute);
    else inherited = inherit(attribute, inherited);
  }
  if (name !== undefined && inherited.version <= 3) {
    const prefixed = source.attrs().find((attribute) => attribute.qname().uri === XSLT);
    if (prefixed !== undefined) {
      const reason = `${prefixed.qname().lexical} cannot have a prefix on ${source.qname().lexical}`;
      refuse({ source: prefixed }, 'XTSE0090', reason);
    }
  }
  return { source, name, attributes, inherited, children: NO_CHILDREN };
}

function attributesOf(element: XNode, isXslt: boolean): StyleAttribute[] {
  const attributes = [];
  for (const source of element.attrs()) {
    const { uri, local } = source.qname();
    if (uri === (isXslt ? '' : XSLT)) attributes.push({ name: local, value: source.stringValue(), source });
  }
  return attributes;
}

/** Takes in `xmlns`, `xml:base` and `xml:space`. */
function withXmlContext(element: XNode, outer: Inherited): Inherited {
  const namespaces = element.namespaces();
  const baseUri = baseBelow(element, outer.surroundings.baseUri);
  if (namespaces !== outer.surroundings.namespaces || baseUri !== outer.surroundings.baseUri) {
    outer = surrounded(outer, { namespaces, baseUri });
  }
  const preserves = preservesSpace(element, outer.preservesSpace);
  return preserves === outer.preservesSpace ? outer : { ...outer, preservesSpace: preserves };
}

function childrenOf({ source, name, inherited }: StyleElement, statics: StaticScope): readonly StyleChild[] {
  const keepsSpace = inherited.preservesSpace || name === 'text';
  const sole = source.soleText();
  if (sole !== undefined) return sole !== '' && (keepsSpace || !isBlank(sole)) ? [sole] : NO_CHILDREN;
  const children: StyleChild[] = [];
  let text = '';
  let previous: XNode | undefined;
  const endText = (next?: XNode): void => {
    if (text !== '' && (!isBlank(text) || (keepsSpace && spaceCounts(previous, next)))) children.push(text);
    text = '';
  };
  for (const child of source.kids()) {
    if (child.kind === TEXT) text += child.stringValue();
    else if (child.kind === ELEMENT) {
      endText(child);
      previous = child;
      const element = preprocess(child, inherited, statics);
      if (element !== undefined) children.push(element);
    }
  }
  endText();
  return children;
}

function spaceCounts(previous: XNode | undefined, next: XNode | undefined): boolean {
  return !(previous && xsltName(previous) === 'catch') && !(next && DROP_SPACE_BEFORE.includes(xsltName(next)!));
}
