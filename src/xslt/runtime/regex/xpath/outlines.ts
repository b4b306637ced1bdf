// The outline of a set of characters is enough to prove that two sets have nothing in common. It has a bit for each
// ASCII character in the set, one that says that there may be others, and one for the end of the text.
import type { Range } from './ranges.js';

export const ASCII = 0xffffffff_ffffffff_ffffffff_ffffffffn;
export const BEYOND_ASCII = 0x1_00000000_00000000_00000000_00000000n;
export const END_OF_TEXT = 0x2_00000000_00000000_00000000_00000000n;
export const ANYTHING = 0x3_ffffffff_ffffffff_ffffffff_ffffffffn;

export function outlineOfRange([from, to]: Range): bigint {
  return (2n << BigInt(Math.min(to, 128))) - (1n << BigInt(Math.min(from, 128)));
}

const properties = /* @__PURE__ */ new Map<string, bigint>();

/** `source` names a general category, of which there are few. */
export function outlineOfProperty(source: string): bigint {
  let outline = properties.get(source);
  if (outline === undefined) {
    const property = new RegExp(source, 'u');
    outline = BEYOND_ASCII;
    for (let code = 0; code < 128; code++) if (property.test(String.fromCharCode(code))) outline |= 1n << BigInt(code);
    properties.set(source, outline);
  }
  return outline;
}
