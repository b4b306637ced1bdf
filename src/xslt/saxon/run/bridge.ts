import { ATTRIBUTE, NAMESPACE } from '../../../dom/node-kind.js';
import type { XNode } from '../../../dom/x-node.js';
import { fail } from '../../../errors/fail.js';
import { toXNode } from '../../../proxy/to-x-node.js';
import { BridgeNode, type Raise } from './bridge-node.js';
import type { SaxonApi } from './saxon-api.js';

/** How SaxonJS hands over an attribute. */
interface SaxonAttribute {
  nodeType: 2;
  name: string;
  parent?: object;
}

/** Carries nodes to SaxonJS and back for one render. A node keeps its identity either way. */
export class Bridge {
  private readonly roots = new Map<XNode, BridgeNode>();

  constructor(
    private readonly saxon: SaxonApi,
    private readonly raise: Raise,
  ) {}

  toSaxon(node: XNode): object {
    if (node.kind === NAMESPACE) fail('FUNCTION_FAILED', 'A namespace node cannot be handed to SaxonJS');
    if (node.kind !== ATTRIBUTE) return this.wrap(node);
    const { prefix, uri, local } = node.qname();
    const name = this.saxon.XS.QName.fromParts(prefix, uri, local);
    return new this.saxon.XdmAttributeNode(name, node.stringValue(), this.wrap(node.parent!));
  }

  /** A node of a temporary tree is SaxonJS's own, and comes back behind a proxy. */
  fromSaxon(node: object): XNode {
    if (node instanceof BridgeNode) return node.source;
    const { nodeType, name, parent } = node as SaxonAttribute;
    if (nodeType !== ATTRIBUTE) return toXNode(node as Node);
    const attribute =
      parent &&
      this.fromSaxon(parent)
        .attrs()
        .find((found) => found.qname().lexical === name);
    return attribute ?? fail('FUNCTION_FAILED', `The attribute ${name} is on no element. Pass string(.) instead`);
  }

  /** SaxonJS would build this index for `id()` itself, but it knows nothing of the DTD. */
  private offerIds(root: BridgeNode, ids: ReadonlyMap<string, XNode>): void {
    let index: object | undefined;
    const build = (): object => Object.fromEntries([...ids].map(([id, element]) => [id, [this.wrap(element)]]));
    Object.defineProperty(root, '_saxonXmlIdIndex', { get: () => (index ??= Object.setPrototypeOf(build(), null)) });
  }

  private wrap(node: XNode): BridgeNode {
    const way = [];
    for (; node.parent !== undefined; node = node.parent) way.push(node);
    let wrapper = this.roots.get(node);
    if (wrapper === undefined) {
      const { baseUri, ids } = node.documentInfo();
      wrapper = Object.assign(new BridgeNode(node, null, null), {
        raise: this.raise,
        _saxonBaseUri: baseUri,
        _saxonDocUri: baseUri,
      });
      this.roots.set(node, wrapper);
      if (ids !== undefined) this.offerIds(wrapper, ids);
    }
    // An index is right only once the siblings are built, which childNodes sees to.
    for (const step of way.reverse()) wrapper = wrapper.childNodes[step.index];
    return wrapper;
  }
}
