import { copyNode } from '../../../../dom/write/copy-node.js';
import type { XNode } from '../../../../dom/x-node.js';
import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { placeOf } from '../../../stylesheet-nodes.js';
import type { ReadModule } from '../../load/modules.js';
import { baseUriOf } from '../../load/source.js';
import { type Code, js } from '../code.js';
import type { FunctionBuilder } from '../function-builder.js';
import type { Header, Linker, Unit } from '../linker.js';

const holders = new WeakMap<XNode, () => XNode>();

/** The `Origin` of a call of `document()`. `href` is its argument, if that is a literal. */
export function originOf(source: XNode, href: string | undefined, f: FunctionBuilder): Code {
  const { batch } = f;
  const { bundle } = batch.linker.options;
  const module = source.rootNode();
  if (bundle === undefined) {
    if (!holders.has(module)) holders.set(module, () => module);
    return batch.hold({ uri: baseUriOf(source), held: new Map([['', holders.get(module)]]) }, 'origin');
  }
  const root = href === '' ? module : href === undefined ? undefined : readBundled(bundle, href, source, batch.isSpare);
  const build = root && treeUnit(root, batch.linker);
  return batch.constant(js`{ held: new Map([${build ? js`[${href}, ${batch.reference(build)}]` : []}]) }`, 'origin');
}

function readBundled(read: ReadModule, href: string, source: XNode, mayLack: boolean): XNode | undefined {
  try {
    return read(href, baseUriOf(source)).rootNode();
  } catch (error) {
    if (mayLack && error instanceof XsltViewError) return undefined;
    throw error instanceof XsltViewError ? error.locate(placeOf(source)) : error;
  }
}

/** A function that builds a document, once. */
export function treeUnit(root: XNode, linker: Linker): Unit {
  return linker.unit(root.documentInfo().baseUri ?? root, 'document', (f) => emitTree(root, f));
}

function emitTree(root: XNode, f: FunctionBuilder): Header {
  const { batch } = f;
  const built = batch.constant(js`[] /* ${batch.linker.site(root)} */`, 'built');
  f.line(js`if (${built}.length > 0) return ${built}[0];`);
  f.line(js`const out = new ${f.call('TreeWriter', js`c.budget`)};`);
  copyNode(root, {
    start: (name, scope) => f.line(js`out.start(${batch.qname(name)}, ${batch.scope(scope)});`),
    attribute: (name, value) => f.line(js`out.attribute(${batch.qname(name)}, ${value});`),
    namespace: (prefix, uri) => f.line(js`out.namespace(${prefix}, ${uri});`),
    end: () => f.line(js`out.end();`),
    text: (text) => text !== '' && f.line(js`out.text(${text});`),
    unescaped: (text) => f.line(js`out.unescaped(${text});`),
    comment: (text) => f.line(js`out.comment(${text});`),
    instruction: (target, data) => f.line(js`out.instruction(${target}, ${data});`),
  });
  const ids = [...(root.documentInfo().ids ?? [])].map(([id, element]) => js`[${id}, ${pathTo(element)}]`);
  f.line(js`const root = out.root();`);
  if (ids.length > 0) f.line(js`root.documentInfo().ids = new Map([${ids}]);`);
  f.line(js`return (${built}[0] = root);`);
  return { params: [js`c`] };
}

function pathTo(node: XNode): Code {
  return node.parent === undefined ? js`root` : js`${pathTo(node.parent)}.kids()[${node.index}]`;
}
