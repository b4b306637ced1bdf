import { ELEMENT } from '../../../dom/node-kind.js';
import { XML_NAMESPACE } from '../../../dom/qname.js';
import { splitAtSpace } from '../../../dom/white-space.js';
import type { XNode } from '../../../dom/x-node.js';
import { fail } from '../../../errors/fail.js';
import { absoluteUri, displayName } from '../uris.js';

const CATALOG = 'urn:oasis:names:tc:entity:xmlns:xml:catalog';

/** What an entry is compared with. */
export type Subject = 'uri' | 'system' | 'public';
type Action = 'exact' | 'rewrite' | 'suffix' | 'delegate' | 'next';

export interface Entry {
  readonly subject: Subject | undefined;
  readonly action: Action;
  /** The name, or its start or its end, in normal form. */
  readonly match: string;
  /** An absolute URI: of a file, of the start of some files, or of another catalog. */
  readonly target: string;
  /** Whether an entry for a public identifier counts though there is a system identifier too. */
  readonly prefersPublic: boolean;
}

/** The elements of OASIS XML Catalogs 1.1 §6.5, with the attributes that hold the match and the target. */
const ELEMENTS: Record<string, [subject: Subject | undefined, action: Action, match: string, target: string]> = {
  uri: ['uri', 'exact', 'name', 'uri'],
  rewriteURI: ['uri', 'rewrite', 'uriStartString', 'rewritePrefix'],
  uriSuffix: ['uri', 'suffix', 'uriSuffix', 'uri'],
  delegateURI: ['uri', 'delegate', 'uriStartString', 'catalog'],
  system: ['system', 'exact', 'systemId', 'uri'],
  rewriteSystem: ['system', 'rewrite', 'systemIdStartString', 'rewritePrefix'],
  systemSuffix: ['system', 'suffix', 'systemIdSuffix', 'uri'],
  delegateSystem: ['system', 'delegate', 'systemIdStartString', 'catalog'],
  public: ['public', 'exact', 'publicId', 'uri'],
  delegatePublic: ['public', 'delegate', 'publicIdStartString', 'catalog'],
  nextCatalog: [undefined, 'next', 'catalog', 'catalog'],
};

/** §6.2 and §6.3. */
export function normalForm(subject: Subject | undefined, name: string): string {
  if (subject === 'public') return splitAtSpace(name).join(' ');
  return name.replace(/[^!-~]+|["<>\\^`{|}]/g, (text) =>
    Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

/** The entries of a parsed catalog, in their order. One that lacks an attribute is passed over. */
export function entriesOf(root: XNode, uri: string): Entry[] {
  const top = root.kids().find((child) => child.kind === ELEMENT)!;
  if (top.nameKey !== `{${CATALOG}}catalog`) {
    fail('INVALID_ARGUMENT', `A catalog must start with <catalog xmlns="${CATALOG}">`, { file: displayName(uri) });
  }
  const entries: Entry[] = [];
  const read = (element: XNode, outerBase: string, prefersPublic: boolean): void => {
    if (element.kind !== ELEMENT || element.qname().uri !== CATALOG) return;
    const { local } = element.qname();
    const ownBase = element.attributeText(`@{${XML_NAMESPACE}}base`);
    const base = ownBase === undefined ? outerBase : absoluteUri(ownBase, outerBase);
    if (!Object.hasOwn(ELEMENTS, local)) {
      const prefer = element.attributeText('@prefer');
      for (const child of element.kids()) read(child, base, prefer === undefined ? prefersPublic : prefer === 'public');
      return;
    }
    const [subject, action, ...names] = ELEMENTS[local];
    const [match, target] = names.map((name) => element.attributeText(`@${name}`));
    if (match === undefined || target === undefined) return;
    entries.push({
      subject,
      action,
      match: normalForm(subject, match),
      target: absoluteUri(target, base),
      prefersPublic,
    });
  };
  read(top, uri, true);
  return entries;
}
