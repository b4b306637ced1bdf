import { fail } from '../errors/fail.js';

/** A property key, or an index into a list. */
export type Segment = string | number;

const SEGMENT =
  /(?:^|(?<!^)\.)([^.[\]]+)|\[(?:(\d+|\*)|("(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|'([^']*)')\]/uy;

/** The keys of a path such as `orders[0].id`. A `*` outside quotes is `undefined`. */
export function parsePath(path: string): (string | undefined)[] {
  const keys = [];
  SEGMENT.lastIndex = 0;
  do {
    const match = SEGMENT.exec(path);
    if (match === null) fail('INVALID_PATH', `"${path}" is no property path. Write one like user.name or orders[0].id`);
    const bare = match[1] ?? match[2];
    keys.push(bare === '*' ? undefined : (bare ?? match[4] ?? (JSON.parse(match[3]) as string)));
  } while (SEGMENT.lastIndex < path.length);
  return keys;
}

export function extendPath(path: string, key: Segment): string {
  if (typeof key === 'number' || /^$|[.[\]]/.test(key)) return `${path}[${JSON.stringify(key)}]`;
  return path === '' ? key : `${path}.${key}`;
}

/** A message shows only this many keys at each end of a long path. */
const SHOWN = 12;

export function formatPath(keys: readonly Segment[]): string {
  const join = (part: readonly Segment[]): string => part.reduce<string>(extendPath, '');
  return keys.length <= 2 * SHOWN ? join(keys) : `${join(keys.slice(0, SHOWN))}…${join(keys.slice(-SHOWN))}`;
}
