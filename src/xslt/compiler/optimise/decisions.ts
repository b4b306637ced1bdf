import type { Test } from '../ir/expression.js';
import { mayPassText, nameKeyOf } from '../ir/node-tests.js';
import { isSingle, orderOf } from '../ir/shapes.js';
import { keepsLeaf } from './copies.js';
import { laysOut } from './indentation.js';
import { isKept, keepsCounts, keepsSelection } from './kept.js';
import { countLeadingAttributes, preparedMethod } from './markup.js';
import { joinIn, planOf, testsParent } from './predicates.js';
import { attributesAndChildren, comparesByType, isOwnText, leafKeyOf, soleNameOf } from './reading.js';
import { copiesText } from './rules.js';
import { discriminantOf } from './discriminants.js';
import { partOf, runsOfLongBody } from './outlining.js';
import { inputsToReuseBy } from './inputs.js';
import { asSidewaysSearch, runningTotalOf, sidewaysJoinOf } from './sideways.js';

const OPTIMISED = {
  /** Whether paths are nested loops that can stop early, and not one array for each step. */
  fusesLoops: true as boolean,
  /** Whether a stylesheet that renders models is compiled once more, for them. */
  readsModels: true as boolean,
  /** Whether a walk may pass over text nodes without making them. */
  skipsText: (test: Test): boolean => !mayPassText(test),
  /** The name by which a step asks a node for its children, in place of testing each. */
  nameToAsk: nameKeyOf,
  isSingle,
  orderOf,
  isKept,
  inputsToReuseBy,
  sidewaysJoinOf,
  asSidewaysSearch,
  runningTotalOf,
  keepsCounts,
  keepsSelection,
  planOf,
  joinIn,
  testsParent,
  leafKeyOf,
  isOwnText,
  comparesByType,
  soleNameOf,
  attributesAndChildren,
  copiesText,
  keepsLeaf,
  partOf,
  runsOfLongBody,
  discriminantOf,
  preparedMethod,
  laysOut,
  countLeadingAttributes,
};

/** The questions that the emitter asks before it applies an optimization. Each is described where it is defined. */
export type Decisions = Readonly<typeof OPTIMISED>;

const never = (): false => false;
const none = (): undefined => undefined;

const PLAIN: Decisions = {
  fusesLoops: false,
  readsModels: false,
  skipsText: never,
  nameToAsk: none,
  isSingle: never,
  orderOf: () => 'repeated',
  isKept: never,
  inputsToReuseBy: none,
  sidewaysJoinOf: none,
  asSidewaysSearch: none,
  runningTotalOf: none,
  keepsCounts: never,
  keepsSelection: never,
  planOf: () => 'sized',
  joinIn: none,
  testsParent: never,
  leafKeyOf: none,
  isOwnText: never,
  comparesByType: never,
  soleNameOf: none,
  attributesAndChildren: none,
  copiesText: never,
  keepsLeaf: never,
  partOf: none,
  runsOfLongBody: none,
  discriminantOf: none,
  preparedMethod: none,
  laysOut: never,
  countLeadingAttributes: () => 0,
};

/** For plain code every optimization is refused, so that tests can compare the two kinds of code. */
export function decisionsFor(plain: boolean): Decisions {
  return plain ? PLAIN : OPTIMISED;
}
