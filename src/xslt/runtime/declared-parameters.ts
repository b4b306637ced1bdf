import { XNode } from '../../dom/x-node.js';
import { fail } from '../../errors/fail.js';
import type { DeclaredFunction } from '../options.js';
import { parseNumber, toText } from './values.js';

const DECLARATION = /^(string|number|boolean|date|node|any)(\?|\[\])?$/;
const TRUTHS: Readonly<Record<string, boolean>> = { true: true, false: false, 1: true, 0: false };

/** A date, or an instant. A time without a zone would be read in that of the machine. */
const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+]\d\d:\d\d))?$/;

function readDate(text: string): Date | undefined {
  const day = text.slice(0, 10);
  // JavaScript takes 30 February for a day in March.
  const exists = ISO_DATE.test(text) && !Number.isNaN(Date.parse(text)) && new Date(day).toJSON().startsWith(day);
  return exists ? new Date(text) : undefined;
}

/** Each gives `undefined` for a text that is no such value. */
const READERS: Readonly<Record<string, (text: string) => unknown>> = {
  number: (text) => (Number.isNaN(parseNumber(text)) ? undefined : parseNumber(text)),
  boolean: (text) => (Object.hasOwn(TRUTHS, text) ? TRUTHS[text] : undefined),
  date: readDate,
};

export function isDeclared(value: unknown): value is DeclaredFunction {
  return typeof value === 'object' && typeof (value as DeclaredFunction | null)?.call === 'function';
}

/** The type of each parameter, and its mark: `?` if it is optional, and `[]` if it is a list. */
export function parametersOf(name: string, { params }: DeclaredFunction): { type: string; mark?: string }[] {
  const refuse = (): never =>
    fail(
      'INVALID_ARGUMENT',
      `The params of ${name}() must be an array of string, number, boolean, date, node and any, each with an optional ? or [], not ${JSON.stringify(params)}`,
    );
  return (Array.isArray(params) ? params : refuse()).map((declaration) => {
    const [, type, mark] = DECLARATION.exec(declaration) ?? refuse();
    return { type, mark };
  });
}

/** The text of a node or an atomic value. A map or an array has none. */
function textOf(item: unknown): string | undefined {
  if (item instanceof XNode) return item.stringValue();
  return typeof item === 'object' ? undefined : typeof item === 'number' ? toText(item) : String(item);
}

function convertItem(item: unknown, type: string): unknown {
  if (type === 'any') return item;
  if (type === 'node') return item instanceof XNode ? item : undefined;
  if (type === 'number' && typeof item === 'number') return Number.isNaN(item) ? undefined : item;
  const text = textOf(item);
  return text === undefined || type === 'string' ? text : READERS[type](text.trim());
}

/**
 * Converts arguments, as an undeclared function would get them, to the declared types. Unlike XPath 1.0, it takes
 * neither a missing value nor a wrong one for `NaN`, since the declaration is there to show such mistakes.
 */
export function convertArguments(name: string, declared: DeclaredFunction, args: readonly unknown[]): unknown[] {
  const parameters = parametersOf(name, declared);
  if (args.length > parameters.length) {
    fail('TYPE_MISMATCH', `${name}() is given ${args.length} arguments, but declares ${parameters.length}`);
  }
  return parameters.map(({ type, mark }, i) => {
    const refuse = (found: string): never =>
      fail('TYPE_MISMATCH', `Argument ${i + 1} of ${name}() is declared as ${declared.params[i]}, but is ${found}`);
    const convert = (item: unknown): unknown =>
      convertItem(item, type) ?? refuse(JSON.stringify(textOf(item)?.slice(0, 40)) ?? 'a map or an array');
    if (type === 'any' && mark !== '[]' && i < args.length) return args[i];
    const items = i < args.length ? [args[i]].flat() : [];
    if (mark === '[]') return items.map(convert);
    if (items.length > 1) refuse(`${items.length} items`);
    // A model's null is an element without text.
    const isEmpty = items.length === 0 || (mark === '?' && type in READERS && textOf(items[0]) === '');
    if (isEmpty) return mark === '?' ? undefined : refuse('missing or empty');
    return convert(items[0]);
  });
}
