import { fail } from '../../../errors/fail.js';

/** Far above any real pattern. Within it, formatting one value is quick and small, and needs no budget. */
const MAX_LENGTH = 1000;

export function failPicture(picture: string, reason: string): never {
  const shown = picture.length > 60 ? `${picture.slice(0, 60)}…` : picture;
  fail('INVALID_PICTURE', `The format "${shown}" ${reason}`);
}

export function checkPictureLength(picture: string): void {
  if (picture.length > MAX_LENGTH) failPicture(picture, `is longer than ${MAX_LENGTH} characters`);
}
