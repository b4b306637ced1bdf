import type { Charset } from '../../dom/charset.js';

const TO_JIS = '\x1B$B';
const TO_ASCII = '\x1B(B';

/**
 * The encoding of Japanese mail, which `iconv-lite` lacks. It has the two-byte characters of EUC-JP without their
 * high bits, between escape sequences (RFC 1468).
 */
export function iso2022jp(eucJp: Charset): Charset {
  return {
    // With an escape or a shift, data could make a reader take the markup after it for Japanese.
    // eslint-disable-next-line no-control-regex
    doubtful: /[^\0-\x0D\x10-\x1A\x1C-\x7F]/gu,
    has(character) {
      const [first] = eucJp.encode(character);
      return character.charCodeAt(0) > 0x7f ? eucJp.has(character) && first > 0xa0 : !/[^\t\n\r -~]/.test(character);
    },
    encode(text) {
      const withoutHighBits = (run: string): string => String(Buffer.from(run, 'latin1').map((byte) => byte & 0x7f));
      const euc = Buffer.from(eucJp.encode(text)).toString('latin1');
      return Buffer.from(
        euc.replace(/[\xA1-\xFE]+/g, (run) => TO_JIS + withoutHighBits(run) + TO_ASCII),
        'latin1',
      );
    },
  };
}
