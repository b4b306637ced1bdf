import type { Render3 } from './render.js';
import { documentAt } from './structures/documents.js';
import { type GivenParameters, readParameterDocument } from './write/parameter-document.js';

/** Reads a document of serialization parameters. It stands apart, so that a module without one does not bundle it. */
export const parametersAt = (c: Render3, uri: string): GivenParameters =>
  readParameterDocument(documentAt(c, uri, undefined));
