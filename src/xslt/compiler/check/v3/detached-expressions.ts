// Expressions that see less than the stylesheet does: static expressions, and the target of `xsl:evaluate`.
import { expandedName } from '../../../../dom/qname.js';
import type { W3cCode } from '../../../types/raise.js';
import { parseExpression3 } from '../../../xpath/parse-expression3.js';
import { FN, type Syntax3 } from '../../../xpath/syntax3.js';
import { isStaticFunction } from '../../library/v3/static-functions.js';
import type { ExpressionPlace } from '../../load/v3/static-evaluator.js';
import { checkNames, type Globals, isProvided } from './expression-names.js';
import type { LinkedPackage } from './packages/linked-package.js';
import { XPathSite } from './xpath.js';

/** `xsl:evaluate` lacks these, besides those that a static expression lacks (XSLT 3.0 §10.4.1). */
const ASKING = [
  'available-system-properties',
  'system-property',
  'element-available',
  'function-available',
  'type-available',
];

export function staticGlobals(variables: ReadonlyMap<string, unknown>, owner: LinkedPackage): Globals {
  return {
    hasVariable: (key) => variables.has(key),
    variableKeys: () => variables.keys(),
    hasFunction: (name, arity) =>
      isStaticFunction(expandedName(name.uri, name.local)) && isProvided(name, arity, owner),
    functionKeys: () => [],
  };
}

class DynamicSite extends XPathSite {
  override reject(code: W3cCode, reason: string, offset: number): never {
    // The variables in scope do not depend on the expression alone, so an unknown variable keeps its own error code.
    const message = `xsl:evaluate was given a faulty expression (${code}): ${reason}`;
    super.reject(code === 'XPST0008' ? code : 'XTDE3160', message, offset);
  }
}

/** Parses and checks the target expression of `xsl:evaluate`.  */
export function checkDynamicExpression(text: string, place: ExpressionPlace, variableKeys: readonly string[]): Syntax3 {
  const owner = place.surroundings.package as LinkedPackage;
  const site = new DynamicSite({ source: place.source, value: text }, place.surroundings);
  const syntax = parseExpression3(text, site);
  const globals: Globals = {
    hasVariable: (key) => variableKeys.includes(key),
    variableKeys: () => variableKeys,
    hasFunction(name, arity) {
      const key = expandedName(name.uri, name.local);
      if (!isStaticFunction(key) || (name.uri === FN && ASKING.includes(name.local))) return false;
      const { visibility } = owner.functions.get(`${key}#${arity}`) ?? {};
      return visibility === 'public' || visibility === 'final' || isProvided(name, arity, owner);
    },
    functionKeys: () => owner.functions.keys(),
  };
  checkNames(syntax, undefined, globals, () => site);
  return syntax;
}
