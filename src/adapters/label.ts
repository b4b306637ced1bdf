import { intern, QName } from '../dom/qname.js';
import { safeName } from '../proxy/xml-safe.js';
import { AMBIGUOUS, ESCAPED } from './traits.js';

/** What is derived from a property key. It must depend on nothing else, since all engines share the labels. */
export class Label {
  /** The name of the element. */
  readonly name: string;
  /** `ESCAPED` and `AMBIGUOUS`. With neither, the key is the name, and no other key has that name. */
  readonly traits: number;
  /** The key in a bean's memo. An unusual key gets a marker, so that it cannot be mistaken for a name or for a note. */
  readonly memoKey: string;
  /** The key in quotes, with its colon, once JSON has needed it. */
  jsonKey: string | undefined = undefined;
  private qualified: QName | undefined = undefined;

  constructor(readonly key: string) {
    this.name = safeName(key);
    this.traits = this.name !== key ? ESCAPED | AMBIGUOUS : /^_$|_x[\dA-F]{4,6}_/.test(key) ? AMBIGUOUS : 0;
    this.memoKey = this.traits === 0 ? key : ` ${key}`;
  }

  get qname(): QName {
    return (this.qualified ??= new QName(this.name));
  }
}

/** Keys can be data, such as the ids in a dictionary, so the table is bounded. */
const MAX_LABELS = 4096;
const MAX_KEY_LENGTH = 256;
const labels = new Map<string, Label>();

/** Recent labels by the length and first character of their key, which is twice as quick as the map. */
const recent = new Array<Label>(1024).fill(new Label('item'));

export function labelOf(key: string): Label {
  const place = ((key.length << 6) ^ key.charCodeAt(0)) & 1023;
  const label = recent[place];
  return label.key === key ? label : findLabel(key, place);
}

function findLabel(key: string, place: number): Label {
  if (key.length > MAX_KEY_LENGTH) return new Label(key);
  let label = labels.get(key);
  if (label === undefined) {
    if (labels.size >= MAX_LABELS) labels.clear();
    label = new Label(intern(key));
    labels.set(label.key, label);
  }
  return (recent[place] = label);
}

/** The property keys that could give this element name: the name itself, and the key that is escaped to it. */
export function keysNamed(name: string): string[] {
  const unescaped = name.replace(/^_$|_x((?:0[\dA-F]|10)?[\dA-F]{4})_/g, (_, digits?: string) =>
    digits === undefined ? '' : String.fromCodePoint(parseInt(digits, 16)),
  );
  return [...new Set([name, unescaped])].filter((key) => labelOf(key).name === name);
}
