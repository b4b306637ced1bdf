import { DocumentInfo } from '../../../dom/document-info.js';
import { ATTRIBUTE, COMMENT, ELEMENT, TEXT } from '../../../dom/node-kind.js';
import { QName, XML_NAMESPACE } from '../../../dom/qname.js';
import { TreeBuilder } from '../../../dom/tree/tree-builder.js';
import type { TreeNode } from '../../../dom/tree/tree-node.js';
import { isBlank } from '../../../dom/white-space.js';
import type { StripTest, XNode } from '../../../dom/x-node.js';
import type { Budget } from '../../../errors/budget.js';
import { fail } from '../../../errors/fail.js';
import { exceed } from '../../../errors/limits.js';
import type { Place } from '../../../errors/xslt-view-error.js';
import { displayName } from '../uris.js';
import { baseOf, baseReference, XML_BASE } from './bases.js';
import { type IncludeHost, Targets, xincludeName } from './targets.js';

/** Some nodes that are being copied. */
interface Frame {
  readonly nodes: readonly XNode[];
  next: number;
  /** The element that they are the children of, or the `xi:include` that they stand in for. */
  readonly owner: XNode;
  /** Set for what is included: the base URI of the place that it goes to. */
  readonly outerBase?: string;
}

/** Copies a document, with what each `xi:include` names in its place. The limits are those of one parsed document. */
export class Includer {
  private readonly info = new DocumentInfo();
  private readonly builder: TreeBuilder;
  private readonly targets: Targets;
  private readonly frames: Frame[] = [];
  private readonly including = new Set<XNode>();
  private readonly idsByElement = new Map<DocumentInfo, Map<XNode, string>>();
  /** Kept only if the places of errors are wanted. */
  private readonly originals: Map<XNode, XNode> | undefined;
  private size = 0;
  private nodes = 0;

  constructor(
    private readonly root: XNode,
    private readonly host: IncludeHost,
    private readonly budget: Budget,
    strip: StripTest | undefined,
  ) {
    const { baseUri, attributeTypes, elementOnly, locate } = root.documentInfo();
    Object.assign(this.info, { baseUri, attributeTypes, elementOnly });
    this.builder = new TreeBuilder(this.info, strip);
    this.targets = new Targets(host);
    this.originals = locate && new Map();
    this.info.locate = locate && this.locate.bind(this);
  }

  run(): TreeNode {
    const { frames, budget } = this;
    this.enter({ nodes: this.root.kids(), next: 0, owner: this.root });
    for (let frame; (frame = frames.at(-1)) !== undefined;) {
      if (frame.next < frame.nodes.length) this.copy(frame.nodes[frame.next++], frame);
      else if (frames.pop()!.outerBase !== undefined) this.including.delete(frame.owner);
      else if (frames.length > 0) this.builder.endElement();
    }
    budget.letGo(this.nodes);
    const result = this.builder.finish();
    const tops = result.kids().filter(({ kind }) => kind === ELEMENT || kind === TEXT);
    if (tops.length !== 1 || tops[0].kind === TEXT) this.refuse(this.root, 'XInclude must leave one root element');
    return result;
  }

  private enter(frame: Frame): void {
    const { limits } = this.budget;
    if (this.frames.push(frame) > limits.depth + 1)
      exceed('depth', limits, 'The includes nest too deep', this.placeOf(frame.owner));
  }

  private copy(node: XNode, frame: Frame): void {
    const { builder } = this;
    this.count(1, node.kind === ELEMENT ? 0 : node.stringValue().length);
    if (node.kind === TEXT) {
      // A fallback for the root element may be indented.
      if (builder.current !== builder.root || !isBlank(node.stringValue())) builder.text(node.stringValue());
    } else if (node.kind === COMMENT) builder.comment(node.stringValue());
    else if (node.kind !== ELEMENT) builder.processingInstruction(node.qname().local, node.stringValue());
    else if (xincludeName(node) === 'include') this.include(node, frame);
    else if (xincludeName(node) === 'fallback') this.refuse(node, 'xi:fallback must stand in xi:include');
    else this.open(node, frame);
  }

  private include(element: XNode, { outerBase = baseOf(element.parent!, this.host.defaultBase) }: Frame): void {
    if (this.including.has(element)) this.refuse(element, `"${element.attributeText('@href') ?? ''}" includes itself`);
    const target = this.targets.of(element);
    if (typeof target === 'string') {
      this.count(0, target.length);
      return this.builder.text(target);
    }
    this.including.add(element);
    this.enter({ nodes: target, next: 0, owner: element, outerBase });
  }

  private open(element: XNode, { outerBase }: Frame): void {
    const { info } = this;
    const base = outerBase && baseOf(element, this.host.defaultBase);
    const attributes = element.attrs().filter(({ nameKey }) => base === undefined || nameKey !== XML_BASE);
    const names = attributes.map((attribute) => attribute.qname());
    const values = attributes.map((attribute) => attribute.stringValue());
    // §4.5.5: references in what is included keep their meaning.
    const reference = base && baseReference(outerBase, base);
    if (reference !== undefined) {
      names.push(new QName('base', XML_NAMESPACE, 'xml'));
      values.push(reference);
    }
    this.count(
      names.length,
      values.reduce((sum, { length }) => sum + length, 0),
    );
    const copy = this.builder.startElement(element.qname(), element.namespaces(), names, values, names.length);
    const entityBase = base ?? element.documentInfo().entityBases?.get(element);
    if (entityBase !== undefined) (info.entityBases ??= new Map()).set(copy, entityBase);
    if (base !== undefined) (info.includedTops ??= new Set()).add(copy);
    const id = this.idsOf(element.documentInfo()).get(element);
    if (id !== undefined && !info.ids?.has(id)) (info.ids ??= new Map()).set(id, copy);
    this.originals?.set(copy, element);
    this.enter({ nodes: element.kids(), next: 0, owner: element });
  }

  /** The first sight of a document also takes over its unparsed entities (§4.5.1). */
  private idsOf(source: DocumentInfo): ReadonlyMap<XNode, string> {
    let ids = this.idsByElement.get(source);
    if (ids === undefined) {
      this.idsByElement.set(source, (ids = new Map([...(source.ids ?? [])].map(([id, element]) => [element, id]))));
      for (const table of ['unparsedEntities', 'publicIds'] as const) {
        if (source[table]) this.info[table] = new Map([...source[table], ...(this.info[table] ?? [])]);
      }
    }
    return ids;
  }

  /** Small files that include each other several times can stand for a document of any size. */
  private count(nodes: number, characters: number): void {
    const { budget } = this;
    this.nodes += nodes;
    budget.addNodes(nodes);
    if ((this.size += nodes + characters) > budget.limits.inputBytes) {
      exceed('inputBytes', budget.limits, 'The input is too large with its includes', this.placeOf(this.root));
    }
  }

  private locate(node: XNode, offset?: number, withFrame?: boolean): Place {
    const element = this.originals!.get(node.kind === ELEMENT ? node : node.parent!);
    const original =
      (node.kind === ATTRIBUTE ? element?.attributeNamed(node.nameKey) : undefined) ?? element ?? this.root;
    return original.documentInfo().locate?.(original, offset, withFrame) ?? {};
  }

  private placeOf(node: XNode): Place {
    return { file: displayName(node.documentInfo().baseUri) };
  }

  private refuse(node: XNode, reason: string): never {
    fail('INVALID_INCLUDE', reason, this.placeOf(node));
  }
}
