// The declarations of the package name these types of the DOM. The build points them here (scripts/build/dom-types.js),
// so that they also compile in a project without TypeScript's DOM library.

/** The instance type of a global class if the project has the DOM library. Without it, nodes go unchecked. */
type Dom<Name extends string> = typeof globalThis extends Record<'NamedNodeMap', unknown> &
  Record<Name, { prototype: infer Instance }>
  ? Instance
  : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- any other type would refuse the members of a node
    any;

export type Attr = Dom<'Attr'>;
export type Document = Dom<'Document'>;
export type DocumentFragment = Dom<'DocumentFragment'>;
export type Element = Dom<'Element'>;
export type HTMLCollection = Dom<'HTMLCollection'>;
export type NamedNodeMap = Dom<'NamedNodeMap'>;
export type Node = Dom<'Node'>;
export type NodeList = Dom<'NodeList'>;
