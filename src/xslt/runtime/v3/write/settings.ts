import { isNcName } from '../../../../dom/qname.js';
import { splitAtSpace, trimSpace } from '../../../../dom/white-space.js';
import type { OutputSettings } from '../../../../dom/write/output-settings.js';
import { raise } from '../../../types/raise.js';

export type TreeMethod = 'xml' | 'xhtml' | 'html' | 'text';

/** The parameters of Serialization 3.1 §3. One that is left out has its default. */
export interface SerializationSettings extends Omit<OutputSettings, 'method'> {
  method?: TreeMethod | 'json' | 'adaptive';
  allowDuplicateNames?: boolean;
  buildTree?: boolean;
  byteOrderMark?: boolean;
  /** Replacements by character. */
  characterMap?: ReadonlyMap<string, string>;
  escapeUriAttributes?: boolean;
  htmlVersion?: number;
  includeContentType?: boolean;
  itemSeparator?: string;
  jsonNodeOutputMethod?: TreeMethod;
  normalizationForm?: string;
  /** Expanded names. */
  suppressIndentation?: readonly string[];
  undeclarePrefixes?: boolean;
  /** No XML declaration and no document type. */
  fragment?: boolean;
  /** For the principal result of a stylesheet of version 1.0, which is never XHTML by default (XSLT 3.0 §26). */
  backwards?: boolean;
}

export type Parameter = readonly [name: string, value: string];

/** Gives `undefined` for a text that is no value of the parameter. */
type Reader = readonly [expected: string, read: (text: string) => unknown];

const matching = (expected: string, pattern: RegExp): Reader => [expected, (text) => pattern.exec(text)?.input];

function readSwitch(text: string): boolean | undefined {
  return /^(?:yes|true|1)$/.test(text) ? true : /^(?:no|false|0)$/.test(text) ? false : undefined;
}

function readNames(text: string): string[] | undefined {
  const names = splitAtSpace(text).map((name) => name.replace(/^Q(?={)/, '').replace(/^{}/, ''));
  return names.every((name) => isNcName(name.replace(/^{[^{}]*}/, ''))) ? names : undefined;
}

/** A method in a namespace is another processor's own. XML is the nearest to it. */
function methods(...names: string[]): Reader {
  const read = (text: string): string | undefined =>
    /^Q?{[^{}]+}./.test(text) ? 'xml' : names.find((name) => name === text.replace(/^Q{}/, ''));
  return [`one of ${names.join(', ')}`, read];
}

const SWITCH: Reader = ['"yes" or "no"', readSwitch];
const NAMES: Reader = ['a list of names', readNames];
const ANY: Reader = ['a text', (text) => text];

const READERS: Readonly<Record<string, Reader>> = {
  'allow-duplicate-names': SWITCH,
  'build-tree': SWITCH,
  'byte-order-mark': SWITCH,
  'cdata-section-elements': NAMES,
  'doctype-public': ['a public identifier', (text) => (/[^-\w \r\n'()+,./:=?;!*#@$%]/.test(text) ? undefined : text)],
  'doctype-system': ['free of one kind of quote', (text) => (/"/.test(text) && /'/.test(text) ? undefined : text)],
  encoding: ANY,
  'escape-uri-attributes': SWITCH,
  'html-version': ['a number', (text) => (/^[-+]?(?:\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : undefined)],
  'include-content-type': SWITCH,
  indent: SWITCH,
  'item-separator': ANY,
  'json-node-output-method': methods('xml', 'xhtml', 'html', 'text'),
  'media-type': ANY,
  method: methods('xml', 'xhtml', 'html', 'text', 'json', 'adaptive'),
  'normalization-form': matching('a name such as NFC', /^\S+$/),
  'omit-xml-declaration': SWITCH,
  standalone: ['"yes", "no" or "omit"', readSwitch],
  'suppress-indentation': NAMES,
  'undeclare-prefixes': SWITCH,
  version: ANY,
};

/** How the value of a parameter is written, or `undefined` if there is none of this name. */
export function kindOfParameter(name: string): 'switch' | 'names' | 'text' | undefined {
  if (!Object.hasOwn(READERS, name)) return undefined;
  return READERS[name][1] === readSwitch ? 'switch' : READERS[name] === NAMES ? 'names' : 'text';
}

/**
 * Checks parameters that are given by their names in the specification. A later one replaces an earlier, but lists
 * of names add up. An empty value unsets a parameter, except `item-separator`, which takes `#absent` for that.
 */
export function serializationSettings(
  parameters: Iterable<Parameter>,
  characterMap: Iterable<readonly [character: string, replacement: string]> = [],
): SerializationSettings {
  const settings: Record<string, unknown> = {};
  const map = new Map(characterMap);
  for (const [name, text] of parameters) {
    if (name === 'use-character-maps') {
      if (text === '') map.clear();
    } else if (!/^Q?{[^{}]+}/.test(name)) setParameter(settings, name === 'output-version' ? 'version' : name, text);
  }
  for (const character of map.keys()) {
    if (!/^.$/su.test(character)) raise('SEPM0016', `A character map replaces single characters, not "${character}"`);
  }
  return map.size > 0 ? { ...settings, characterMap: map } : settings;
}

function setParameter(settings: Record<string, unknown>, name: string, text: string): void {
  if (kindOfParameter(name) === undefined) raise('SEPM0016', `There is no serialization parameter "${name}"`);
  const field = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const isSeparator = name === 'item-separator';
  if (!isSeparator) text = trimSpace(text);
  if (text === (isSeparator ? '#absent' : '') || (name === 'standalone' && text === 'omit')) {
    delete settings[field];
    return;
  }
  const [expected, read] = READERS[name];
  const value = read(text) ?? raise('SEPM0016', `${name} must be ${expected}, not "${text}"`);
  settings[field] = Array.isArray(value) ? [...((settings[field] as string[]) ?? []), ...value] : value;
}

export const parameterNames = (): string[] => Object.keys(READERS);
