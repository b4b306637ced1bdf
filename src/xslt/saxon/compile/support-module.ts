import { XSLT } from '../../stylesheet-nodes.js';
import { encodeJson } from '../encoded-json.js';
import { HOST, IXSL, MARK, MARKED, OWN, OWN_NAMESPACE, OWN_BASE } from '../names.js';
import { NOTE_MODE } from '../note.js';
import { openTag } from './elements.js';
import type { FunctionName } from './function-names.js';
import { highestArity } from './tokens.js';

export const SUPPORT_URI = `${OWN_BASE}support.xsl`;
export const MARKING_MAP = `${OWN}marking`;

/** `view:json`, which every stylesheet has. */
const JSON_FUNCTION: FunctionName = [OWN_NAMESPACE, 'json'];

function xslFunction(uri: string, local: string, arity: number, body: (names: string[]) => string): string {
  const names = Array.from({ length: arity }, (_, i) => `a${i}`);
  const start = openTag('function', Object.entries({ 'xmlns:f': uri, name: `f:${local}` }));
  const parameters = names.map((name) => `<param name="${name}"/>`).join('');
  return `${start}>${parameters}<sequence select="${body(names.map((name) => `$${name}`))}"/></function>`;
}

/** Maps and arrays would reach JavaScript in the private form of SaxonJS, so they go as JSON, and a flag says so. */
const PACK = xslFunction(
  OWN_NAMESPACE,
  'pack',
  1,
  ([value]) =>
    `if (${value} instance of map(*) or ${value} instance of array(*)) ` +
    `then (true(), serialize(${value}, map { 'method': 'json' })) else (false(), ${value})`,
);

/** A JavaScript function takes any number of arguments, and an XSLT function a fixed one. */
function forwarders(uri: string, local: string, highest: number): string[] {
  const call = (names: string[]): string => {
    const packed = [`'${encodeJson([uri, local])}'`, ...names.map((name) => `${OWN}pack(${name})`)];
    return `Q{${IXSL}}apply($${HOST}, [${packed.join(', ')}])`;
  };
  const arities = Array.from({ length: highest + 1 }, (_, arity) => arity);
  return arities.map((arity) => xslFunction(uri, local, arity, call));
}

/**
 * The module that every stylesheet imports. Each `xsl:function` adds to the time of a compile, so it has only those
 * that `texts`, the attributes and text of the stylesheet, may name.
 */
export function supportModule(names: readonly FunctionName[], texts: readonly string[]): string {
  const distinct = new Map([JSON_FUNCTION, ...names].map((name) => [name.join(' '), name]));
  const handed = [...distinct.values()].flatMap(([uri, local]) => forwarders(uri, local, highestArity(texts, local)));
  const marks = MARKED.map((character) => `<output-character character="${character}" string="${MARK}${character}"/>`);
  return [
    `<stylesheet version="3.0" xmlns="${XSLT}"><mode name="${NOTE_MODE}"/>`,
    `<character-map name="${MARKING_MAP}">${marks.join('')}</character-map>`,
    handed.length > 0 ? `<param name="${HOST}"/>${PACK}${handed.join('')}` : '',
    // SaxonJS has this function, but function-available() denies it.
    highestArity(texts, 'node-set') >= 0
      ? xslFunction('http://exslt.org/common', 'node-set', 1, ([value]) => value)
      : '',
    '</stylesheet>',
  ].join('');
}
