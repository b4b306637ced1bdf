// Whether what a declaration refers to exists, and whether its instructions stand where they may.
import { expandedName } from '../../../../dom/qname.js';
import type { XNode } from '../../../../dom/x-node.js';
import { XSLT } from '../../../stylesheet-nodes.js';
import type { Name } from '../../../xpath/syntax.js';
import type { Syntax3, ValueTemplate } from '../../../xpath/syntax3.js';
import type { Construct, Surroundings } from '../../checked/constructs.js';
import { refuse } from '../../load/v3/refuse.js';
import { ERRORS } from '../../load/v3/values.js';
import { suggest } from '../suggest.js';
import { checkCall, checkNextIteration } from './calls.js';
import { type CheckedAttribute, type CheckedElement, isNamed } from './checked-element.js';
import { checkNames, type Globals, isProvided, type Locals, mayBeMissing } from './expression-names.js';
import { arityOf, type Linked, type LinkedPackage } from './packages/linked-package.js';
import { XPathSite } from './xpath.js';

const ORIGINAL = `{${XSLT}}original`;
const ERROR_VARIABLES = ['code', 'description', 'value', 'module', 'line-number', 'column-number', 'additional'];
/** The last instruction in one of these is in a tail position if the element itself is (XSLT 3.0 §7.2). */
const PASS_TAIL = ['if', 'choose', 'when', 'otherwise', 'try', 'catch'];
const BRANCHES = ['when', 'otherwise', 'catch'];

export class ReferenceChecker implements Globals {
  private backwards = false;
  /** The XSLT elements around the one that is being checked. */
  private readonly ancestors: CheckedElement[] = [];

  constructor(
    private readonly declaration: CheckedElement,
    private readonly owner: LinkedPackage,
    private readonly overrides: boolean,
  ) {}

  hasVariable(key: string): boolean {
    if (key === ORIGINAL) return this.original('variable', 'param') !== undefined;
    const variable = this.owner.variables.get(key);
    return variable !== undefined && variable.element !== this.declaration;
  }

  variableKeys(): Iterable<string> {
    return this.owner.variables.keys();
  }

  hasFunction(name: Name, arity: number): boolean {
    const key = expandedName(name.uri, name.local);
    if (key === ORIGINAL) return arity === arityOf(this.declaration) && this.original('function') !== undefined;
    if (this.owner.functions.has(`${key}#${arity}`) || isProvided(name, arity, this.owner)) return true;
    // A declared function with the wrong number of arguments is a mistake, not one that is given later.
    const isDeclared = (): boolean => [...this.functionKeys()].some((each) => each.startsWith(`${key}#`));
    return mayBeMissing(name) && (this.backwards || (this.owner.assumesFunctions && !isDeclared()));
  }

  functionKeys(): Iterable<string> {
    return this.owner.functions.keys();
  }

  /** `loop` is the `xsl:iterate` in whose body the construct has a tail position. */
  check(construct: Construct, locals?: Locals, loop?: CheckedElement): void {
    const { source, surroundings } = construct;
    if (construct.type === 'xsl') this.element(construct as CheckedElement, locals, loop);
    else if (construct.type === 'text') this.expressions(construct.value, source, surroundings, locals);
    else if (construct.type === 'literal-element') {
      for (const { value, source } of construct.attributes) this.expressions(value, source, surroundings, locals);
      this.attributeSets(construct.attributeSets, construct);
      this.children(construct.children, locals, undefined);
    }
  }

  private element(element: CheckedElement, locals: Locals | undefined, loop: CheckedElement | undefined): void {
    const { name } = element;
    if (name === 'catch') for (const local of ERROR_VARIABLES) locals = { key: `{${ERRORS}}${local}`, outer: locals };
    const outside = locals;
    if (name === 'accumulator-rule') locals = { key: 'value', outer: locals };
    for (const attribute of element.attributes) {
      this.attribute(attribute, element, attribute.name === 'match' ? outside : locals);
    }
    if (name === 'call-template') checkCall(element, this.calledBy(element));
    else if (name === 'break' || name === 'next-iteration') this.loopEnd(element, loop);
    else if (name === 'func:result') this.functionResult(element);
    else if (name === 'apply-imports' && this.overrides && this.declaration.has('match')) {
      refuse(element, 'XTSE3460', 'Inside xsl:override, use xsl:next-match instead of xsl:apply-imports');
    }
    this.ancestors.push(element);
    this.children(element.children, locals, name === 'iterate' ? element : PASS_TAIL.includes(name) ? loop : undefined);
    this.ancestors.pop();
  }

  private children(children: readonly Construct[], outer: Locals | undefined, loop: CheckedElement | undefined): void {
    let locals = outer;
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      const name = child.type === 'xsl' ? child.name : '';
      const isLast = i === children.length - 1 || BRANCHES.includes(name) || isNamed(children[i + 1], 'catch');
      this.check(child, name === 'catch' ? outer : locals, isLast ? loop : undefined);
      if (name === 'variable' || name === 'param')
        locals = { key: (child as CheckedElement).key('name')!, outer: locals };
    }
  }

  private attribute(attribute: CheckedAttribute, element: CheckedElement, locals: Locals | undefined): void {
    const { syntax, parsed, source, value } = attribute;
    if (syntax === 'expression' || syntax === 'pattern') {
      this.expressions([parsed as Syntax3], source, element.surroundings, locals, value);
    } else if (typeof syntax === 'object' && 'template' in syntax) {
      this.expressions(parsed as ValueTemplate, source, element.surroundings, locals, value);
    } else if (syntax === 'attribute-sets') this.attributeSets(parsed as string[], attribute);
    else if (syntax === 'accumulators') {
      const unknown = (parsed as string[]).find((key) => key !== '#all' && !this.owner.accumulators.has(key));
      if (unknown !== undefined) refuse(attribute, 'XTSE3300', `There is no accumulator "${unknown}"`);
      const twice = (parsed as string[]).find((key, i, keys) => keys.indexOf(key) < i);
      if (twice !== undefined) refuse(attribute, 'XTSE3300', `${attribute.name} names "${twice}" twice`);
    } else if (attribute.name === 'use-character-maps') {
      const unknown = (parsed as string[]).find((key) => !this.owner.characterMaps.has(key));
      if (unknown !== undefined) refuse(attribute, 'XTSE1590', `There is no character map "${unknown}"`);
    }
  }

  private expressions(parts: ValueTemplate, source: XNode, at: Surroundings, locals?: Locals, value?: string): void {
    this.backwards = at.backwards;
    for (const part of parts) {
      if (typeof part === 'string') continue;
      checkNames(part, locals, this, () => new XPathSite({ source, value: value ?? source.stringValue() }, at));
    }
  }

  private attributeSets(keys: readonly string[], place: { source: XNode }): void {
    const known = this.owner.attributeSets;
    for (const key of keys) {
      if (key === ORIGINAL ? this.original('attribute-set') : known.has(key)) continue;
      refuse(place, 'XTSE0710', `There is no attribute set "${key}"${suggest(key, known.keys())}`);
    }
  }

  private calledBy(call: CheckedElement): CheckedElement {
    const key = call.key('name')!;
    const { templates } = this.owner;
    const template = key === ORIGINAL ? this.original('template') : templates.get(key);
    if (template !== undefined) return template.element;
    const reason = `There is no template named "${call.text('name')}"${suggest(key, templates.keys())}`;
    refuse(call.attribute('name')!, 'XTSE0650', reason);
  }

  /** What `xsl:original` means, if the declaration has one of these names. */
  private original(...names: string[]): Linked | undefined {
    const original = names.includes(this.declaration.name) ? this.owner.originals.get(this.declaration) : undefined;
    if (original?.visibility !== 'abstract') return original;
    refuse(this.declaration, 'XTSE3075', 'xsl:original cannot be used, since what this overrides is abstract');
  }

  private loopEnd(element: CheckedElement, loop: CheckedElement | undefined): void {
    if (loop === undefined) {
      const isInside = this.ancestors.some(({ name }) => name === 'iterate');
      const reason = `xsl:${element.name} must be the last thing that the body of an xsl:iterate does`;
      refuse(element, isInside ? 'XTSE3120' : 'XTSE0010', reason);
    }
    checkNextIteration(element, loop);
  }

  private functionResult(element: CheckedElement): void {
    if (this.declaration.name !== 'func:function')
      refuse(element, 'XTSE0010', 'func:result must stand in func:function');
    const around = this.ancestors.find(({ name }) => ['variable', 'param', 'func:result'].includes(name));
    if (around !== undefined)
      refuse(element, 'XTSE0010', `func:result cannot stand in ${around.source.qname().lexical}`);
  }
}
