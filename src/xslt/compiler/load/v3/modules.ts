import { NamespaceScope } from '../../../../dom/namespace-scope.js';
import { ELEMENT, TEXT } from '../../../../dom/node-kind.js';
import { isBlank, trimSpace } from '../../../../dom/white-space.js';
import type { XNode } from '../../../../dom/x-node.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { CODEPOINT_COLLATION } from '../../../runtime/v3/static-context.js';
import { placeOf, XSLT, xsltName } from '../../../stylesheet-nodes.js';
import type { Surroundings } from '../../checked/constructs.js';
import { identityOf, moduleElement, MOST_MODULES, type ReadModule } from '../modules.js';
import { attributeOf, invalid } from '../source.js';
import { preprocess, preprocessTag, type StaticScope } from './preprocess.js';
import { refuse } from './refuse.js';
import { baseAround } from './standard-attributes.js';
import { attributeIn, type Inherited, isForwards, type StyleElement } from './style-element.js';

export const FUNC = 'http://exslt.org/functions';

/** A module with those that it includes. It gets its precedence when all that it imports has been loaded. */
export interface Level {
  precedence: number | undefined;
  /** The modules that it imports have the precedences from here up to its own. */
  readonly lowestImport: number;
  readonly isPrincipal: boolean;
}

export interface TopLevel {
  readonly element: StyleElement;
  /** The outermost element of its module, without children. */
  readonly module: StyleElement;
  readonly level: Level;
}

export interface LoadedPackage {
  /** The outermost elements, without children. The first is that of the principal module. */
  readonly modules: readonly StyleElement[];
  /** From the lowest precedence to the highest. */
  readonly declarations: readonly TopLevel[];
}

export interface PackageLoad {
  readonly readModule: ReadModule;
  /** The local names of the XSLT elements that may stand at the top level. */
  readonly declarationNames: readonly string[];
  /** `declare` sees each declaration as it is met, so that later ones can use a static variable. */
  readonly statics: StaticScope & { declare(declaration: TopLevel): void };
  readonly owner: Pick<Surroundings, 'package' | 'decimalFormats'>;
  /** Shared by all packages of a stylesheet. */
  readonly count: { modules: number };
}

/** These say more than the W3C's code for a module that cannot be had, and a caller may act on them. */
const KEPT_CODES = ['LIMIT_EXCEEDED', 'OUTSIDE_ROOT', 'RESOLVER_FAILED', 'UNSUPPORTED_URI'];

/** The outermost element of a module. `reference` is the declaration that asks for it. */
export function outermostOf(node: XNode, reference?: StyleElement): XNode {
  try {
    return moduleElement(node);
  } catch (error) {
    if (!(error instanceof XsltViewError)) throw error;
    const element = node.kind === ELEMENT ? node : node.kids().find((child) => child.kind === ELEMENT)!;
    const code = reference ? 'XTSE0165' : xsltName(element) === undefined ? 'XTSE0150' : 'XTSE0010';
    refuse({ source: element }, code, error.reason);
  }
}

/** The start tag of a module. */
export function openModule(source: XNode, { statics, owner }: PackageLoad): StyleElement {
  return preprocessTag(source, aroundModule(source, owner), statics, true)!;
}

/** Follows imports and includes (XSLT 3.0 §3.11), and preprocesses what they lead to. */
export function loadPackage(principal: XNode, load: PackageLoad): LoadedPackage {
  const { statics } = load;
  const modules: StyleElement[] = [];
  const declarations: TopLevel[] = [];
  let precedence = 0;

  /** `chain` leads from the principal module to the one that is meant. */
  function gather(chain: readonly XNode[], level: Level, own: TopLevel[]): void {
    const source = chain[chain.length - 1];
    if (++load.count.modules > MOST_MODULES) invalid(source, `A stylesheet may have ${MOST_MODULES} modules`);
    const outer = aroundModule(source, load.owner);
    const module = openModule(source, load);
    modules.push(module);
    if (module.name === undefined) {
      const literal = preprocess(source, outer, statics);
      if (literal !== undefined) own.push({ element: templateAround(literal), module, level });
      return;
    }
    if (preprocessTag(source, outer, statics) === undefined) return;
    for (const child of source.kids()) {
      const element = isDeclaration(child, module, load.declarationNames)
        ? preprocess(child, module.inherited, statics)
        : undefined;
      if (element === undefined) continue;
      own.push({ element, module, level });
      statics.declare(own[own.length - 1]);
      if (element.name === 'import') loadLevel(follow(element, chain, load.readModule));
      else if (element.name === 'include') gather(follow(element, chain, load.readModule), level, own);
    }
  }

  function loadLevel(chain: readonly XNode[]): void {
    const level: Level = { precedence: undefined, lowestImport: precedence, isPrincipal: chain.length === 1 };
    const own: TopLevel[] = [];
    gather(chain, level, own);
    level.precedence = precedence++;
    for (const declaration of own) declarations.push(declaration);
  }

  loadLevel([principal]);
  return { modules, declarations };
}

function aroundModule(source: XNode, owner: PackageLoad['owner']): Inherited {
  const surroundings: Surroundings = {
    baseUri: baseAround(source),
    namespaces: NamespaceScope.EMPTY,
    elementNamespace: '',
    collation: CODEPOINT_COLLATION,
    backwards: false,
    defaultMode: '',
    ...owner,
  };
  const [extensions, excluded] = [new Set<string>(), new Set([XSLT])];
  return { surroundings, version: 3, expandsText: false, preservesSpace: false, extensions, excluded };
}

/** Elements in other namespaces are the user's own data. One in no namespace is refused by the checks. */
function isDeclaration(child: XNode, module: StyleElement, names: readonly string[]): boolean {
  if (child.kind === TEXT && !isBlank(child.stringValue())) {
    refuse(module, 'XTSE0120', `The text "${trimSpace(child.stringValue()).slice(0, 40)}" must be inside a template`);
  }
  if (child.kind !== ELEMENT) return false;
  const { uri, local } = child.qname();
  // In forwards-compatible mode, an unknown element is ignored with all that is in it (§3.10).
  if (uri === XSLT) return names.includes(local) || !isForwards(module) || attributeOf(child, 'version') !== undefined;
  return uri === '' || (uri === FUNC && local === 'function');
}

/** XSLT 3.0 §3.8. */
function templateAround(literal: StyleElement): StyleElement {
  const { source, inherited } = literal;
  const attributes = [{ name: 'match', value: '/', source }];
  return { source, name: 'template', attributes, inherited, children: [literal] };
}

function follow(reference: StyleElement, chain: readonly XNode[], read: ReadModule): XNode[] {
  const href = attributeIn(reference.attributes, 'href')?.value;
  if (href === undefined) refuse(reference, 'XTSE0010', `xsl:${reference.name} needs the attribute "href"`);
  let node;
  try {
    node = read(trimSpace(href), reference.inherited.surroundings.baseUri);
  } catch (error) {
    if (!(error instanceof XsltViewError)) throw error;
    const { code, reason, file, line, column, frame } = error.locate(placeOf(reference.source));
    if (KEPT_CODES.includes(code)) throw error;
    throw new XsltViewError('XTSE0165', reason, { file, line, column, frame, cause: error });
  }
  const module = outermostOf(node, reference);
  if (xsltName(module) === 'package') {
    refuse(reference, 'XTSE0165', `"${href}" is a package. Refer to it with xsl:use-package`);
  }
  if (chain.map(identityOf).includes(identityOf(module))) {
    refuse(reference, reference.name === 'import' ? 'XTSE0210' : 'XTSE0180', `"${href}" ${reference.name}s itself`);
  }
  return [...chain, module];
}
