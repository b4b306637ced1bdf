import { ELEMENT } from '../../../dom/node-kind.js';
import { isNcName, NCNAME } from '../../../dom/qname.js';
import type { XNode } from '../../../dom/x-node.js';
import type { ExtensionFunctions } from '../../options.js';
import { xsltName } from '../../stylesheet-nodes.js';
import { toEqName } from '../names.js';

export type FunctionName = readonly [uri: string, local: string];

/** Chooses the functions that a stylesheet, given as its elements, gets from JavaScript. */
export type FunctionNames = (elements: readonly XNode[]) => FunctionName[];

const BUILT_IN = /^http:\/\/(?:www\.w3\.org|exslt\.org|saxonica\.com|saxon\.sf\.net)\//;

/** The attributes and text of an element, which is where expressions are. */
export function textsOf(element: XNode): string[] {
  return [...element.attrs(), ...element.kids()].flatMap((node) => (node.kind === ELEMENT ? [] : node.stringValue()));
}

export function handedFunctions(functions: ExtensionFunctions): FunctionName[] {
  return Object.entries(functions).flatMap(([uri, library]) =>
    Object.keys(library)
      .filter((local) => typeof library[local] === 'function' && uri !== '' && isNcName(local))
      .map((local): FunctionName => [uri, local]),
  );
}

/** What is called and neither built in nor declared. A precompiled module is handed those only when it runs. */
export function undeclaredFunctions(elements: readonly XNode[]): FunctionName[] {
  const declared = new Set(
    elements
      .filter((element) => xsltName(element) === 'function')
      .map((element) => toEqName(element.attributeText('@name')?.trim() ?? '', element.namespaces())),
  );
  const call = new RegExp(`(?:Q\\{([^{}]+)\\}|(${NCNAME}):)(${NCNAME})\\s*[(#]`, 'gu');
  return elements.flatMap((element) =>
    [...textsOf(element).join('\n').matchAll(call)]
      .map(([, uri, prefix, local]): FunctionName => [uri ?? element.namespaces().lookup(prefix) ?? '', local])
      .filter(([uri, local]) => uri !== '' && !BUILT_IN.test(uri) && !declared.has(`Q{${uri}}${local}`)),
  );
}
