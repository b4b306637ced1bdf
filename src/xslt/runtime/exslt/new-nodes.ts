import { NamespaceScope } from '../../../dom/namespace-scope.js';
import { QName } from '../../../dom/qname.js';
import { TreeBuilder } from '../../../dom/tree/tree-builder.js';
import type { Budget } from '../../../errors/budget.js';
import { Fragment } from '../fragment.js';
import type { NodeSet } from '../values.js';

const names: { token?: QName; match?: QName; random?: QName } = {};
const NONE: readonly never[] = [];

/** One text node in a tree of its own, even for the empty string, as EXSLT asks. */
export function textNode(budget: Budget, text: string): NodeSet {
  budget.spend(2);
  if (text !== '') return new Fragment(text).root().kids();
  // A builder drops empty text, unless it is of the kind that is written as it is.
  const builder = new TreeBuilder();
  builder.unescapedText(text);
  return builder.finish().kids();
}

/** Makes the sibling elements that a function returns, each holding one text. */
export class ElementList {
  private readonly builder = new TreeBuilder();
  private readonly name: QName;

  constructor(
    private readonly budget: Budget,
    name: keyof typeof names,
  ) {
    this.name = names[name] ??= new QName(name);
  }

  add(text: string): void {
    this.budget.addNodes(1);
    this.builder.startElement(this.name, NamespaceScope.EMPTY, NONE, NONE, 0);
    this.builder.text(text);
    this.builder.endElement();
  }

  finish(): NodeSet {
    const elements = this.builder.finish().kids();
    this.budget.letGo(elements.length);
    return elements;
  }
}
