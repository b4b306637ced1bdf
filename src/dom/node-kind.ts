/** The seven kinds of XPath node. The numbers are those of the DOM's `nodeType`. */
export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const PROCESSING_INSTRUCTION = 7;
export const COMMENT = 8;
export const DOCUMENT = 9;
export const NAMESPACE = 13;

export type NodeKind = 1 | 2 | 3 | 7 | 8 | 9 | 13;
