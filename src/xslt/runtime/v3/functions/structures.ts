export { callUserFunction, fromValue1, toValue1, viewJsonOf } from '../javascript/first-dialect.js';
export { fromJavaScript, passedValue } from '../javascript/from-javascript.js';
export * from '../structures/arrays.js';
export { collection, uriCollection } from '../structures/collections.js';
export { copiesOf, snapshotsOf } from '../structures/copies.js';
export * from '../structures/declared.js';
export { deepEqual } from '../structures/deep-equal.js';
export {
  isDocAvailable,
  isStreamAvailable,
  parseXmlFragment,
  parseXmlText,
  readDoc,
  readDocuments,
} from '../structures/documents.js';
export { errorNameOf, errorVariable, isCatchable, raiseError, traceItems } from '../structures/errors.js';
export * from '../structures/higher-order.js';
export { jsonToXml } from '../structures/json-to-xml.js';
export {
  mapContains,
  mapEntry,
  mapFind,
  mapForEach,
  mapGet,
  mapKeys,
  mapMerge,
  mapPut,
  mapRemove,
  mapSize,
} from '../structures/maps.js';
export {
  baseUriItem,
  documentUri,
  hasChildren,
  innermost,
  isInLanguage,
  isNilled,
  localNameOfNode,
  nameOfNode,
  namespaceUriOfNode,
  nodeName,
  outermost,
  pathOfNode,
  rootOfNode,
  staticBaseUri,
} from '../structures/nodes.js';
export { jsonDoc, parseJsonText } from '../structures/parse-json.js';
export * from '../structures/sequences.js';
export {
  environmentVariable,
  environmentVariables,
  isTextAvailable,
  loadXqueryModule,
  unparsedText,
  unparsedTextLines,
} from '../structures/texts.js';
export { xmlToJson } from '../structures/xml-to-json.js';
export { atomize, effectiveBoolean, stringOfItem } from '../../xdm/atomize.js';
export { generateId as idOfNode } from '../../keys.js';
