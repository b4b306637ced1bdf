import type { Callee } from '../../ir/callee.js';
import { dynamicFunctions } from './dynamic.js';
import { exsltFunctions } from './exslt.js';
import { fromSignature } from './signature.js';
import { xpathFunctions } from './xpath.js';
import { xsltFunctions } from './xslt.js';

let table: Map<string, Callee> | undefined;

/** By expanded name. It is made on first use, so that loading the package does not wait for it. */
function functionTable(): ReadonlyMap<string, Callee> {
  if (table === undefined) {
    table = new Map(Object.entries({ ...xpathFunctions(), ...xsltFunctions() }));
    for (const [name, callee] of Object.entries(dynamicFunctions()))
      table.set(`{http://exslt.org/dynamic}${name}`, callee);
    for (const [name, signature] of exsltFunctions) table.set(name, fromSignature(signature));
  }
  return table;
}

export function builtInFunction(name: string): Callee | undefined {
  return functionTable().get(name);
}

export function builtInNames(): Iterable<string> {
  return functionTable().keys();
}
