import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ELEMENT } from '../../dom/node-kind.js';
import { expandedName, splitQName } from '../../dom/qname.js';
import type { TreeNode } from '../../dom/tree/tree-node.js';
import type { XNode } from '../../dom/x-node.js';
import { fail } from '../../errors/fail.js';
import { statOf } from '../../xslt/loader/files.js';
import { parseJson } from '../../xslt/loader/json.js';
import { putPassedExpressions } from '../../xslt/loader/passed-expressions.js';
import type { Config } from '../config.js';
import type { RenderFlags } from '../flags.js';
import { warn } from '../io/report.js';

/** A namespace URI in braces may hold `=` too. */
export const ASSIGNMENT = /^((?:Q?\{[^}]*\})?[^={}]+)=([^]*)$/;

export interface Parameters {
  /** The values, for each render. */
  params: Record<string, unknown>;
  /** All the names, for the compiler, with the expression of each parameter that has one in place of a value. */
  passed: Map<string, string | undefined>;
  /** The values that a static parameter of the same name takes. */
  staticParams: Record<string, unknown>;
  /** Adds the expanded names of those that have a prefix, once the stylesheet is there to give it a meaning. */
  onPrincipal: (root: XNode) => void;
}

function split({ flag, text }: RenderFlags['assignments'][number]): [name: string, value: string] {
  const [, name, value] = ASSIGNMENT.exec(text) ?? fail('USAGE', `${flag} needs a name and a value: ${text}=VALUE`);
  return [name.replace(/^Q\{/, '{').replace(/^\{\}/, ''), value];
}

function documentAt(file: string): string {
  const stats = statOf(file) ?? fail('UNREADABLE_INPUT', 'There is no such file for the parameter', { file });
  return `${stats.isDirectory() ? 'collection' : 'document'}("${pathToFileURL(file).href}")`;
}

export function parseParameters({ assignments, staticParam }: RenderFlags, config: Config): Parameters {
  const { params: configured, limits } = config;
  const values = new Map(Object.entries(configured ?? {}));
  const passed: Parameters['passed'] = new Map([...values.keys()].map((name) => [name, undefined]));
  for (const { flag, text } of assignments) {
    const [name, value] = split({ flag, text });
    const expression = flag === '--param-xpath' ? value : flag === '--param-file' ? documentAt(value) : undefined;
    passed.set(name, expression);
    if (expression !== undefined) values.delete(name);
    else values.set(name, flag === '--param-json' ? parseJson(value, { file: `${flag} ${name}`, limits }) : value);
  }
  // A flag need not say which kind of parameter it sets. SaxonJS takes no static ones.
  const named = new Set(config.backend === 'saxon' ? [] : assignments.map((each) => split(each)[0]));
  const flagged = Object.fromEntries([...values].filter(([name]) => named.has(name)));
  const staticParams = { ...config.staticParams, ...flagged, ...staticParam };
  const parameters = { params: Object.fromEntries(values), passed, staticParams };
  return { ...parameters, onPrincipal: (root) => expandPrefixes(parameters, root) };
}

/** As in xsltproc, a prefix means what it does on the top element of the stylesheet. */
function expandPrefixes({ params, passed, staticParams }: Omit<Parameters, 'onPrincipal'>, root: XNode): void {
  const top = root.kids().find(({ kind }) => kind === ELEMENT);
  const added: Parameters['passed'] = new Map();
  for (const name of new Set([...passed.keys(), ...Object.keys(staticParams)])) {
    const [prefix, local = ''] = splitQName(name) ?? [];
    if (!prefix) continue;
    const uri = top?.namespaces().lookup(prefix);
    if (uri === undefined) {
      warn(`The parameter ${name} is ignored: the top element of the stylesheet has no xmlns:${prefix}.`);
      continue;
    }
    const key = expandedName(uri, local);
    for (const values of [params, staticParams]) if (Object.hasOwn(values, name)) values[key] = values[name];
    if (passed.has(name)) added.set(key, passed.get(name));
  }
  for (const [key, expression] of added) passed.set(key, expression);
  if (added.size > 0) putPassedExpressions(root as TreeNode, added);
}

/** The folders of the files that are passed as parameters, which count as inputs. */
export function parameterFolders({ assignments }: RenderFlags): string[] {
  const paths = assignments.filter(({ flag }) => flag === '--param-file').map((each) => resolve(split(each)[1]));
  return paths.map((path) => (statOf(path)?.isDirectory() ? path : dirname(path)));
}
