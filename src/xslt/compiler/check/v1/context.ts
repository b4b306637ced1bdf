import type { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { splitAtSpace } from '../../../../dom/white-space.js';
import type { XNode } from '../../../../dom/x-node.js';
import { XSLT, xsltName } from '../../../stylesheet-nodes.js';
import { attributeOf, reject } from '../../load/source.js';
import type { FocusUse, Locals, Program, Template } from '../../ir/program.js';
import type { Dialect } from './dialect.js';

/** What an element of a stylesheet inherits from its ancestors. */
export interface Inherited {
  readonly dialect: Dialect;
  /** Forwards-compatible mode (XSLT 1.0 §2.5). */
  readonly forwards: boolean;
  readonly extensions: ReadonlySet<string>;
  /** The namespaces that literal result elements do not copy. */
  readonly excluded: ReadonlySet<string>;
  /** Each namespace scope without the excluded namespaces. */
  readonly resultScopes: Map<NamespaceScope, NamespaceScope>;
}

export interface Context {
  readonly program: Program;
  readonly inherited: Inherited;
  /** The template, or whatever else holds the instructions. */
  readonly owner: Pick<Template, 'nests'> & Partial<Pick<Template, 'kind'>>;
  readonly focus: FocusUse;
  readonly locals: Locals | undefined;
}

export function outermost(dialect: Dialect): Inherited {
  return { dialect, forwards: false, extensions: new Set(), excluded: new Set([XSLT]), resultScopes: new Map() };
}

/** Takes in what `xsl:stylesheet` declares, or a literal result element in attributes of the XSLT namespace. */
export function inherit(outer: Inherited, element: XNode): Inherited {
  const isLiteral = xsltName(element) === undefined;
  if (isLiteral && !element.attrs().some((attribute) => attribute.qname().uri === XSLT)) return outer;
  const read = (name: string): XNode | undefined =>
    isLiteral ? element.attributeNamed(`@{${XSLT}}${name}`) : attributeOf(element, name);
  const version = read('version')?.stringValue();
  const extensions = namespacesIn(read('extension-element-prefixes'));
  const excluded = namespacesIn(read('exclude-result-prefixes'));
  if (version === undefined && extensions.length + excluded.length === 0) return outer;
  return {
    dialect: outer.dialect,
    forwards: version === undefined ? outer.forwards : Number(version) !== 1,
    extensions: new Set([...outer.extensions, ...extensions]),
    excluded: new Set([...outer.excluded, ...extensions, ...excluded]),
    resultScopes: new Map(),
  };
}

function namespacesIn(attribute: XNode | undefined): string[] {
  if (attribute === undefined) return [];
  const scope = attribute.parent!.namespaces();
  return splitAtSpace(attribute.stringValue()).flatMap((prefix) => {
    if (prefix === '#all') return scope.bindings().map(([, uri]) => uri);
    return prefix === '#default' ? scope.defaultUri : resolvePrefix(attribute, prefix);
  });
}

export function resolvePrefix(attribute: XNode, prefix: string, offset?: number): string {
  const uri = attribute.parent!.namespaces().lookup(prefix);
  return (
    uri ?? reject(attribute, 'UNKNOWN_PREFIX', `The prefix "${prefix}" is not declared with xmlns:${prefix}`, offset)
  );
}

export function withLocals(context: Context, locals: Locals): Context {
  const { program, inherited, owner, focus } = context;
  return { program, inherited, owner, focus, locals };
}

/** The context for instructions that have a focus of their own. */
export function withNewFocus({ program, inherited, owner, locals }: Context): Context {
  return { program, inherited, owner, focus: program.newFocus(), locals };
}
