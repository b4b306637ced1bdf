import type { NamespaceScope } from '../../dom/namespace-scope.js';
import { splitAtSpace, trimSpace } from '../../dom/white-space.js';
import type { OutputSettings } from '../../dom/write/output-settings.js';
import { fail } from '../../errors/fail.js';
import { expandName } from './names.js';

const TEXTS = new Map<string, 'version' | 'encoding' | 'doctypePublic' | 'doctypeSystem' | 'mediaType'>([
  ['version', 'version'],
  ['encoding', 'encoding'],
  ['doctype-public', 'doctypePublic'],
  ['doctype-system', 'doctypeSystem'],
  ['media-type', 'mediaType'],
]);
const SWITCHES = new Map<string, 'omitXmlDeclaration' | 'standalone' | 'indent'>([
  ['omit-xml-declaration', 'omitXmlDeclaration'],
  ['standalone', 'standalone'],
  ['indent', 'indent'],
]);

export const OUTPUT_ATTRIBUTES = ['method', 'cdata-section-elements', ...TEXTS.keys(), ...SWITCHES.keys()];

/** The attributes that give these settings. Elements for CDATA sections are named only if they have no namespace. */
export function outputAttributesOf(settings: OutputSettings): [name: string, value: string][] {
  const { method = '', cdataSectionElements = [] } = settings;
  const spelt = (value: string | boolean = ''): string => (typeof value === 'string' ? value : value ? 'yes' : 'no');
  const attributes: [string, string][] = [
    ['method', method],
    ['cdata-section-elements', cdataSectionElements.filter((name) => !name.startsWith('{')).join(' ')],
    ...[...TEXTS, ...SWITCHES].map(([name, field]): [string, string] => [name, spelt(settings[field])]),
  ];
  return attributes.filter(([, value]) => value !== '');
}

export function unsetOutputAttribute(settings: OutputSettings, name: string): void {
  const field = TEXTS.get(name) ?? SWITCHES.get(name) ?? (name === 'method' ? name : 'cdataSectionElements');
  delete settings[field];
}

/** Takes in one attribute of `xsl:output` or `exsl:document`. An empty one counts as absent. */
export function setOutputAttribute(settings: OutputSettings, name: string, text: string, scope: NamespaceScope): void {
  const value = trimSpace(text);
  if (value === '') return;
  if (TEXTS.has(name)) settings[TEXTS.get(name)!] = value;
  else if (SWITCHES.has(name)) {
    if (value !== 'yes' && value !== 'no') fail('INVALID_STYLESHEET', `${name} must be "yes" or "no", not "${value}"`);
    settings[SWITCHES.get(name)!] = value === 'yes';
  } else if (name === 'cdata-section-elements') {
    const names = splitAtSpace(value).map((each) => expandName(each, scope, scope.defaultUri));
    settings.cdataSectionElements = [...(settings.cdataSectionElements ?? []), ...names];
  } else if (name === 'method') {
    const method = value.toLowerCase();
    if (method === 'xml' || method === 'html' || method === 'text') settings.method = method;
    else if (value === 'xhtml' || value.includes(':')) settings.method = 'xml';
    else fail('INVALID_STYLESHEET', `method must be "xml", "html" or "text", not "${value}"`);
  }
}
