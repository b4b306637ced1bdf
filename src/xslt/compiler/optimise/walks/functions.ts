// What the functions of the runtime do with nodes. One that is not named here may read all that lies below a node
// that it is given, and may give the node back.
import type { Intrinsic, RuntimeName } from '../../ir/callee.js';

export type Conduct =
  /** It looks at a node but not into it, and gives no node but those that it got. */
  | 'passes'
  /** It gives the root of a node. */
  | 'climbs'
  /** It searches or counts in the whole tree of a node. */
  | 'searches'
  /** It gives nodes of another tree. */
  | 'builds'
  /** It gives the source document. */
  | 'starts';

const CONDUCT: Readonly<Record<Conduct, readonly (RuntimeName | Intrinsic)[]>> = {
  passes: [
    ...(['count', 'name', 'local-name', 'namespace-uri', 'generate-id', 'nodesOrFragment'] as const),
    ...(['presentItem', 'contextNode', 'checkContextItem', 'onlyNodes', 'sortedNodes', 'pathResult'] as const),
    ...(['orEmpty', 'listOfItem', 'itemsOf', 'firstItem', 'atMostOne', 'notEmpty', 'countOfItems'] as const),
    ...(['isDefined', 'isNode', 'isAmongNodes', 'isSameNode', 'commonNodes', 'nodesExcept', 'treatedAs'] as const),
    ...(['nameOfNode', 'localNameOfNode', 'namespaceUriOfNode', 'nodeName', 'effectiveBoolean'] as const),
    ...(['startCopy', 'endCopy', 'withTunnel', 'tunnelValue'] as const),
  ],
  climbs: ['documentRoot', 'rootOfNode', 'keyRoot'],
  searches: [
    ...(['key', 'id', 'keyIndexFor', 'nodesByKey', 'elementsWithId', 'referencesTo'] as const),
    ...(['placeNumbers', 'pathOfNode', 'accumulatedValue', 'writeCopiesWithAccumulators'] as const),
  ],
  builds: ['document', 'readDoc', 'readDocuments', 'closeTree', 'textDocument', 'parseXmlText', 'copiesOf'],
  starts: ['globalContextItem'],
};

export function conductOf(name: RuntimeName | Intrinsic): Conduct | undefined {
  return (Object.keys(CONDUCT) as Conduct[]).find((conduct) => CONDUCT[conduct].includes(name));
}
