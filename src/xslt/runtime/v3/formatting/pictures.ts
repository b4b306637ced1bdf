import { raise, type W3cCode } from '../../../types/raise.js';
import { MAX_KEY_LENGTH } from '../../format/remember.js';

export type Reject = (reason: string) => never;

/** Makes the function that reports a fault in a picture. Within the length allowed, formatting needs no budget. */
export function rejecter(picture: string, code: W3cCode): Reject {
  const reject: Reject = (reason) =>
    raise(code, `The picture "${picture.length > 60 ? `${picture.slice(0, 60)}…` : picture}" ${reason}`);
  if (picture.length > MAX_KEY_LENGTH) reject(`is longer than ${MAX_KEY_LENGTH} characters`);
  return reject;
}
