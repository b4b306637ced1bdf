/** Below U+00A0 no form changes a character, and below U+0300 composing changes none. Asking ICU costs far more. */
export function inNormalForm(text: string, form = 'NFC'): string {
  return (form === 'NFC' ? /[^\0-\u02ff]/ : /[^\0-\x9f]/).test(text) ? text.normalize(form) : text;
}
