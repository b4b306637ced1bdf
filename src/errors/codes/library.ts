/** Errors of EXSLT and the formatting functions. */
export const libraryCodes = {
  INVALID_PICTURE: 'The pattern given to `format-number` or `date:format-date` is malformed. The message says where.',
  INVALID_REGEXP: 'The pattern or the flags given to a `regexp:` function are not those of a JavaScript expression.',
  INVALID_VALUE:
    'A function such as `view:date` or `view:money` is given a value, a style or a currency that it cannot read. The message says what it needs.',
} as const;
