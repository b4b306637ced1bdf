import type { RawName } from '../name-table.js';

interface AttributeDefault {
  readonly name: RawName;
  readonly value: string;
}

/** What the DTD says about the attributes of one element. */
export interface AttributeList {
  /** By the attribute's name as written. `IDREF` stands for `IDREFS` too, and `token` for every other type. */
  readonly types: Map<string, 'CDATA' | 'ID' | 'IDREF' | 'token'>;
  readonly defaults: AttributeDefault[];
}

/** What a DTD changes in a tree, beside entities. Nothing is validated, so content models are not kept. */
export interface Dtd {
  /** By the element's name as written. */
  readonly attributeLists: Map<string, AttributeList>;
  /** The names, as written, of the elements that may hold elements but no text. */
  readonly elementOnly: Set<string>;
  /** Absolute URIs by entity name. */
  readonly unparsedEntities: Map<string, string>;
  readonly publicIds: Map<string, string>;
}
