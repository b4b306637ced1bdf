import type { XNode } from '../dom/x-node.js';
import { fail } from '../errors/fail.js';
import { XsltViewError } from '../errors/xslt-view-error.js';
import { compileNative } from './compiler/index.js';
import type { Environment } from './environment.js';
import { parseSource } from './loader/parse-xml.js';
import type { SelectNodes } from './loader/xinclude/pointer.js';
import { Runner } from './runtime/runner.js';
import { XSLT } from './stylesheet-nodes.js';

const quoted = (text: string): string => `"${text.replace(/[<&"\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;

/** Runs the XPath of a pointer as a stylesheet of its own. It comes from a document, so it gets no functions and no files. */
export function nodeSelector(environmentOf: () => Environment): SelectNodes {
  return (expression, prefixes, root) => {
    const environment = environmentOf();
    const nodes: XNode[] = [];
    const declarations = [...prefixes].map(([prefix, uri]) => `xmlns:${prefix}=${quoted(uri)}`).join(' ');
    const text = `<stylesheet version="1.0" xmlns="${XSLT}"><template match="/"><for-each ${declarations} select=${quoted(expression)}>
      <value-of xmlns:found="urn:found" select="found:node(.)"/></for-each></template></stylesheet>`;
    const functions = {
      'urn:found': { node: (found: unknown) => void (Array.isArray(found) && nodes.push(found[0])) },
    };
    const refuse = (): never => fail('INVALID_INCLUDE', 'It cannot read documents');
    try {
      const executable = compileNative(parseSource(text, { limits: environment.limits }), refuse)!;
      new Runner(executable, { ...environment, functions, resolveUri: refuse }).run(() => root, {});
    } catch (error) {
      if (!(error instanceof XsltViewError) || error.code === 'LIMIT_EXCEEDED') throw error;
      fail('INVALID_INCLUDE', `The pointer "${expression}" fails: ${error.reason}`);
    }
    return nodes;
  };
}
