import type { SpaceRule } from '../runtime/space-rules.js';
import { decodeJson, encodeJson } from './encoded-json.js';
import { OWN } from './names.js';
import { type SefNode, visitAll } from './sef.js';

/**
 * A declaration that we must know of as the stylesheet runs. It goes through the compiler as a template rule in a mode of
 * its own, so that `use-when` and import precedence apply to it.
 */
export interface Note {
  readonly spaceRules?: SpaceRule[];
  readonly cdata?: { format: string; elements: string[] };
  /** The name of one, as `Q{uri}local`. The compiled form does not tell it from other parameters. */
  readonly staticParameter?: string;
}

export const NOTE_MODE = `${OWN}notes`;
const NOTE_START = 'xslt-view-note:';

export function noteLiteral(note: Note): string {
  return `'${NOTE_START}${encodeJson(note)}'`;
}

export function readNotes(sef: SefNode): (Note & { precedence: number; line: number })[] {
  const modes = (sef.C ?? []).flatMap((component) => component.C ?? []);
  const rules = modes.find(({ N, name }) => N === 'mode' && name === NOTE_MODE)?.C ?? [];
  return rules.flatMap((rule) =>
    [...visitAll(rule)]
      .filter(({ node }) => node.val?.startsWith(NOTE_START))
      .map(({ node }) => decodeJson(node.val!.slice(NOTE_START.length)) as Note)
      .map((note) => ({ ...note, precedence: Number(rule.prec), line: Number(rule.line) })),
  );
}
