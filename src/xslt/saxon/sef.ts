import type { SpaceRule } from '../runtime/space-rules.js';
import { OWN } from './names.js';

/** A node of a compiled stylesheet (a Stylesheet Export File). It carries a checksum, so it is only ever read. */
export interface SefNode {
  /** The kind of node. */
  readonly N: string;
  /** Its children. */
  readonly C?: readonly SefNode[];
  readonly name?: string;
  readonly line?: string;
  readonly baseUri?: string;
  /** The value of a literal. */
  readonly val?: string;
  /** The value of an output property. */
  readonly value?: string;
  /** Import precedence. */
  readonly prec?: string;
  /** The declared type of a parameter. */
  readonly as?: string;
  /** The code point and the string of an entry in a character map. */
  readonly c?: string;
  readonly s?: string;
}

export interface Visit {
  readonly node: SefNode;
  readonly line: number;
  readonly baseUri?: string;
}

/** Every node, with the line and the base URI that it inherits. */
export function* visitAll(top: SefNode): Generator<Visit> {
  const pending: Visit[] = [{ node: top, line: 0 }];
  for (let visit = pending.pop(); visit !== undefined; visit = pending.pop()) {
    yield visit;
    for (const node of visit.node.C ?? []) {
      const line = node.line === undefined ? visit.line : Number(node.line);
      pending.push({ node, line, baseUri: node.baseUri ?? visit.baseUri });
    }
  }
}

/** The name of the standard function that a node calls or refers to. */
export function standardFunctionOf({ N, name }: SefNode): string | undefined {
  if (N === 'fn') return name;
  return /^Q\{http:\/\/www\.w3\.org\/2005\/xpath-functions\}(.*)/.exec(name ?? '')?.[1];
}

/**
 * A declaration that we carry out in place of SaxonJS. It goes through the compiler as a template rule in a mode of
 * its own, so that `use-when` and import precedence apply to it.
 */
export interface Note {
  readonly spaceRules?: SpaceRule[];
  readonly cdata?: { format: string; elements: string[] };
}

export const NOTE_MODE = `${OWN}notes`;
const NOTE_START = 'xslt-view-note:';

/** Text that is safe in a string literal, an attribute value template and a URI. */
export function encodeJson(value: unknown): string {
  return encodeURIComponent(JSON.stringify(value)).replaceAll("'", '%27');
}

export function noteLiteral(note: Note): string {
  return `'${NOTE_START}${encodeJson(note)}'`;
}

export function readNotes(sef: SefNode): (Note & { precedence: number; line: number })[] {
  const modes = (sef.C ?? []).flatMap((component) => component.C ?? []);
  const rules = modes.find(({ N, name }) => N === 'mode' && name === NOTE_MODE)?.C ?? [];
  return rules.flatMap((rule) =>
    [...visitAll(rule)]
      .filter(({ node }) => node.val?.startsWith(NOTE_START))
      .map(({ node }) => JSON.parse(decodeURIComponent(node.val!.slice(NOTE_START.length))) as Note)
      .map((note) => ({ ...note, precedence: Number(rule.prec), line: Number(rule.line) })),
  );
}
