import { XsltViewError } from '../../../../errors/xslt-view-error.js';
import { CODEPOINT_COLLATION } from '../../../runtime/v3/static-context.js';
import { EMPTY, type Sequence } from '../../../runtime/xdm/items.js';
import { placeOf } from '../../../stylesheet-nodes.js';
import { mayBeEmpty } from '../../../types/sequence-type.js';
import { parseExpression3 } from '../../../xpath/parse-expression3.js';
import { parseValueTemplate3 } from '../../../xpath/parse-value-template3.js';
import type { Syntax3 } from '../../../xpath/syntax3.js';
import type { Surroundings } from '../../checked/constructs.js';
import type { Level, TopLevel } from '../../load/v3/modules.js';
import type { StaticScope } from '../../load/v3/preprocess.js';
import { refuse } from '../../load/v3/refuse.js';
import type { ExpressionPlace, StaticEvaluator } from '../../load/v3/static-evaluator.js';
import { attributeIn, type StyleElement, type StyleValue } from '../../load/v3/style-element.js';
import { booleanIn, splitKey } from '../../load/v3/values.js';
import type { CheckedElement } from './checked-element.js';
import { staticGlobals } from './detached-expressions.js';
import { checkElement } from './elements.js';
import { checkNames } from './expression-names.js';
import { DECLARATIONS } from './grammar/declarations.js';
import type { LinkedPackage } from './packages/linked-package.js';
import { ResultNames } from './result-names.js';
import { XPathSite } from './xpath.js';

/** The static variables and parameters of a package, as far as it has been loaded (XSLT 3.0 §9.6). */
export class StaticVariables implements StaticScope {
  /** The value of each declaration. */
  readonly declared = new Map<StyleElement, Sequence>();
  private readonly values = new Map<string, Sequence>();
  private readonly inForce = new Map<string, { readonly name: string; readonly level: Level }>();

  constructor(
    private readonly evaluator: StaticEvaluator,
    private readonly supplied: Readonly<Record<string, unknown>>,
    private readonly owner: LinkedPackage,
  ) {}

  test(written: StyleValue, surroundings: Surroundings): boolean {
    const site = new XPathSite(written, surroundings);
    const syntax = this.checked(parseExpression3(written.value, site), site);
    return this.evaluator.test(syntax, staticPlace(written, surroundings), this.values);
  }

  text(written: StyleValue, surroundings: Surroundings): string {
    const site = new XPathSite(written, surroundings);
    const parts = parseValueTemplate3(written.value, site);
    for (const part of parts) if (typeof part !== 'string') this.checked(part, site);
    return this.evaluator.text(parts, staticPlace(written, surroundings), this.values);
  }

  declare({ element: written, level }: TopLevel): void {
    if (written.name !== 'variable' && written.name !== 'param') return;
    const flag = attributeIn(written.attributes, 'static');
    if (flag === undefined || !booleanIn(flag)) return;
    const element = checkElement(written, DECLARATIONS[written.name], '', new ResultNames([]));
    const key = element.key('name')!;
    const earlier = this.inForce.get(key);
    // A level that has no precedence yet is this one, or imports it.
    if (earlier !== undefined && earlier.level !== level && earlier.level.precedence === undefined) return;
    const given = this.givenFor(element);
    const value = this.valueOf(element, given);
    if (earlier !== undefined && earlier.level !== level) {
      if (
        earlier.name !== element.name ||
        (given === undefined && !this.isSame(value, this.values.get(key)!, element))
      ) {
        const reason = `The static $${element.text('name')} differs from one that an import has declared before it`;
        refuse(element, 'XTSE3450', `${reason}. Put this declaration before the xsl:import`);
      }
    }
    this.declared.set(written, value);
    this.values.set(key, value);
    this.inForce.set(key, { name: element.name, level });
  }

  private checked(syntax: Syntax3, site: XPathSite): Syntax3 {
    checkNames(syntax, undefined, staticGlobals(this.values, this.owner), () => site);
    return syntax;
  }

  private givenFor(element: CheckedElement): Sequence | undefined {
    if (element.name !== 'param') return undefined;
    const [uri, local] = splitKey(element.key('name')!);
    const name = [element.key('name')!, `Q{${uri}}${local}`, `{${uri}}${local}`].find(
      (name) => Object.hasOwn(this.supplied, name) && this.supplied[name] !== undefined,
    );
    if (name === undefined) return undefined;
    try {
      return this.evaluator.parameter(this.supplied[name], local, element.sequenceType('as'));
    } catch (error) {
      throw error instanceof XsltViewError ? error.locate(placeOf(element.source)) : error;
    }
  }

  /** The default of a parameter must have its type even if it is not needed. Any other error in it counts only if it is. */
  private valueOf(element: CheckedElement, given: Sequence | undefined): Sequence {
    if (given !== undefined && !(element.has('select') && element.has('as'))) return given;
    try {
      const value = this.defaultOf(element);
      return given ?? value;
    } catch (error) {
      if (!(error instanceof XsltViewError) || element.name !== 'param') throw error;
      if (error.code !== 'XTTE0570') {
        if (given === undefined || !/^(FO|..DY|XTDE)/.test(error.code)) throw error;
        return given;
      }
      const reason = `The default of $${element.text('name')} does not fit its type. ${error.reason}`;
      refuse(element, given === undefined ? 'XTDE0050' : 'XTTE0590', reason);
    }
  }

  private defaultOf(element: CheckedElement): Sequence {
    const select = element.attribute('select');
    const as = element.sequenceType('as');
    if (select !== undefined) {
      const syntax = this.checked(element.expression('select')!, new XPathSite(select, element.surroundings));
      return this.evaluator.evaluate(syntax, staticPlace(select, element.surroundings), this.values, as);
    }
    if (element.flag('required') || (as !== undefined && !mayBeEmpty(as.occurs))) {
      refuse(
        element,
        element.flag('required') ? 'XTDE0050' : 'XTDE0700',
        `The static parameter $${element.text('name')} needs a value in the option "staticParams"`,
      );
    }
    return as === undefined ? '' : EMPTY;
  }

  private isSame(a: Sequence, b: Sequence, { source, surroundings }: CheckedElement): boolean {
    const written = { source, value: 'deep-equal($a, $b)' };
    const syntax = parseExpression3(written.value, new XPathSite(written, surroundings));
    return this.evaluator.test(syntax, staticPlace(written, surroundings), new Map(Object.entries({ a, b })));
  }
}

function staticPlace({ source }: StyleValue, surroundings: Surroundings): ExpressionPlace {
  return { source, surroundings: { ...surroundings, backwards: false, collation: CODEPOINT_COLLATION } };
}
