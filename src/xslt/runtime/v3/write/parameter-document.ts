// Serialization parameters as XML (Serialization 3.1 §3.1).
import { DOCUMENT, ELEMENT } from '../../../../dom/node-kind.js';
import { splitQName } from '../../../../dom/qname.js';
import { splitAtSpace, trimSpace } from '../../../../dom/white-space.js';
import type { XNode } from '../../../../dom/x-node.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { raise } from '../../../types/raise.js';
import { kindOfParameter, type Parameter, serializationSettings } from './settings.js';

const OUTPUT = 'http://www.w3.org/2010/xslt-xquery-serialization';
export const PARAMETERS_KEY = `{${OUTPUT}}serialization-parameters`;

/** The arguments of `serializationSettings`. */
export interface GivenParameters {
  readonly parameters: Parameter[];
  readonly characterMap: Map<string, string>;
}

const elementsOf = (node: XNode): XNode[] => node.kids().filter((child) => child.kind === ELEMENT);

function refuse(element: XNode, fault: string): never {
  raise('SEPM0017', `Among the serialization parameters, <${element.qname().lexical}> ${fault}`);
}

/** The values of the attributes in no namespace, which must be exactly these. */
function attributesOf(element: XNode, ...names: string[]): string[] {
  const other = element.attrs().find((each) => each.qname().uri === '' && !names.includes(each.qname().local));
  if (other !== undefined) refuse(element, `cannot have the attribute "${other.qname().local}"`);
  return names.map((name) => element.attributeText(`@${name}`) ?? refuse(element, `needs the attribute "${name}"`));
}

function expanded(text: string, element: XNode, usesDefault: boolean): string {
  if (text.startsWith('Q{')) return text;
  const [prefix, local] = splitQName(text) ?? refuse(element, `has "${text}", which is no name`);
  const uri = prefix === '' && !usesDefault ? '' : element.namespaces().lookup(prefix);
  return `Q{${uri ?? refuse(element, `has the undeclared prefix "${prefix}"`)}}${local}`;
}

function readParameter(element: XNode): Parameter {
  const name = element.qname().local;
  const kind = name === 'build-tree' ? undefined : kindOfParameter(name);
  if (kind === undefined) refuse(element, 'is unknown');
  let [value] = attributesOf(element, 'value');
  if (kind === 'names')
    value = splitAtSpace(value)
      .map((each) => expanded(each, element, true))
      .join(' ');
  else if (name.endsWith('method')) value = expanded(trimSpace(value), element, false);
  else if (kind === 'switch' && trimSpace(value) === '') refuse(element, 'has no value');
  try {
    serializationSettings([[name, value]]);
  } catch (error) {
    if (error instanceof XsltViewError) refuse(element, `is not valid: ${error.reason}`);
    throw error;
  }
  return [name, value];
}

function readCharacterMap(parent: XNode, map: Map<string, string>): void {
  attributesOf(parent);
  for (const element of elementsOf(parent)) {
    if (element.nameKey !== `{${OUTPUT}}character-map`) refuse(element, 'is no character-map');
    const [character, replacement] = attributesOf(element, 'character', 'map-string');
    if (!/^.$/su.test(character)) refuse(element, `maps "${character}", which is not one character`);
    if (map.has(character)) raise('SEPM0018', `The serialization parameters map "${character}" twice`);
    map.set(character, replacement);
  }
}

/** `node` is an `output:serialization-parameters` element, or a document with one. */
export function readParameterDocument(node: XNode): GivenParameters {
  const root = node.kind === DOCUMENT ? elementsOf(node)[0] : node;
  if (root?.nameKey !== PARAMETERS_KEY) {
    raise('SEPM0017', `A parameter document must be a serialization-parameters element in the namespace ${OUTPUT}`);
  }
  attributesOf(root);
  const given: GivenParameters = { parameters: [], characterMap: new Map() };
  const seen = new Set<string>();
  for (const element of elementsOf(root)) {
    const { uri, local, lexical } = element.qname();
    if (seen.has(element.nameKey)) raise('SEPM0019', `The serialization parameter ${lexical} is given twice`);
    seen.add(element.nameKey);
    if (uri === '') refuse(element, 'is in no namespace');
    if (uri !== OUTPUT) continue;
    if (local === 'use-character-maps') readCharacterMap(element, given.characterMap);
    else given.parameters.push(readParameter(element));
  }
  return given;
}
