// Turns preprocessed elements into the checked tree. What they refer to by name is checked later, in `references.ts`.
import { VIEW_ATTRIBUTE, XSLT } from '../../../stylesheet-nodes.js';
import { parseValueTemplate3 } from '../../../xpath/parse-value-template3.js';
import type { Construct, LiteralElement, LiteralText } from '../../checked/constructs.js';
import { refuse } from '../../load/v3/refuse.js';
import { isForwards, type StyleChild, type StyleElement } from '../../load/v3/style-element.js';
import { checkAttributes } from './attributes.js';
import { CheckedElement, isNamed } from './checked-element.js';
import { matchContent, refuseMisplaced } from './content-model.js';
import { checkRules } from './element-rules.js';
import { DECLARATIONS } from './grammar/declarations.js';
import type { ElementDefinition } from './grammar/definition.js';
import { definitionIn, definitionOf, EXTENSION_INSTRUCTIONS } from './grammar/index.js';
import { INSTRUCTIONS, LITERAL_ELEMENT } from './grammar/instructions.js';
import type { ResultNames } from './result-names.js';
import { XPathSite } from './xpath.js';

/** `parent` is the name of the XSLT element that it is a part of, `''` at the top level. */
export function checkElement(
  element: StyleElement,
  definition: ElementDefinition,
  parent: string | undefined,
  names: ResultNames,
): CheckedElement {
  const name = element.name!;
  const attributes = checkAttributes(element, definition);
  const { before, body, after } = matchContent(element, definition);
  const content = checkBody(element, body, names);
  let children = content;
  if (before.length + after.length > 0) {
    children = [...checkParts(before, name, names), ...content, ...checkParts(after, name, names)];
  }
  const checked = new CheckedElement(name, element.source, element.inherited.surroundings, attributes, children);
  if (definition.selectOrContent !== undefined && content.length > 0 && checked.has('select')) {
    const reason = `${element.source.qname().lexical} may have a select attribute or content, but not both`;
    refuse(element, definition.selectOrContent, reason);
  }
  checkRules(checked, parent);
  return checked;
}

/** An extension element has attributes in no namespace, like an XSLT element. */
export function asXslt(element: StyleElement, name: string): StyleElement {
  const own = element.source.attrs().filter((source) => source.qname().uri === '');
  const attributes = own.map((source) => ({ name: source.qname().local, value: source.stringValue(), source }));
  return { ...element, name, attributes };
}

function checkParts(parts: readonly StyleElement[], parent: string, names: ResultNames): CheckedElement[] {
  const definition = (name: string): ElementDefinition =>
    parent === 'override' ? DECLARATIONS[name] : definitionOf(name)!;
  return parts
    .filter((part) => part.name !== 'fallback')
    .map((part) => checkElement(part, definition(part.name!), parent === 'override' ? '' : parent, names));
}

/** A sequence constructor. */
function checkBody(parent: StyleElement, children: readonly StyleChild[], names: ResultNames): Construct[] {
  const body: Construct[] = [];
  // An element in the wrong place often causes errors in its siblings, so it is reported first.
  const misplaced = children.find(isMisplaced);
  if (misplaced !== undefined) refuseMisplaced(misplaced, Object.keys(INSTRUCTIONS));
  for (const child of children) {
    if (typeof child === 'string') body.push(literalText(parent, child, false));
    else if (child.name === 'text') body.push(checkText(child));
    else if (child.name === undefined) body.push(...checkForeign(child, names));
    else if (child.name === 'fallback') checkAttributes(child, INSTRUCTIONS.fallback);
    else {
      const definition = definitionIn(INSTRUCTIONS, child.name);
      if (definition !== undefined) body.push(checkElement(child, definition, undefined, names));
      else body.push(...fallbacksOf(child, names));
    }
  }
  for (let i = 0; i < body.length - 1; i++) {
    if (isNamed(body[i], 'on-empty')) refuse(body[i], 'XTSE0010', 'xsl:on-empty must be the last instruction');
    if (isNamed(body[i], 'func:result')) refuse(body[i], 'XTSE0010', 'Only xsl:fallback may follow func:result');
  }
  return body;
}

function isFallback(child: StyleChild): child is StyleElement {
  return typeof child !== 'string' && child.name === 'fallback';
}

/** An instruction of a later version of XSLT is accepted if it has a fallback (§3.10). */
function isMisplaced(child: StyleChild): child is StyleElement {
  if (typeof child === 'string' || child.name === undefined || definitionIn(INSTRUCTIONS, child.name)) return false;
  return !isForwards(child) || !child.children.some(isFallback);
}

function literalText({ source, inherited }: StyleElement, text: string, unescaped: boolean): LiteralText {
  let { surroundings } = inherited;
  if (!inherited.expandsText) return { type: 'text', source, surroundings, value: [text], unescaped };
  // XSLT 1.0 had no text value templates, so there is nothing to be compatible with (§3.9.1).
  if (surroundings.backwards) surroundings = { ...surroundings, backwards: false };
  const value = parseValueTemplate3(text, new XPathSite({ source, value: text }, surroundings));
  return { type: 'text', source, surroundings, value, unescaped };
}

function checkText(element: StyleElement): LiteralText {
  const [unescaped] = checkAttributes(element, INSTRUCTIONS.text);
  const inner = element.children.find((child) => typeof child !== 'string');
  if (inner !== undefined) refuse(inner, 'XTSE0010', `${element.source.qname().lexical} may hold only text`);
  return literalText(element, element.children.join(''), unescaped?.parsed === true);
}

/** A literal result element, or an extension instruction (XSLT 3.0 §24.2). */
function checkForeign(element: StyleElement, names: ResultNames): Construct[] {
  const { source, inherited } = element;
  const { uri, key, lexical } = source.qname();
  if (!inherited.extensions.has(uri) && key !== VIEW_ATTRIBUTE) return [checkLiteralElement(element, names)];
  const [name, definition] = EXTENSION_INSTRUCTIONS.get(key) ?? [];
  if (name !== undefined) return [checkElement(asXslt(element, name), definition!, undefined, names)];
  const fallbacks = fallbacksOf(element, names);
  if (fallbacks.length > 0) return fallbacks;
  const reason = `There is no instruction ${lexical}, and it has no xsl:fallback`;
  return [{ type: 'error', source, surroundings: inherited.surroundings, code: 'XTDE1450', reason }];
}

function fallbacksOf({ children }: StyleElement, names: ResultNames): Construct[] {
  return children
    .filter(isFallback)
    .map((fallback) => checkElement({ ...fallback, name: 'sequence' }, INSTRUCTIONS.fallback, undefined, names));
}

/** XSLT 3.0 §11.1. */
function checkLiteralElement(element: StyleElement, names: ResultNames): LiteralElement {
  const { source, inherited } = element;
  const { surroundings } = inherited;
  const own = new CheckedElement('', source, surroundings, checkAttributes(element, LITERAL_ELEMENT), []);
  const name = names.aliased(source.qname());
  let scope = names.scopeOf(inherited).bind(name.prefix, name.uri);
  const attributes = [];
  for (const attribute of source.attrs()) {
    const written = attribute.qname();
    if (written.uri === XSLT) continue;
    const name = names.aliasedAttribute(written, scope);
    if (name.prefix !== '') scope = scope.bind(name.prefix, name.uri);
    const value = attribute.stringValue();
    const site = new XPathSite({ source: attribute, value }, surroundings);
    attributes.push({ name, value: parseValueTemplate3(value, site), source: attribute });
  }
  return {
    type: 'literal-element',
    source,
    surroundings,
    name,
    scope,
    copied: names.scopeOf(element.inherited),
    attributes,
    attributeSets: own.keys('use-attribute-sets') ?? [],
    inheritsNamespaces: own.flag('inherit-namespaces') ?? true,
    children: checkBody(element, element.children, names),
  };
}
