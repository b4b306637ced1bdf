/** The attributes of `xsl:output` (XSLT 1.0 §16). */
export interface OutputSettings {
  /** Without it, the first element decides between `html` and `xml`. */
  method?: 'xml' | 'html' | 'text';
  version?: string;
  encoding?: string;
  omitXmlDeclaration?: boolean;
  standalone?: boolean;
  doctypePublic?: string;
  doctypeSystem?: string;
  /** Expanded names. */
  cdataSectionElements?: readonly string[];
  indent?: boolean;
  mediaType?: string;
}

/** A page as text, with what a server needs to label it. Every character of `text` exists in `encoding`. */
export interface Serialized {
  text: string;
  /** The method that was used, declared or not. */
  method: string;
  encoding: string;
  /** @internal It counts only if its `text` is still that of the page. */
  joined?: Joined;
}

/** A long text with the pieces that it was joined from: see `encode-page.ts`. */
export interface Joined {
  readonly text: string;
  readonly pieces: readonly string[];
}

/** The methods for which generated code can have its markup ready. Only XSLT 3.0 knows `xhtml`. */
export type Prepared = 'xml' | 'html' | 'xhtml';
