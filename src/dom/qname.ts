export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

const NAME_START =
  'A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';

/** The source of a pattern for a name without a colon (Namespaces in XML §3). It needs the `u` flag. */
export const NCNAME = `[${NAME_START}][\\u0300-\\u036F${NAME_START}\\-.0-9\\u00B7\\u203F\\u2040]*`;

const WHOLE_NCNAME = new RegExp(`^${NCNAME}$`, 'u');

export function isNcName(text: string): boolean {
  return WHOLE_NCNAME.test(text);
}

/** Returns `[prefix, local]`, or `undefined` if the text is no qualified name. */
export function splitQName(text: string): [prefix: string, local: string] | undefined {
  const colon = text.indexOf(':');
  const prefix = colon < 0 ? '' : text.slice(0, colon);
  const local = text.slice(colon + 1);
  return isNcName(local) && (colon < 0 || isNcName(prefix)) ? [prefix, local] : undefined;
}

/** An expanded name as one string: `local`, or `{uri}local`. */
export function expandedName(uri: string, local: string): string {
  return uri === '' ? local : `{${uri}}${local}`;
}

/** V8 keeps one copy of each property name, and compares such strings by address. */
export function intern(text: string): string {
  return Object.keys({ __proto__: null, [text]: 0 })[0];
}

/** The name of an element, an attribute or a processing instruction. No namespace and no prefix are `''`. */
export class QName {
  /** As written: `prefix:local`. */
  readonly lexical: string;
  /** The `nameKey` of an element of this name. */
  readonly key: string;
  /** The `nameKey` of an attribute of this name. */
  readonly attributeKey: string;
  #markup: unknown = undefined;

  constructor(
    readonly local: string,
    readonly uri = '',
    readonly prefix = '',
  ) {
    this.lexical = prefix === '' ? local : `${prefix}:${local}`;
    this.key = intern(expandedName(uri, local));
    this.attributeKey = intern(`@${this.key}`);
  }

  /** What the markup writer has worked out about this name. It stays writable if a user freezes a tree. */
  get markup(): unknown {
    return this.#markup;
  }

  set markup(markup: unknown) {
    this.#markup = markup;
  }
}

export const NO_NAME = new QName('');
