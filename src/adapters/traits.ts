// What an adapted node is and how it may be read, packed into one small integer to keep the node small.

/** The bits that hold one of the shapes below. */
export const SHAPE = 15;

/** Text. The subject is the value that it is made from. */
export const SCALAR = 0;
export const NIL = 1;
export const BEAN = 2;
/** The subject is an array or a `Sequence`. */
export const LIST = 3;
/** The subject is a `Sequence` of pairs. */
export const MAP = 4;
/** The subject is one pair. */
export const ENTRY = 5;
/** The subject is an array of DOM nodes. */
export const SPLICE = 6;
/** The children come from `buildChildAdapters`. */
export const CUSTOM = 7;
export const ROOT = 8;

/** A bean whose children can be made one by one, from their names. */
export const BY_NAME = 16;
/** A list or a map with one child for each member, so that they can be counted and made by position. */
export const BY_POSITION = 32;
/** The object is its own ancestor. */
export const CYCLE = 64;
/** The key is no XML name. */
export const ESCAPED = 128;
/** Another key of the same bean could have the same name. */
export const AMBIGUOUS = 256;
/** A member of a list or a map, or something below one. */
export const REPEATED = 512;
/** A `BY_NAME` bean that is `REPEATED` and that no option or adapter touches, until all its children are made: see `records.ts`. */
export const RECORD = 2048;
/** A `BY_POSITION` array that no option or adapter touches. A filter has one state for all its members. */
export const RECORDS = 4096;
/** An instance of a registered class. */
export const REGISTERED = 1024;
