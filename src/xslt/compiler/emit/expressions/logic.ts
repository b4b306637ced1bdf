import { type Code, FALSE, joinCode, js, TRUE } from '../code.js';
import type { FunctionBuilder } from '../function-builder.js';

type Test = () => Code;

export function allOf(f: FunctionBuilder, tests: readonly Test[]): Code {
  return shortCircuit(f, tests, true);
}

export function anyOf(f: FunctionBuilder, tests: readonly Test[]): Code {
  return shortCircuit(f, tests, false);
}

/** A test that needs statements gets a block, which is entered only while the result is undecided. */
function shortCircuit(f: FunctionBuilder, tests: readonly Test[], open: boolean): Code {
  const neutral = open ? TRUE : FALSE;
  let operands: Code[] = [];
  const soFar = (): Code => {
    if (operands.length < 2) return operands[0] ?? neutral;
    return js`(${joinCode(operands, open ? js` && ` : js` || `)})`;
  };
  for (const test of tests) {
    const [value, statements] = operands.length === 0 ? [test(), []] : f.aside(test);
    if (statements.length > 0) {
      const answer = f.variable(soFar(), 'holds');
      f.block(open ? js`if (${answer})` : js`if (!${answer})`, () => {
        f.insert(statements);
        f.line(js`${answer} = ${value};`);
      });
      operands = [answer];
    } else if (value !== neutral) operands.push(value);
  }
  return soFar();
}

/** Whether the test holds in any turn of a loop. The loop ends at the first in which it does. */
export function inSomeTurn(f: FunctionBuilder, loop: (turn: (holds: Code) => void) => void): Code {
  const found = f.variable(false, 'found');
  f.breakable((leave) => loop((holds) => f.line(js`if (${holds}) { ${found} = true; ${leave} }`)));
  return found;
}

/** Writes the statements under a condition, if there is one. */
export function onlyIf(f: FunctionBuilder, condition: Code, fill: () => void): void {
  if (condition === TRUE) fill();
  else f.block(js`if (${condition})`, fill);
}
