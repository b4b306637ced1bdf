import { nextBelow } from '../../../../dom/descendants.js';
import { ATTRIBUTE } from '../../../../dom/node-kind.js';
import type { XNode } from '../../../../dom/x-node.js';
import { xsltName } from '../../../stylesheet-nodes.js';
import type { Declaration } from '../../load/modules.js';

const ASKS_PROCESSOR = /(?:function-available|element-available|system-property)\s*\(/;

const nameOf = (element: XNode): string => element.attributeText('@name')?.trim() ?? '';

/**
 * Tells which parts of a stylesheet run only after a test of the processor, such as `function-available`. Those parts
 * may be meant for another processor. This class is consulted only after an error, so it simply searches the text of
 * the stylesheet.
 */
export class Guards {
  private byName: Map<string, XNode[]> | undefined;
  private readonly templates = new Map<XNode, boolean>();

  constructor(private readonly declarations: readonly Declaration[]) {}

  /** `node` is an element or an attribute. */
  protect(node: XNode): boolean {
    if (node.kind === ATTRIBUTE && this.asks(node.stringValue())) return true;
    for (let at: XNode | undefined = node; at !== undefined; at = at.parent) {
      const name = xsltName(at);
      if (name === 'template') return this.protectCalls(at);
      const isBranch = name === 'when' || name === 'otherwise';
      const deciding = isBranch ? at.parent!.kids().slice(0, at.index + 1) : name === 'if' ? [at] : [];
      if (deciding.some((branch) => this.asks(branch.attributeText('@test') ?? ''))) return true;
    }
    return false;
  }

  /** A named template is guarded if all calls of it are. */
  private protectCalls(template: XNode): boolean {
    if (template.attributeNamed('@match') !== undefined) return false;
    if (!this.templates.has(template)) {
      const calls = this.named(`call ${nameOf(template)}`);
      // A recursive call is reached only through some other call, so it counts as guarded.
      this.templates.set(template, true);
      this.templates.set(template, calls.length > 0 && calls.every((call) => this.protect(call)));
    }
    return this.templates.get(template)!;
  }

  /** The answer may have been kept in a variable. */
  private asks(expression: string): boolean {
    if (ASKS_PROCESSOR.test(expression)) return true;
    const variables = (expression.match(/\$[^\s()[\]/|=!<>+*,'"$]+/g) ?? []).flatMap((name) => this.named(name));
    return variables.some((variable) => {
      for (let node: XNode | undefined = variable; node !== undefined; node = nextBelow(node, variable)) {
        if (node.attrs().some((attribute) => ASKS_PROCESSOR.test(attribute.stringValue()))) return true;
      }
      return false;
    });
  }

  /** The bindings of `$name`, or the instructions that `call name`. */
  private named(key: string): readonly XNode[] {
    if (this.byName === undefined) {
      this.byName = new Map();
      for (const { element } of this.declarations) {
        for (let node: XNode | undefined = element; node !== undefined; node = nextBelow(node, element)) {
          const kind = xsltName(node);
          const sign = kind === 'call-template' ? 'call ' : kind === 'variable' || kind === 'param' ? '$' : undefined;
          if (sign === undefined) continue;
          const name = sign + nameOf(node);
          if (this.byName.get(name)?.push(node) === undefined) this.byName.set(name, [node]);
        }
      }
    }
    return this.byName.get(key) ?? [];
  }
}
