import { type Expression, typeOf } from '../../ir/expression.js';
import type { Body } from '../../ir/instruction.js';
import type { SequenceExpression, SequenceForm } from '../../ir/sequence-forms.js';
import { type Code, js, UNDEFINED } from '../code.js';
import { firstOf } from '../expressions/candidates.js';
import { keptBy } from '../expressions/kept.js';
import { inSomeTurn } from '../expressions/logic.js';
import { firstNode } from '../expressions/node-sets.js';
import { emitNodeTest } from '../expressions/node-tests.js';
import { asBoolean, emitValue } from '../expressions/values.js';
import { emitBodyTo } from '../instructions/index.js';
import { Output } from '../output.js';
import { onCurrent, type Site } from '../site.js';
import { emitFixed } from './fixed.js';
import { emitEach, emitLoop, itemCandidates } from './loops.js';
import { emitRoutineCall, routineReference } from './routines.js';
import { emitAtoms, emitJoinedAtoms, emitRunningSum, emitTotal } from './atoms.js';

export function emitSequenceValue(expression: SequenceExpression, at: Site): Code {
  const { f } = at;
  const valueOf = (part: Expression): Code => emitValue(part, at);
  switch (expression.type) {
    case 'fixed':
      return emitFixed(expression.fixed, f);
    case 'once': {
      const { value } = expression;
      return f.batch.constant(
        value.type === 'sequence' ? f.call('flatItems', js`[${value.parts.map(valueOf)}]`) : valueOf(value),
        'value',
      );
    }
    case 'known':
      return valueOf(expression.value);
    case 'invoke': {
      const sum = emitRunningSum(expression, at);
      if (sum !== undefined) return sum;
      const args = expression.args.map(valueOf);
      while (args.at(-1) === UNDEFINED) args.pop();
      return expression.name === 'isDefined' ? js`(${args[0]} !== undefined)` : f.call(expression.name, ...args);
    }
    case 'list':
      return js`[${inOrder(expression.parts, at)}]`;
    case 'sequence':
      return expression.parts.length === 0
        ? f.batch.runtime('EMPTY')
        : f.call('joinedItems', js`c`, js`[${inOrder(expression.parts, at)}]`);
    case 'range':
      return f.call('rangeItems', js`c`, valueOf(expression.from), valueOf(expression.to));
    case 'block':
      emitSilently(expression.body, at);
      return valueOf(expression.value);
    case 'conditional':
      return emitConditional(expression, at);
    case 'each':
      return emitEach(expression, at);
    case 'some':
      return inSomeTurn(f, (turn) => emitLoop(expression.loop, at, (inner) => turn(asBoolean(expression.test, inner))));
    case 'attempt':
      return emitAttempt(expression, at);
    case 'remembered':
      return keptBy(valueOf(expression.key), at, (once) => emitValue(expression.value, once));
    case 'focus-item':
      return expression.which === 'context' ? at.node : at.current;
    case 'focus':
      return emitValue(expression.value, focusedSite(expression, at));
    case 'passes':
      return js`(${emitNodeTest('self', expression.test, js`${at.node}?`)})`;
    case 'one':
      return f.call('listOfItem', valueOf(expression.node));
    case 'first':
      return typeOf(expression.items) === 'node-set'
        ? firstNode(expression.items, at)
        : firstOf(f, itemCandidates(expression.items, at));
    case 'atoms':
      return emitAtoms(expression.nodes, at);
    case 'joined-atoms':
      return emitJoinedAtoms(expression, at, false);
    case 'total':
      return emitTotal(expression.nodes, at);
    case 'atom-text':
      return f.call('atomText', valueOf(expression.atom));
    case 'lambda':
      return emitLambda(expression, at);
    case 'routine-call':
      return emitRoutineCall(expression, at);
    case 'global': {
      const { slot, name, routine } = expression;
      return js`(c.values[${slot}] ?? ${f.call('globalValue', js`c`, slot, name, routineReference(routine, f))})`;
    }
    case 'state':
      return js`c[${expression.field}]`;
  }
}

export function focusedSite({ item, position, size }: SequenceForm<'focus'>, at: Site): Site {
  const [node, place, count] = [item, position, size].map((part) => at.f.constant(emitValue(part, at), 'focus'));
  return onCurrent(at.f, node, place, count, at.repeated);
}

/** A part that needs statements must not run before the parts to its left, which may have effects too. */
function inOrder(parts: readonly Expression[], at: Site): Code[] {
  return parts.map((part, i) =>
    i === parts.length - 1 ? emitValue(part, at) : at.f.constant(emitValue(part, at), 'part'),
  );
}

export function emitSilently(body: Body, at: Site): void {
  emitBodyTo(new Output(at.f, { name: UNDEFINED }), body, at);
}

function emitConditional({ test, then, otherwise }: SequenceForm<'conditional'>, at: Site): Code {
  const { f } = at;
  const holds = asBoolean(test, at);
  const branches = [then, otherwise].map((branch) => f.aside(() => emitValue(branch, at)));
  if (branches.every(([, statements]) => statements.length === 0))
    return js`(${holds} ? ${branches[0][0]} : ${branches[1][0]})`;
  const result = f.variable(UNDEFINED, 'value');
  branches.forEach(([value, statements], i) =>
    f.block(i === 0 ? js`if (${holds})` : js`else`, () => {
      f.insert(statements);
      f.line(js`${result} = ${value};`);
    }),
  );
  return result;
}

function emitAttempt({ value, error, handler }: SequenceForm<'attempt'>, at: Site): Code {
  const { f } = at;
  const result = f.variable(UNDEFINED, 'value');
  const thrown = f.name('thrown');
  f.block(js`try`, () => f.line(js`${result} = ${emitValue(value, at)};`));
  f.block(js`catch (${thrown})`, () => {
    f.variables.set(error, f.constant(f.call('caughtError', js`c`, thrown, ...(f.traced ? [js`at`] : [])), 'error'));
    f.line(js`${result} = ${emitValue(handler, at)};`);
  });
  return result;
}

/** A closure cannot yield, even inside a function that does. */
function emitLambda({ params, value }: SequenceForm<'lambda'>, at: Site): Code {
  const { f } = at;
  const { deep, mayLeave } = f;
  const name = f.name('of');
  for (const param of params) f.variables.set(param, f.name(param.name));
  f.deep = f.mayLeave = false;
  f.block(js`const ${name} = (${params.map((param) => f.variables.get(param))}) =>`, () => {
    f.loops++;
    f.tick();
    f.line(js`return ${emitValue(value, { ...at, repeated: true })};`);
  });
  // The next statement may start with a parenthesis.
  f.line(js`;`);
  Object.assign(f, { deep, mayLeave });
  return name;
}
