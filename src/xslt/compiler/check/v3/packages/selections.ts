// Which components an `xsl:expose` or an `xsl:accept` is about (XSLT 3.0 §3.5.3.1).
import { splitAtSpace } from '../../../../../dom/white-space.js';
import { refuse } from '../../../load/v3/refuse.js';
import { splitKey } from '../../../load/v3/values.js';
import type { CheckedElement } from '../checked-element.js';
import { type NameTest, parseNameTest, precisionOf } from '../name-tests.js';
import type { Kind, Visibility } from './linked-package.js';

/** One token of the attribute `names`. */
export interface Selection {
  readonly element: CheckedElement;
  readonly token: string;
  readonly kind: Kind | '*';
  readonly test: NameTest;
  readonly arity: string | undefined;
  readonly isWildcard: boolean;
  readonly visibility: Visibility;
}

/** A later one wins over an earlier one. */
export function selectionsOf(elements: readonly CheckedElement[]): Selection[] {
  const selections = elements.flatMap((element) => {
    const names = element.attribute('names')!;
    const kind = element.text('component') as Kind | '*';
    return splitAtSpace(names.value).map((token): Selection => {
      const [, name, arity] = /^(.*?)(?:#(\d+))?$/.exec(token)!;
      const test = parseNameTest(name, names, element.surroundings.namespaces);
      const isWildcard = precisionOf(test) < 2;
      if (kind === '*' && !isWildcard) {
        refuse(
          names,
          element.name === 'expose' ? 'XTSE3022' : 'XTSE3032',
          'With component="*", names must be wildcards',
        );
      }
      if (arity !== undefined && (kind !== 'function' || isWildcard)) {
        refuse(names, 'XTSE0020', `"${token}" has a number of arguments, which only the name of a function can have`);
      }
      return { element, token, kind, test, arity, isWildcard, visibility: element.text('visibility') as Visibility };
    });
  });
  return selections.sort((a, b) => precisionOf(a.test) - precisionOf(b.test));
}

/** For a message about a token that selects nothing. */
export function describeSelection({ kind, token, arity }: Selection): string {
  const cure = kind === 'function' && arity === undefined ? `. Add the number of arguments, as in ${token}#1` : '';
  return `${kind} "${token}"${cure}`;
}

export function selects({ kind: wanted, test, arity, isWildcard }: Selection, kind: Kind, key: string): boolean {
  const [uri, name] = splitKey(key);
  const [local, count] = name.split('#');
  if (key === '' || (wanted !== '*' && wanted !== kind)) return false;
  // A function is picked by a wildcard, or by its name and arity together (erratum E36).
  if (kind === 'function' && !isWildcard && Number(arity) !== Number(count)) return false;
  return (test[0] ?? uri) === uri && (test[1] ?? local) === local;
}

/** Whether a component that has the visibility `from` may be given the other. */
export function mayBecome(from: Visibility, to: Visibility): boolean {
  if (from === to || to === 'hidden') return true;
  return from === 'public' ? to !== 'abstract' : from === 'final' && to === 'private';
}
