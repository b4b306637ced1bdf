// Whether a call of a stylesheet's function may show in more than its result. If not, and the result is atomic, the
// optimiser may use one result for several calls, or make a call ahead of time to build an index.
import { expandedName } from '../../../../../dom/qname.js';
import { operandsOf } from '../../../../xpath/operands.js';
import { FN, type Syntax3 } from '../../../../xpath/syntax3.js';
import type { Construct, XslElement } from '../../../checked/constructs.js';
import type { Package } from '../../../checked/package.js';
import { exsltFunctions } from '../../../library/v1/exslt.js';
import { constructedType, signatureOf } from '../../../library/v3/index.js';

/** These write a message, or run code that is not known here. */
const INSTRUCTIONS = new Set(['message', 'assert', 'apply-templates', 'evaluate']);
/** Likewise, and `generate-id` turns the identity of a new node into a string. */
const FUNCTIONS = new Set(['trace', 'transform', 'function-lookup', 'generate-id']);

/** What one function or named template does itself. */
interface Conduct {
  hasEffect: boolean;
  readonly callees: Set<XslElement>;
}

const conducts = new WeakMap<XslElement, Conduct>();
const answers = new WeakMap<XslElement, boolean>();

function noteExpression(syntax: Syntax3 | string, within: Package, conduct: Conduct): void {
  if (typeof syntax === 'string') return;
  for (const operand of operandsOf(syntax)) noteExpression(operand, within, conduct);
  if (syntax.type !== 'call' && syntax.type !== 'function-reference') return;
  const { uri, local } = syntax.name;
  const [key, arity] = [expandedName(uri, local), syntax.type === 'call' ? syntax.args.length : syntax.arity];
  const declared = within.functions.get(`${key}#${arity}`);
  if (declared !== undefined) conduct.callees.add(declared.element);
  else if (uri === FN) conduct.hasEffect ||= FUNCTIONS.has(local);
  else if (signatureOf(key, arity) === undefined && constructedType(key) === undefined) {
    // A function of the application may do anything.
    const extension = exsltFunctions.get(key);
    conduct.hasEffect ||= extension === undefined || extension.impure === true;
  }
}

function noteConstruct(construct: Construct, conduct: Conduct): void {
  if (construct.type === 'error') return;
  const within = construct.surroundings.package;
  const note = (syntax: Syntax3 | string): void => noteExpression(syntax, within, conduct);
  if (construct.type === 'text') return construct.value.forEach(note);
  for (const child of construct.children) noteConstruct(child, conduct);
  if (construct.type === 'literal-element') return construct.attributes.forEach(({ value }) => value.forEach(note));
  construct.expressions().forEach(note);
  conduct.hasEffect ||= INSTRUCTIONS.has(construct.name);
  if (construct.name !== 'call-template') return;
  const callee = within.templates.get(construct.key('name')!);
  if (callee === undefined) conduct.hasEffect = true;
  else conduct.callees.add(callee.element);
}

function conductOf(declaration: XslElement): Conduct {
  let conduct = conducts.get(declaration);
  if (conduct === undefined) {
    conducts.set(declaration, (conduct = { hasEffect: false, callees: new Set() }));
    noteConstruct(declaration, conduct);
  }
  return conduct;
}

function reachesEffect(declaration: XslElement): boolean {
  const reached = new Set([declaration]);
  for (const each of reached) {
    const { hasEffect, callees } = conductOf(each);
    if (hasEffect) return true;
    for (const callee of callees) reached.add(callee);
  }
  return false;
}

export function hasSideEffects(declaration: XslElement): boolean {
  if (!answers.has(declaration)) answers.set(declaration, reachesEffect(declaration));
  return answers.get(declaration)!;
}
