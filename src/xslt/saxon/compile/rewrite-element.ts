import type { XNode } from '../../../dom/x-node.js';
import { XSLT, xsltName } from '../../stylesheet-nodes.js';
import { MARK, MARKED, OWN } from '../names.js';
import { NOTE_MODE } from '../note.js';
import { checkStaticExpressions } from './check-static.js';
import { inherited, openTag } from './elements.js';
import { mendCalls, mendValueTemplate } from './mend-calls.js';
import { cdataNote, spaceNote, staticParameterNote } from './notes.js';
import { redirectResultDocument } from './redirect-result-document.js';

/** What an element cannot tell by itself. */
export interface RewriteContext {
  /** The URI by which the compiler knows the module that an `xsl:import` or `xsl:include` names. */
  hrefOf(element: XNode): string | undefined;
  /** Whether any `xsl:decimal-format` has `NaN=""`. */
  readonly hasEmptyNan: boolean;
}

const EXPRESSION =
  /^(?:select|test|use|value|match|count|from|group-(?:by|adjacent|starting-with|ending-with)|for-each-\w+|key)$/;

/** Those that also govern markup which is put beside the element. */
const STANDARD = ['use-when', '_version', 'version', 'xpath-default-namespace', 'default-collation', 'expand-text'];

function declarations(element: XNode): [string, string][] {
  const [scope, outer] = [element.namespaces(), element.parent!.namespaces()];
  if (scope === outer) return [];
  const prefixed = scope.bindings().filter(([prefix, uri]) => prefix !== '' && outer.lookup(prefix) !== uri);
  const declared = prefixed.map(([prefix, uri]): [string, string] => [`xmlns:${prefix}`, uri]);
  return scope.defaultUri === outer.defaultUri ? declared : [['xmlns', scope.defaultUri], ...declared];
}

function mendedAttributes(element: XNode, { hasEmptyNan }: RewriteContext): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const attribute of element.attrs()) {
    const { lexical, uri } = attribute.qname();
    let value = attribute.stringValue();
    if (value.includes('(') && uri !== XSLT && !lexical.startsWith('_')) {
      const mend = xsltName(element) !== undefined && EXPRESSION.test(lexical) ? mendCalls : mendValueTemplate;
      value = mend(value, { hasEmptyNan, isVersion1: Number(inherited(element, 'version')) < 2 });
    }
    attributes.set(lexical, value);
  }
  return attributes;
}

/** SaxonJS takes no HTML version below 5. Left out, the version is 5 for HTML and 1.0 for XML. */
function dropOldVersions(attributes: Map<string, string>, names: string[]): void {
  for (const name of names) {
    const version = Number(attributes.get(name));
    if (version < 5 && (version !== 1.1 || attributes.get('method') === 'html')) attributes.delete(name);
  }
}

/** SaxonJS passes over `for-each-source`, and merges the context item in its place. */
function readMergeSources(attributes: Map<string, string>): void {
  const uris = attributes.get('for-each-source');
  if (uris === undefined || attributes.has('for-each-item')) return;
  for (const name of ['for-each-source', 'streamable', 'use-accumulators', 'validation']) attributes.delete(name);
  attributes.set('for-each-item', `(${uris}) ! doc(.)`);
}

function isUnescapedInScript(element: XNode): boolean {
  if (!/yes|true|1/.test(element.attributeText('@disable-output-escaping') ?? '')) return false;
  for (let node = element.parent; node !== undefined; node = node.parent) {
    const name = xsltName(node) === 'element' ? node.attributeText('@name') : node.qname().lexical;
    if (/^(?:script|style)$/i.test(name ?? '')) return true;
  }
  return false;
}

/** The markup that stands for the start and the end of an element of a stylesheet. */
export function rewriteElement(element: XNode, context: RewriteContext): [start: string, end: string] {
  checkStaticExpressions(element);
  const { lexical, prefix } = element.qname();
  const xsl = prefix && `${prefix}:`;
  const name = xsltName(element);
  const attributes = mendedAttributes(element, context);
  const scoped = (tag: string, names: string[], more = ''): string =>
    `${openTag(xsl + tag, [...declarations(element), ...names.map((key) => [key, attributes.get(key)] as const)])}${more}>`;
  const note = (text: string): string =>
    `${scoped('template', ['use-when'], ` match="/" mode="${NOTE_MODE}"`)}<${xsl}sequence select="${text}"/>`;
  let [before, after] = ['', ''];

  if (name === 'strip-space' || name === 'preserve-space') return [note(spaceNote(element)), `</${xsl}template>`];
  if (name === 'import' || name === 'include') {
    const href = context.hrefOf(element);
    if (href !== undefined) attributes.set('href', href);
  } else if (name === 'decimal-format') {
    // SaxonJS takes the empty string for no value. `mendCalls` takes the mark out again.
    if (attributes.get('NaN') === '') attributes.set('NaN', MARK);
  } else if (name === 'output') {
    dropOldVersions(attributes, ['version', 'html-version']);
    if (attributes.delete('cdata-section-elements')) after = `${note(cdataNote(element))}</${xsl}template>`;
  } else if (name === 'param' && attributes.has('name') && /yes|true|1/.test(attributes.get('static') ?? '')) {
    after = `${note(staticParameterNote(element))}</${xsl}template>`;
  } else if (name === 'result-document') {
    dropOldVersions(attributes, ['output-version', 'html-version']);
    before = scoped('if', STANDARD, ' test="true()"') + redirectResultDocument(element, attributes, xsl);
    after = `</${xsl}if>`;
  } else if (name === 'merge-source') {
    readMergeSources(attributes);
  } else if (name === 'value-of' && isUnescapedInScript(element)) {
    // Character maps, which mark all other text, pass over unescaped text.
    const marked = `replace($${OWN}text, '[${MARKED.join('')}]', '${MARK}$0')`;
    attributes.delete('disable-output-escaping');
    before = `${scoped('if', STANDARD, ' test="true()"')}<${xsl}variable name="${OWN}text">`;
    after = `</${xsl}variable><${xsl}value-of select="${marked}" disable-output-escaping="yes"/></${xsl}if>`;
  }
  return [`${before}${openTag(lexical, [...declarations(element), ...attributes])}>`, `</${lexical}>${after}`];
}
