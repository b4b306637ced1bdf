import { QName } from '../dom/qname.js';
import { safeName } from '../proxy/xml-safe.js';
import { AMBIGUOUS, ESCAPED } from './traits.js';

/** What follows from a property key. */
export interface Label {
  readonly qname: QName;
  /** `ESCAPED` and `AMBIGUOUS`. With neither, the key is the name, and no other key has that name. */
  readonly traits: number;
  /** The key in a bean's memo. An odd one is marked, so that it can pass neither for a name nor for a note. */
  readonly memoKey: string;
  /** Set once the key has been looked for in an object with very many. */
  crowded: boolean;
}

/** Keys can be data, such as the ids in a dictionary, so the table is bounded. */
const MAX_LABELS = 4096;
const MAX_KEY_LENGTH = 256;
const labels = new Map<string, Label>();

export function labelOf(key: string): Label {
  return labels.get(key) ?? addLabel(key);
}

function addLabel(key: string): Label {
  const name = safeName(key);
  const traits = name !== key ? ESCAPED | AMBIGUOUS : /^_$|_x[\dA-F]{4,6}_/.test(key) ? AMBIGUOUS : 0;
  const qname = new QName(name);
  const label = { qname, traits, memoKey: traits === 0 ? qname.key : ` ${key}`, crowded: false };
  if (labels.size >= MAX_LABELS) labels.clear();
  if (key.length <= MAX_KEY_LENGTH) labels.set(key, label);
  return label;
}
