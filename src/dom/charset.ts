/** An encoding that output can be written in. */
export interface Charset {
  /** Matches, with the flags `gu`, each character that may be missing; none is if this is left out. */
  readonly doubtful?: RegExp;
  has(character: string): boolean;
  /** `text` holds only characters that the encoding has. UTF-16 gets a byte order mark. */
  encode(text: string): Uint8Array;
}
