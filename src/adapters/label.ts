import { intern, QName } from '../dom/qname.js';
import { safeName } from '../proxy/xml-safe.js';
import { AMBIGUOUS, ESCAPED } from './traits.js';

/** What follows from a property key. */
export interface Label {
  readonly key: string;
  readonly qname: QName;
  /** `ESCAPED` and `AMBIGUOUS`. With neither, the key is the name, and no other key has that name. */
  readonly traits: number;
  /** The key in a bean's memo. An odd one is marked, so that it can pass neither for a name nor for a note. */
  readonly memoKey: string;
  /** Whether `recordSlot` may list an object's keys to find this one: not once it has met very many that way. */
  scannable: boolean;
}

/** Keys can be data, such as the ids in a dictionary, so the table is bounded. */
const MAX_LABELS = 4096;
const MAX_KEY_LENGTH = 256;
const labels = new Map<string, Label>();

/** Recent labels by the length and first character of their key, which is twice as quick as the map. */
const recent = new Array<Label>(1024).fill(addLabel('item'));

export function labelOf(key: string): Label {
  const place = ((key.length << 6) ^ key.charCodeAt(0)) & 1023;
  const label = recent[place];
  return label.key === key ? label : (recent[place] = labels.get(key) ?? addLabel(key));
}

function addLabel(key: string): Label {
  const name = safeName(key);
  const traits = name !== key ? ESCAPED | AMBIGUOUS : /^_$|_x[\dA-F]{4,6}_/.test(key) ? AMBIGUOUS : 0;
  const qname = new QName(name);
  const label = {
    key: intern(key),
    qname,
    traits,
    memoKey: traits === 0 ? qname.key : ` ${key}`,
    scannable: traits === 0,
  };
  if (labels.size >= MAX_LABELS) labels.clear();
  if (key.length <= MAX_KEY_LENGTH) labels.set(key, label);
  return label;
}
