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

interface Visit {
  readonly node: SefNode;
  readonly line: number;
  readonly baseUri?: string;
}

/** Every node, with the line and the base URI that it inherits. */
export function* visitAll(top: SefNode): Generator<Visit> {
  const pending: Visit[] = [{ node: top, line: Number(top.line ?? 0) }];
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
