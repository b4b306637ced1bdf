// The nodes of a model fall into a few regions around one of its lists. A set of regions, as bits, is all that the
// survey knows of a value.
import { DOCUMENT, ELEMENT } from '../../../../dom/node-kind.js';
import type { Axis } from '../../../xpath/syntax.js';
import type { Test } from '../../ir/expression.js';

/** The document node. */
export const ROOT_NODE = 1;
/** The root element, unless that is the list. */
export const TOP = 2;
export const LIST = 4;
export const ITEM = 8;
export const IN_ITEM = 16;
/** Another property of the model. */
export const BESIDE = 32;
export const IN_BESIDE = 64;
/** Any item that is not a node of the model. */
export const ELSEWHERE = 128;

export const MODEL = ELSEWHERE - 1;
/** Each of these is one node, and holds the whole list. */
export const AROUND = ROOT_NODE | TOP | LIST;

/** The names of the root element and of the list. Without the second, the model is the list. */
export interface ListPlace {
  readonly root: string;
  readonly property: string | undefined;
}

/** `undefined` stands for "perhaps". */
export type Verdict = boolean | undefined;

export function regionsIn(regions: number): number[] {
  const each = [];
  for (let region = 1; region <= regions; region <<= 1) if (regions & region) each.push(region);
  return each;
}

export function unionOver(regions: number, map: (region: number) => number): number {
  return regionsIn(regions).reduce((all, region) => all | map(region), 0);
}

function childrenOf(region: number, { property }: ListPlace): number {
  if (region === ROOT_NODE) return property === undefined ? LIST : TOP;
  if (region === TOP || region === LIST) return region === TOP ? LIST | BESIDE : ITEM;
  return region === ITEM ? IN_ITEM : region === BESIDE ? IN_BESIDE : region;
}

function parentOf(region: number, { property }: ListPlace): number {
  if (region === LIST) return property === undefined ? ROOT_NODE : TOP;
  if (region === IN_ITEM || region === IN_BESIDE) return region | (region >> 1);
  return region === BESIDE ? TOP : region === ELSEWHERE ? region : region >> 1;
}

function repeatedly(move: typeof parentOf, from: number, place: ListPlace): number {
  const next = unionOver(from, (region) => move(region, place));
  return (next & ~from) === 0 ? next : next | repeatedly(move, from | next, place);
}

/** Where an axis can lead from one region. */
export function along(axis: Axis, region: number, place: ListPlace): number {
  if (region === ELSEWHERE) return region;
  const self = axis.endsWith('self') ? region : 0;
  switch (axis) {
    case 'self':
      return region;
    case 'child':
      return childrenOf(region, place);
    case 'attribute':
    case 'namespace':
      return region & (ROOT_NODE | LIST) ? 0 : childrenOf(region, place) & ~LIST;
    case 'parent':
      return parentOf(region, place);
    case 'ancestor':
    case 'ancestor-or-self':
      return self | repeatedly(parentOf, region, place);
    case 'descendant':
    case 'descendant-or-self':
      return self | repeatedly(childrenOf, region, place);
    case 'following-sibling':
    case 'preceding-sibling':
      if (region & (LIST | BESIDE)) return place.property === undefined ? 0 : BESIDE | (region === LIST ? 0 : LIST);
      return region & AROUND ? 0 : region;
    default:
      return MODEL;
  }
}

/** Whether an axis goes through the items of the list, or some of them, from one region. */
export function crossesList(axis: Axis, region: number): boolean {
  if (axis === 'following' || axis === 'preceding') return (region & MODEL) !== 0;
  if (axis.endsWith('sibling')) return region === ITEM;
  return axis === 'child' ? region === LIST : axis.startsWith('descendant') && (region & AROUND) !== 0;
}

/** Whether the nodes of a region pass a test of elements or of kinds. */
export function passesTest(test: Test, region: number, { root, property }: ListPlace): Verdict {
  if (test.type === 'either')
    return test.tests.map((each) => passesTest(each, region, { root, property })).reduce(either);
  if (test.type === 'node') return region === ELSEWHERE ? undefined : true;
  if (region === ROOT_NODE) return test.type === 'container' || (test.type === 'kind' && test.kind === DOCUMENT);
  if (region !== ELSEWHERE && test.type === 'kind' && test.kind === DOCUMENT) return false;
  const { uri = '', local } = test as { uri?: string; local?: string };
  if (region === BESIDE && test.type === 'name' && uri === '' && local === property) return false;
  const name = region === ITEM ? 'item' : region === TOP ? root : region === LIST ? (property ?? root) : undefined;
  if (name === undefined) return undefined;
  const takesElements = test.type === 'kind' ? test.kind === ELEMENT : /^(?:name|wildcard|container)$/.test(test.type);
  return takesElements && uri === '' && (local ?? name) === name;
}

export const either = (a: Verdict, b: Verdict): Verdict => (a || b ? true : a === b ? a : undefined);
export const both = (a: Verdict, b: Verdict): Verdict => (a === false || b === false ? false : a && b);
export const opposite = (a: Verdict): Verdict => (a === undefined ? a : !a);
