// `fn:serialize` (F&O 3.1 §14.7.3).
import type { QName } from '../../../../dom/qname.js';
import type { AtomicName } from '../../../types/atomic-types.js';
import { raise } from '../../../types/raise.js';
import type { Render } from '../../render.js';
import { stringOfAtomic } from '../../xdm/atomic-text.js';
import { convertTo } from '../../xdm/convert.js';
import { describeValue } from '../../xdm/describe-value.js';
import { isAtomicOf } from '../../xdm/instance-of.js';
import { Atomic, type AtomicValue, isAtomic, isNode, type Item, itemsOf, type Sequence } from '../../xdm/items.js';
import { XdmMap } from '../../xdm/map.js';
import { serializeItems } from './open-result.js';
import { type GivenParameters, PARAMETERS_KEY, readParameterDocument } from './parameter-document.js';
import { kindOfParameter, serializationSettings } from './settings.js';

function valuesOf(value: Sequence, type: AtomicName, occurs: '?' | '*', option: string): readonly AtomicValue[] {
  const item = { type: 'atomic', name: type } as const;
  return itemsOf(convertTo(value, { item, occurs }, 'XPTY0004', `The option "${option}"`)) as readonly AtomicValue[];
}

function asText(value: AtomicValue): string {
  if (!(value instanceof Atomic) || value.type !== 'QName') return stringOfAtomic(value);
  const { uri, local } = value.value as QName;
  return `Q{${uri}}${local}`;
}

function readOption(name: string, value: Sequence): readonly AtomicValue[] {
  const kind = kindOfParameter(name);
  if (kind === 'names') return valuesOf(value, 'QName', '*', name);
  if (kind === 'switch') return valuesOf(value, 'boolean', '?', name);
  const [first] = itemsOf(value);
  if (name.endsWith('method') && first instanceof Atomic && first.type === 'QName')
    return valuesOf(value, 'QName', '?', name);
  return valuesOf(value, name === 'html-version' ? 'decimal' : 'string', '?', name);
}

function readCharacterMap(value: Sequence, characters: Map<string, string>): void {
  const textOf = (part: Sequence): string => {
    const [item, other] = itemsOf(part);
    if (item !== undefined && other === undefined && isAtomic(item) && isAtomicOf(item, 'string')) return asText(item);
    raise('XPTY0004', `The option "use-character-maps" maps strings to strings, but has ${describeValue(part)}`);
  };
  const [map, other] = itemsOf(value);
  if (map === undefined) return;
  if (!(map instanceof XdmMap) || other !== undefined) {
    raise('XPTY0004', `The option "use-character-maps" must be a map, but is ${describeValue(value)}`);
  }
  const values = map.values();
  map.keys().forEach((key, i) => characters.set(textOf(key), textOf(values[i])));
}

export function readOptions(options: XdmMap, defaults: GivenParameters['parameters']): GivenParameters {
  const given: GivenParameters = { parameters: defaults, characterMap: new Map() };
  for (const key of options.keys()) {
    const name = asText(key);
    if (name === 'use-character-maps') readCharacterMap(options.get(key)!, given.characterMap);
    else if (kindOfParameter(name) !== undefined) {
      const values = readOption(name, options.get(key)!);
      if (values.length > 0) given.parameters.push([name, values.map(asText).join(' ')]);
    }
  }
  return given;
}

function readParameters(given: Item): GivenParameters {
  if (given instanceof XdmMap) return readOptions(given, [['html-version', '5']]);
  if (isNode(given) && given.nameKey === PARAMETERS_KEY) return readParameterDocument(given);
  const expected = 'a map or an output:serialization-parameters element';
  raise('XPTY0004', `The second argument of serialize() must be ${expected}, but is ${describeValue(given)}`);
}

export function serializeToString(render: Render, items: readonly Item[], given?: Item): string {
  const { parameters = [], characterMap } = given === undefined ? {} : readParameters(given);
  const settings = serializationSettings(parameters, characterMap);
  settings.omitXmlDeclaration ??= given instanceof XdmMap || settings.standalone === undefined;
  // The result is a string to go on working with, and XML in it must not be changed for a browser's sake.
  if ((settings.method ??= 'xml') === 'xml') settings.mediaType ??= 'application/xml';
  return serializeItems(render, items, settings).text;
}
