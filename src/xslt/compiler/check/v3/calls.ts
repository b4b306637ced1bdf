// Whether the parameters that an instruction passes fit those that are declared.
import { refuse } from '../../load/v3/refuse.js';
import { suggest } from '../suggest.js';
import type { CheckedElement } from './checked-element.js';

function direct(element: CheckedElement, name: 'param' | 'with-param'): CheckedElement[] {
  return element.all(name).filter((param) => !param.flag('tunnel'));
}

function checkDeclared(given: CheckedElement[], params: CheckedElement[], code: `XTSE${string}`, whose: string): void {
  const keys = params.map((param) => param.key('name')!);
  const unknown = given.find((each) => !keys.includes(each.key('name')!));
  if (unknown === undefined) return;
  refuse(unknown, code, `${whose} has no parameter "${unknown.text('name')}"${suggest(unknown.key('name')!, keys)}`);
}

export function checkCall(call: CheckedElement, template: CheckedElement): void {
  const [given, params] = [direct(call, 'with-param'), direct(template, 'param')];
  const whose = `The template "${call.text('name')}"`;
  if (!call.surroundings.backwards) checkDeclared(given, params, 'XTSE0680', whose);
  for (const param of params) {
    if (param.flag('required') && !given.some((each) => each.key('name') === param.key('name'))) {
      refuse(call, 'XTSE0690', `${whose} needs the parameter "${param.text('name')}". Pass it with xsl:with-param`);
    }
  }
}

export function checkNextIteration(instruction: CheckedElement, loop: CheckedElement): void {
  const given = instruction.all('with-param');
  const tunnel = given.find((each) => each.flag('tunnel'));
  if (tunnel !== undefined) refuse(tunnel, 'XTSE0020', 'xsl:next-iteration takes no tunnel parameters');
  checkDeclared(given, loop.all('param'), 'XTSE3130', 'This xsl:iterate');
}
