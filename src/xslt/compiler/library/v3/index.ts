import { atomicNames, isAtomicName, XS } from '../../../types/atomic-types.js';
import { FN } from '../../../xpath/syntax3.js';
import type { Package } from '../../checked/package.js';
import { exsltFunctions } from '../v1/exslt.js';
import { environment } from './environment.js';
import { formatting } from './formatting.js';
import { forms, type FormSignature } from './forms.js';
import { numbersAndDates } from './numbers-and-dates.js';
import { serialize } from './serialize.js';
import type { Signature } from './signature.js';
import { structures } from './structures.js';
import { text } from './text.js';

export type AnySignature = Signature | FormSignature;

const FAMILIES: readonly (readonly AnySignature[])[] = [
  forms,
  environment,
  numbersAndDates,
  structures,
  text,
  formatting,
  serialize,
];

/** The types beside the atomic ones that have a constructor function. */
const OTHER_CONSTRUCTORS = ['numeric', 'error', 'NMTOKENS', 'IDREFS', 'ENTITIES'];

/** More than any built-in function takes, but for `concat`. */
export const MOST_ARGUMENTS = 12;

let table: Map<string, AnySignature[]> | undefined;

function signaturesByName(): ReadonlyMap<string, readonly AnySignature[]> {
  if (table !== undefined) return table;
  table = new Map();
  for (const signature of FAMILIES.flat()) {
    const [prefix, local] = signature.name.split(':');
    const key = `{${prefix === 'fn' ? FN : `${FN}/${prefix}`}}${local}`;
    table.set(key, [...(table.get(key) ?? []), signature]);
  }
  return table;
}

function takes({ name, params, required, focusDefault }: AnySignature, arity: number): boolean {
  const least = required ?? params.length - (focusDefault === undefined ? 0 : 1);
  return arity >= least && (arity <= params.length || name === 'fn:concat');
}

/** The function of `fn`, `math`, `map` or `array` with this expanded name and number of arguments. */
export function signatureOf(key: string, arity: number): AnySignature | undefined {
  return signaturesByName()
    .get(key)
    ?.find((signature) => takes(signature, arity));
}

/** The local name of the type that a function of this expanded name constructs. */
export function constructedType(key: string): string | undefined {
  if (!key.startsWith(`{${XS}}`)) return undefined;
  const local = key.slice(XS.length + 2);
  if (local === 'anyAtomicType' || local === 'NOTATION') return undefined;
  return isAtomicName(local) || OTHER_CONSTRUCTORS.includes(local) ? local : undefined;
}

/** The expanded names of the constructor functions. */
export function constructorNames(): string[] {
  return [...atomicNames(), ...OTHER_CONSTRUCTORS].map((local) => `{${XS}}${local}`).filter(constructedType);
}

/** Whether a function is built in or declared. The user's `functions` are not looked at. Any arity will do without one. */
export function isKnownFunction(key: string, arity: number | undefined, where: Package | undefined): boolean {
  if (arity === undefined) return knownFunctionNames(where).includes(key) || constructedType(key) !== undefined;
  if (where?.functions.has(`${key}#${arity}`) || signatureOf(key, arity) !== undefined) return true;
  const extension = exsltFunctions.get(key);
  if (extension === undefined) return arity === 1 && constructedType(key) !== undefined;
  return arity >= (extension.required ?? extension.params.length) && arity <= extension.params.length;
}

/** Expanded names, for a suggestion. */
export function knownFunctionNames(where: Package | undefined): string[] {
  const declared = [...(where?.functions.keys() ?? [])].map((key) => key.slice(0, key.lastIndexOf('#')));
  return [...signaturesByName().keys(), ...exsltFunctions.keys(), ...declared];
}
