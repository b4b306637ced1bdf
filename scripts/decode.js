import { isUtf8 } from 'node:buffer';

/** The text of a processor's output. The stylesheets that we compare on write UTF-8 or ISO-8859-1. */
export const decode = (bytes) => Buffer.from(bytes).toString(isUtf8(bytes) ? 'utf8' : 'latin1');
