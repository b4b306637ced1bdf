// A sequence constructor is lowered in one of two ways, as its consumer needs: to write to a receiver, or as a value.
import { mayBeEmpty, type SequenceType } from '../../../../types/sequence-type.js';
import type { Construct, XslElement } from '../../../checked/constructs.js';
import { ABSENT, block, declare, invoke, RENDER } from '../../../ir/build-sequences.js';
import type { Expression } from '../../../ir/expression.js';
import type { Body } from '../../../ir/instruction.js';
import { lowerExpression } from '../expressions/index.js';
import { at, type Scope } from '../scope.js';
import { after, sequenceOf } from '../values/combine.js';
import { fromItems } from '../values/forms.js';
import { EMPTY_VALUE, type Typed, untypedValue } from '../values/typed.js';
import { choiceAsValue } from './control.js';
import { withConditionalContent } from './conditional-content.js';
import { lowerInstruction, VALUE_INSTRUCTIONS } from './index.js';
import { textOfConstruct } from './text.js';
import { declareVariable } from './variables.js';
import { inTurn, silent, type Written } from './written.js';

export const isNamed = (construct: Construct, ...names: string[]): construct is XslElement & { readonly type: 'xsl' } =>
  construct.type === 'xsl' && names.includes(construct.name);

/** The children of an element that have one of these names. */
export function childrenNamed({ children }: XslElement, ...names: string[]): XslElement[] {
  return children.filter((child): child is XslElement => isNamed(child, ...names));
}

/** The children that are its sequence constructor. */
export function contentOf({ children }: XslElement): readonly Construct[] {
  return children.filter(
    (child) => !isNamed(child, 'param', 'context-item', 'sort', 'on-completion', 'catch', 'with-param'),
  );
}

const hasConditionalContent = (children: readonly Construct[]): boolean =>
  children.some((child) => isNamed(child, 'on-empty', 'on-non-empty'));

export function lowerBody(children: readonly Construct[], scope: Scope): Written {
  if (hasConditionalContent(children)) return withConditionalContent(children, scope);
  const parts: Written[] = [];
  for (const child of children) {
    if (isNamed(child, 'variable')) {
      const [body, inner] = declareVariable(child, scope);
      parts.push(silent(body));
      scope = inner;
    } else parts.push(lowerInstruction(child, at(scope, child)));
  }
  return inTurn(parts);
}

/** Runs a body with a writer of its own, and gives what `finish` makes of that writer. */
export function writtenTo(
  writer: Expression,
  body: Body,
  { source }: Scope,
  finish: (writer: Expression) => Expression,
): Expression {
  const [declaration, name] = declare('out', source, writer);
  return block(
    [{ ...declaration, isCertain: true } as Body[number], { type: 'into', source, writer: name, body }],
    finish(name),
  );
}

export function baseUriOf({ components, surroundings }: Scope): string | undefined {
  return components.shownUri(surroundings.baseUri);
}

/** What is written, as a value. */
export function collected({ body, type }: Written, scope: Scope): Typed {
  if (body.length === 0) return EMPTY_VALUE;
  const isFinal = !scope.isTemporary && scope.state.output !== ABSENT;
  const writer = invoke('openSequence', 'item', [RENDER, baseUriOf(scope), isFinal]);
  return fromItems(
    writtenTo(writer, body, scope, (out) => invoke('closeSequence', 'items', [out])),
    type,
  );
}

const SILENT = ['message', 'assert'];

/** Whether an instruction gives its items more cheaply than a writer could gather them. */
function givesValue(construct: Construct, atomizes: boolean): boolean {
  if (construct.type !== 'xsl') return construct.type === 'text' && atomizes;
  const { name, children } = construct;
  if (name === 'value-of' || name === 'number') return atomizes;
  if (!['choose', 'when', 'otherwise', 'if'].includes(name)) return Object.hasOwn(VALUE_INSTRUCTIONS, name);
  return children.some((child) => givesValue(child, atomizes));
}

function valueOf(construct: Construct, scope: Scope, atomizes: boolean): Typed {
  if (construct.type !== 'xsl' || isNamed(construct, 'value-of', 'number'))
    return untypedValue(textOfConstruct(construct, scope));
  const { name } = construct as XslElement;
  return name === 'if' || name === 'choose'
    ? choiceAsValue(construct, scope, atomizes)
    : VALUE_INSTRUCTIONS[name](construct, scope, atomizes);
}

/** `atomizes` says that the value will be atomized, so that text needs no node. */
export function lowerValue(children: readonly Construct[], outer: Scope, atomizes = false): Typed {
  const scope = outer.mergesText ? { ...outer, mergesText: false } : outer;
  if (hasConditionalContent(children)) return collected(lowerBody(children, scope), scope);
  const values: Typed[] = [];
  let run: Construct[] = [];
  const endRun = (): void => {
    if (run.length > 0) values.push(collected(lowerBody(run, scope), scope));
    run = [];
  };
  for (const [i, child] of children.entries()) {
    if (isNamed(child, 'variable') || (isNamed(child, ...SILENT) && run.length === 0)) {
      const rest = children.slice(i + 1);
      if (!rest.some((each) => givesValue(each, atomizes)) && rest.length > 0) {
        run.push(child, ...rest);
        break;
      }
      endRun();
      const [body, inner] =
        child.name === 'variable' ? declareVariable(child, scope) : [lowerBody([child], scope).body, scope];
      values.push(after(body, lowerValue(rest, inner, atomizes)));
      break;
    }
    if (givesValue(child, atomizes)) {
      endRun();
      values.push(placed(valueOf(child, at(scope, child), atomizes), child));
    } else run.push(child);
  }
  endRun();
  return sequenceOf(values);
}

/** A value whose errors point to the instruction that it comes from. */
function placed(value: Typed, { source }: Construct): Typed {
  return value.ir.type === 'literal' || value === EMPTY_VALUE ? value : after([{ type: 'place', source }], value);
}

/** The value of the attribute `select` or, without it, of the content. */
export function selectOrContent(element: XslElement, scope: Scope, atomizes = false): Typed {
  const select = element.expression('select');
  return select === undefined ? lowerValue(contentOf(element), scope, atomizes) : lowerExpression(select, scope);
}

export const atomizesTo = (type: SequenceType | undefined): boolean => type?.item.type === 'atomic';
export const allowsEmpty = (type: SequenceType | undefined): boolean => type === undefined || mayBeEmpty(type.occurs);
