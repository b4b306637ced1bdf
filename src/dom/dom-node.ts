import { XNode } from './x-node.js';

/** The base of every node: the read-only W3C DOM on top of the engine's protocol. */
export abstract class DomNode extends XNode {}
