import { ELEMENT, TEXT } from '../../../dom/node-kind.js';
import { isBlank } from '../../../dom/white-space.js';
import type { XNode } from '../../../dom/x-node.js';
import { XsltViewError } from '../../../errors/xslt-view-error.js';
import { placeOf, XSLT, xsltName } from '../../stylesheet-nodes.js';
import { baseUriOf, invalid, reject, requiredAttribute } from './source.js';

/** Gives a document, or the element of an embedded stylesheet. */
export type ReadModule = (href: string, base: string | undefined) => XNode;

/** A top-level element, or the literal result element that is a whole simplified stylesheet. */
export interface Declaration {
  readonly element: XNode;
  readonly module: XNode;
  readonly precedence: number;
  /** The modules that this one imports have the precedences from here up to its own. */
  readonly lowestImport: number;
}

/** Modules that import one another twice each would otherwise take exponential time. */
export const MOST_MODULES = 5000;

export function moduleElement(node: XNode): XNode {
  const element = node.kind === ELEMENT ? node : node.kids().find((child) => child.kind === ELEMENT)!;
  const { local, uri, lexical } = element.qname();
  const isWhole = local === 'stylesheet' || local === 'transform' || local === 'package';
  if (uri === XSLT ? isWhole : element.attributeNamed(`@{${XSLT}}version`)) return element;
  const cure = isWhole
    ? `its namespace is "${uri}", and must be "${XSLT}"`
    : 'it must be xsl:stylesheet, or have an xsl:version attribute. Are the stylesheet and the input swapped?';
  reject(element, 'NOT_A_STYLESHEET', `<${lexical}> does not start a stylesheet: ${cure}`);
}

export function versionOf(module: XNode): number {
  if (xsltName(module) === undefined) return Number(module.attributeText(`@{${XSLT}}version`));
  return Number(requiredAttribute(module, 'version').stringValue());
}

/**
 * Follows imports and includes (XSLT 1.0 §2.6), and gives all declarations from the lowest precedence to the
 * highest. With `onlyVersion1`, it gives `undefined` at the first module of version 2.0 or above.
 */
export function loadModules(principal: XNode, read: ReadModule, onlyVersion1: boolean): Declaration[] | undefined {
  const declarations: Declaration[] = [];
  let precedence = 0;
  let modules = 0;
  let tooNew = false;

  function follow(reference: XNode, chain: readonly XNode[]): XNode[] {
    const href = requiredAttribute(reference, 'href').stringValue();
    if (++modules > MOST_MODULES) invalid(reference, `A stylesheet may have ${MOST_MODULES} modules`);
    let module;
    try {
      module = moduleElement(read(href, baseUriOf(reference)));
    } catch (error) {
      throw error instanceof XsltViewError ? error.locate(placeOf(reference)) : error;
    }
    if (chain.map(identityOf).includes(identityOf(module))) {
      reject(reference, 'CIRCULAR_DEFINITION', `"${href}" imports or includes itself`);
    }
    return [...chain, module];
  }

  /** `chain` leads from the principal module to the one that is meant. */
  function gather(chain: readonly XNode[], own: { element: XNode; module: XNode }[]): void {
    const module = chain[chain.length - 1];
    if ((tooNew ||= onlyVersion1 && versionOf(module) >= 2)) return;
    if (xsltName(module) === undefined) return void own.push({ element: module, module });
    let onlyImports = true;
    for (const element of module.kids()) {
      if (element.kind === TEXT && !isBlank(element.stringValue())) invalid(module, 'Text must be inside a template');
      if (element.kind !== ELEMENT || tooNew) continue;
      const name = xsltName(element);
      if (name !== 'import') onlyImports = false;
      if (name === 'import') {
        if (!onlyImports) invalid(element, 'xsl:import must come before all other declarations');
        load(follow(element, chain));
      } else if (name === 'include') gather(follow(element, chain), own);
      else own.push({ element, module });
    }
  }

  function load(chain: readonly XNode[]): void {
    const lowestImport = precedence;
    const own: { element: XNode; module: XNode }[] = [];
    gather(chain, own);
    for (const { element, module } of own) declarations.push({ element, module, precedence, lowestImport });
    precedence++;
  }

  load([principal]);
  return tooNew ? undefined : declarations;
}

export function identityOf(module: XNode): string {
  return `${module.documentInfo().baseUri}#${module.attributeText('@id')}`;
}
