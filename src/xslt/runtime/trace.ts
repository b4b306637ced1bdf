import { ATTRIBUTE, ELEMENT, NAMESPACE } from '../../dom/node-kind.js';
import type { XNode } from '../../dom/x-node.js';
import { XsltViewError } from '../../errors/xslt-view-error.js';
import { explainExhaustion } from './exhaustion.js';
import type { Render } from './render.js';

const MOST_TEMPLATES = 20;
const MOST_STEPS = 12;

/** Each template passes an error through here on its way out. The innermost gives it its place and its path. */
export function trace(render: Render, thrown: unknown, template: string, at: number, node?: XNode): unknown {
  const error = explainExhaustion(thrown);
  if (!(error instanceof XsltViewError)) return error;
  if (error.templates === undefined) {
    error.locate({
      ...render.compiled.place(at),
      path: error.path ?? (node?.kind === undefined ? undefined : pathOf(node)),
    });
    error.templates = [];
  }
  if (error.templates.length < MOST_TEMPLATES && error.templates.at(-1) !== template) error.templates.push(template);
  return error;
}

function pathOf(node: XNode): string {
  const inModel = node.modelPath();
  if (inModel) return inModel;
  const steps = [];
  for (; node.parent !== undefined; node = node.parent) {
    if (steps.length === MOST_STEPS) return `//${steps.reverse().join('/')}`;
    steps.push(stepTo(node, node.parent));
  }
  return `/${steps.reverse().join('/')}`;
}

function stepTo(node: XNode, parent: XNode): string {
  const { lexical } = node.qname();
  if (node.kind === ATTRIBUTE) return `@${lexical}`;
  if (node.kind === NAMESPACE) return `namespace::${lexical || '*'}`;
  if (node.kind !== ELEMENT) return node.nameKey[0] === '#' ? `${node.nameKey.slice(1)}()` : 'processing-instruction()';
  // Building the siblings in a model would run getters, and spend nodes that may have run out.
  if (node.modelPath() !== undefined) return lexical;
  const named = parent.childrenNamed(node.nameKey);
  return named.length > 1 ? `${lexical}[${named.indexOf(node) + 1}]` : lexical;
}
