/** All that generated code calls. Precompiled stylesheets import these names, so none may go or change. */
export { isChild, nextBelow, nextElementBelow } from '../../dom/descendants.js';
export { NamespaceScope } from '../../dom/namespace-scope.js';
export { numberToString } from '../../dom/number-to-string.js';
export { QName } from '../../dom/qname.js';
export { copiedAtOnce, copyLeaf, copyNode } from '../../dom/write/copy-node.js';
export { IN_ATTRIBUTE, IN_HTML_ATTRIBUTE, IN_TEXT, IN_URI_ATTRIBUTE } from '../../dom/write/escaping.js';
export { safeComment, safeInstruction } from '../../dom/write/guards.js';
export { laidOut, Layout } from '../../dom/write/layout.js';
export { Markup } from '../../dom/write/markup.js';
export { TreeWriter } from '../../dom/write/tree-writer.js';
export { ValueWriter } from '../../dom/write/value-writer.js';
export { fail } from '../../errors/fail.js';
export { safeText } from '../../proxy/xml-safe.js';
export {
  allNamed,
  ancestorNamed,
  childElements,
  childrenBesideText,
  descendantsNamed,
  firstFollowing,
  firstText,
  namespaceNodes,
  previousNode,
  siblingsOf,
} from './axes.js';
export { compare, compareAtoms, someAtom } from './compare.js';
export { atomsOfChildren } from './child-atoms.js';
export { copyValue } from './copy-value.js';
export { countNodes, countPrecedingSiblings } from './counting.js';
export { checkDepth, runDeep } from './deep-calls.js';
export { loadDocuments } from './documents.js';
export * from './exslt/index.js';
export { callExtension, hasExtension } from './extensions.js';
export { formatNumber, formatNumberList, sortKey, sortNodes } from './format/index.js';
export { Fragment } from './fragment.js';
export { computeGlobal, passedParameter } from './globals.js';
export { joined, joinedExactly } from './join.js';
export { addKeys, atomsOf, elementsById, generateId, keyIndex, lookUp } from './keys.js';
export { nextNamedBelow } from './name-index.js';
export { NamelessElement } from './nameless-element.js';
export { ComputedNames, expandName, isInstructionTarget } from './names.js';
export {
  addAtoms,
  atPositions,
  countValue,
  hasLanguage,
  holdsAt,
  nodeSetOf,
  selectBy,
  unparsedEntityUri,
  upperBound,
} from './node-functions.js';
export { appended, countBefore, inDocumentOrder, indexIn, isAncestor, union, unionSize } from './node-sets.js';
export { openDocument } from './result-documents.js';
export { findReused, keepForReuse } from './reuse.js';
export { runningTotal } from './running-totals.js';
export { contains } from './search.js';
export {
  bounded,
  normalizeSpace,
  stringLength,
  substring,
  substringAfter,
  substringBefore,
  translate,
} from './strings.js';
export { trace } from './trace.js';
export { atomNumber, atomText, parseNumber, toBoolean, toNodeSet, toNumber, toText } from './values.js';
export { htmlAttributeName } from './view/attribute.js';
export { viewCsv } from './view/csv.js';
export { viewDate, viewDateTime, viewTime } from './view/dates.js';
export { viewMoney, viewNumber } from './view/numbers.js';
