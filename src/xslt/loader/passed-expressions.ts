import { ATTRIBUTE, ELEMENT } from '../../dom/node-kind.js';
import { expandedName, QName, splitQName } from '../../dom/qname.js';
import { NO_TREE_NODES, TreeNode } from '../../dom/tree/tree-node.js';
import { xsltName } from '../stylesheet-nodes.js';

const FUNCTIONS = 'http://www.w3.org/2005/xpath-functions';

/** The prefixes that an expression on Saxon's command line can use. */
const PREFIXES = [
  ['xs', 'http://www.w3.org/2001/XMLSchema'],
  ['fn', FUNCTIONS],
  ...['array', 'map', 'math'].map((prefix) => [prefix, `${FUNCTIONS}/${prefix}`]),
];

/**
 * Makes each expression the default of the top-level parameter that it is passed for, in a freshly parsed module. It
 * then sees the source and the other variables, as in libxslt, and takes the declared type, in either language.
 */
export function putPassedExpressions(root: TreeNode, passed: ReadonlyMap<string, string | undefined>): void {
  for (const element of root
    .kids()
    .find((child) => child.kind === ELEMENT)!
    .kids()) {
    if (xsltName(element) !== 'param') continue;
    const name = element.attributeText('@name')?.trim() ?? '';
    const [prefix, local = ''] = splitQName(name) ?? [];
    const key = prefix ? expandedName(element.namespaces().lookup(prefix) ?? '', local) : name.replace(/^Q\{/, '{');
    const expression = passed.get(key);
    if (expression !== undefined) setDefault(element, expression);
  }
}

function setDefault(element: TreeNode, expression: string): void {
  let { scope } = element.region;
  for (const [prefix, uri] of PREFIXES) if (scope.lookup(prefix) === undefined) scope = scope.bind(prefix, uri);
  const region = (element.region = { info: element.region.info, scope });
  const kept = element.attrs().filter(({ nameKey }) => !/^@_?(?:select|required)$/.test(nameKey));
  const name = new QName('select');
  const select = new TreeNode(ATTRIBUTE, name.attributeKey, name, element, 0, element.order, region, expression);
  element.attributeList = [...kept, select];
  element.attributeList.forEach((attribute, index) => (attribute.index = index));
  element.content = '';
  element.childList = NO_TREE_NODES;
  // The expression is not in the file, so its errors must not point there.
  const { info } = region;
  const { locate } = info;
  const place = { file: `the expression for $${element.attributeText('@name')}` };
  info.locate = (node, offset, withFrame) => (node === select ? place : (locate?.(node, offset, withFrame) ?? {}));
}
