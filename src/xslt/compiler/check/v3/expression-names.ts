// Whether the variables and functions that an expression names exist.
import { expandedName } from '../../../../dom/qname.js';
import { operandsOf } from '../../../xpath/operands.js';
import type { Name } from '../../../xpath/syntax.js';
import { FN, type ParseHost3, type Syntax3 } from '../../../xpath/syntax3.js';
import { isKnownFunction, knownFunctionNames, MOST_ARGUMENTS } from '../../library/v3/index.js';
import { RESERVED_NAMESPACES, splitKey } from '../../load/v3/values.js';
import { suggest } from '../suggest.js';
import type { LinkedPackage } from './packages/linked-package.js';

export interface Locals {
  readonly key: string;
  readonly outer: Locals | undefined;
}

/** What can be named, apart from local variables. */
export interface Globals {
  hasVariable(key: string): boolean;
  variableKeys(): Iterable<string>;
  hasFunction(name: Name, arity: number): boolean;
  /** As `name#arity`. */
  functionKeys(): Iterable<string>;
}

/** A function of the library, or of the option `functions`. */
export function isProvided({ uri, local }: Name, arity: number, owner: LinkedPackage): boolean {
  return isKnownFunction(expandedName(uri, local), arity, undefined) || owner.hasExtension(uri, local);
}

/** In XSLT 1.0, a missing extension function is an error only if it is called (XSLT 3.0 §3.9.1). */
export function mayBeMissing({ uri }: Name): boolean {
  return !RESERVED_NAMESPACES.includes(uri);
}

export function checkNames(
  syntax: Syntax3,
  locals: Locals | undefined,
  globals: Globals,
  host: () => ParseHost3,
): void {
  switch (syntax.type) {
    case 'variable':
      return checkVariable(syntax.name, locals, globals, host);
    case 'for':
    case 'let':
    case 'some':
    case 'every':
      checkNames(syntax.value, locals, globals, host);
      return checkNames(syntax.body, withLocal(locals, syntax.name), globals, host);
    case 'inline-function':
      for (const { name } of syntax.params) locals = withLocal(locals, name);
      break;
    case 'call':
    case 'function-reference': {
      const arity = syntax.type === 'call' ? syntax.args.length : syntax.arity;
      if (!globals.hasFunction(syntax.name, arity)) {
        host().reject('XPST0017', missingFunction(syntax.name, arity, globals), syntax.name.offset);
      }
    }
  }
  for (const operand of operandsOf(syntax)) checkNames(operand, locals, globals, host);
}

function withLocal(outer: Locals | undefined, { uri, local }: Name): Locals {
  return { key: expandedName(uri, local), outer };
}

function checkVariable(name: Name, locals: Locals | undefined, globals: Globals, host: () => ParseHost3): void {
  const key = expandedName(name.uri, name.local);
  for (let local = locals; local !== undefined; local = local.outer) if (local.key === key) return;
  if (globals.hasVariable(key)) return;
  const known = [...globals.variableKeys()];
  let cure = known.includes(key) ? ' inside its own declaration' : '';
  for (let local = locals; local !== undefined; local = local.outer) known.push(local.key);
  cure ||= suggestName(name, known, '$');
  host().reject('XPST0008', `There is no variable $${name.lexical}${cure}`, name.offset);
}

/** Among the names in the same namespace. */
function suggestName({ uri, local, lexical }: Name, keys: Iterable<string>, sign = ''): string {
  const others = [...keys].map(splitKey).flatMap((name) => (name[0] === uri && name[1] !== local ? name[1] : []));
  return suggest(local, others, sign + lexical.slice(0, -local.length));
}

function missingFunction(name: Name, arity: number, globals: Globals): string {
  const arities = Array.from({ length: MOST_ARGUMENTS }, (_, i) => i).filter((i) => globals.hasFunction(name, i));
  if (arities.length > 0) {
    const counts = arities.length > 5 ? `${arities[0]} or more` : arities.join(' or ');
    return `${name.lexical}() takes ${counts} argument${counts === '1' ? '' : 's'}, not ${arity}`;
  }
  const keys = [...knownFunctionNames(undefined), ...globals.functionKeys()].map((key) => key.replace(/#\d+$/, ''));
  if (keys.includes(expandedName(name.uri, name.local))) return `The function ${name.lexical}() cannot be called here`;
  const cure =
    name.uri === FN || !mayBeMissing(name)
      ? ''
      : '. Declare it with xsl:function, or give it in the option "functions"';
  return `There is no function ${name.lexical}()${suggestName(name, keys) || cure}`;
}
