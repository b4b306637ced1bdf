import { trimSpace } from '../../../../../dom/white-space.js';
import type { OutputDefinition } from '../../../checked/package.js';
import { refuse } from '../../../load/v3/refuse.js';
import { resolveAgainst } from '../../../load/v3/standard-attributes.js';
import { BOOLEANS, splitKey, YES } from '../../../load/v3/values.js';
import type { CheckedAttribute } from '../checked-element.js';
import { type Declaration, groupBy, mergeAttributes, winnerOf } from './precedence.js';

type CharacterMap = Readonly<Record<string, string>>;

/** These add up over the declarations. */
const LISTS = ['cdata-section-elements', 'suppress-indentation', 'use-character-maps'];

function braced(key: string): string {
  const [uri, local] = splitKey(key);
  return `Q{${uri}}${local}`;
}

function singleValue({ name, value, syntax, parsed }: CheckedAttribute): string | undefined {
  if (LISTS.includes(name)) return undefined;
  const word = trimSpace(value);
  if (syntax === 'boolean' || (name === 'standalone' && BOOLEANS.includes(word)))
    return YES.includes(word) ? 'yes' : 'no';
  if (syntax === 'method') return (parsed as string).replace(/^\{/, 'Q{');
  return name === 'item-separator' || name.startsWith('doctype-') ? value : word;
}

/** Joins the declarations of one output definition (XSLT 3.0 §26). */
export function outputOf(group: readonly Declaration[]): OutputDefinition {
  const output = mergeAttributes(group, 'XTSE1560', singleValue);
  for (const name of LISTS) {
    if (!group.some(({ element }) => element.has(name))) continue;
    output.set(name, group.flatMap(({ element }) => element.keys(name)?.map(braced) ?? []).join(' '));
  }
  const element = group.findLast(({ element }) => element.has('parameter-document'))?.element;
  if (element !== undefined) {
    output.set('parameter-document', resolveAgainst(element.text('parameter-document')!, element.surroundings.baseUri));
  }
  return Object.fromEntries(output);
}

/** XSLT 3.0 §26.1. */
export function addCharacterMaps(declarations: readonly Declaration[], maps: Map<string, CharacterMap>): void {
  const groups = groupBy(declarations);
  const started = new Set<string>();

  function mapOf(key: string): CharacterMap | undefined {
    const group = groups.get(key);
    if (group === undefined || maps.has(key)) return maps.get(key);
    const { element } = winnerOf(group, 'XTSE1580');
    if (started.has(key)) refuse(element, 'XTSE1600', `The character map "${element.text('name')}" uses itself`);
    started.add(key);
    const map: Record<string, string> = {};
    for (const used of element.keys('use-character-maps') ?? []) Object.assign(map, mapOf(used));
    for (const entry of element.all('output-character')) {
      map[entry.attribute('character')!.value] = entry.attribute('string')!.value;
    }
    maps.set(key, map);
    return map;
  }

  for (const key of groups.keys()) mapOf(key);
}
