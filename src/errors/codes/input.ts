/** Errors of reading XML, DTDs, JSON and files. */
export const inputCodes = {
  MALFORMED_XML: 'The text is not well-formed XML. The message gives the place, and what to write there.',
  MALFORMED_JSON: 'The text is neither JSON nor JSON Lines. The message gives the place.',
  WRONG_ENCODING:
    'The bytes are not in the encoding that is declared, or not UTF-8 where none is. Declare the right one.',
  UNKNOWN_ENCODING: 'No encoding has this name. Use UTF-8, or a name that `iconv-lite` knows.',
  UNDECLARED_ENTITY:
    'No DTD that was read declares this entity. Replace an HTML entity by its number, as in `&#160;` for `&nbsp;`.',
  EXTERNAL_ENTITY: 'The document needs an external entity, which is read only with `loadDtd`.',
  FILE_NOT_FOUND: 'There is no such file below `root`.',
  UNREADABLE_FILE: 'The name leads to a folder or a device, or to a file that the process may not read.',
  OUTSIDE_ROOT: 'The real path of a file is not below `root`, or leads through a dot file. Add its folder to `root`.',
  UNSUPPORTED_URI:
    'Only files are read, and nothing is fetched. Map the URI to a copy with `catalogs`, or supply it by `resolver`.',
  INVALID_INCLUDE:
    'An `xi:include` has wrong attributes or content, includes itself, or leaves no single root element.',
  NO_INCLUDE_TARGET: 'The `xpointer` of an `xi:include` finds nothing, and there is no `xi:fallback`.',
  RESOLVER_FAILED: 'The `resolver` threw, or gave something other than text, bytes, a node or `undefined`.',
  NO_STYLESHEET: 'The document has no `xml-stylesheet` instruction for XSLT, or no element with the id that one names.',
  NOT_A_DOCUMENT: '`transformToDocument` needs a result with one root element and no text outside it.',
} as const;
