import type { SefNode } from '../sef.js';

/** The part of SaxonJS that is used. It ships no types. */
export interface SaxonApi {
  transform(options: TransformOptions): { principalResult: unknown };
  getPlatform(): Platform;
  XPath: { evaluate(expression: string, context: object): unknown };
  XError: new (message: string, code: string) => Error;
  XdmAttributeNode: new (name: object, value: string, element: object) => object;
  XS: { QName: { fromParts(prefix: string, uri: string, local: string): object } };
}

/** The undocumented object through which SaxonJS reaches its host. */
export interface Platform {
  createDocument(): Document;
  parseXmlFromString(text: string): Node;
  resolveUri(href: string, base: string): string;
  readFile(uri: string): string;
  getStdOut(): { write(text: string): void; end(): void };
  saxonPrint(text: string): void;
}

export interface TransformOptions {
  stylesheetInternal: SefNode;
  sourceNode?: object;
  initialTemplate?: string;
  initialMode?: string;
  destination: 'stdout' | 'document';
  baseOutputURI: string;
  stylesheetParams: Record<string, unknown>;
  outputProperties: Record<string, unknown>;
  nonInteractive: boolean;
  deliverMessage(message: Node): void;
  deliverResultDocument(uri: URL): { destination: 'serialized' | 'document'; save(uri: URL, result: unknown): void };
}

/** What SaxonJS adds to the errors that it throws. */
export interface SaxonError extends Error {
  code?: string;
  xsltLineNr?: string;
}
