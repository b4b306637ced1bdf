import { execFileSync } from 'node:child_process';
import { crc32, deflateSync } from 'node:zlib';

const read = (program, args, input) => execFileSync(program, args, { input, encoding: 'utf8' });

export const textOfPdf = (bytes) => read('pdftotext', ['-', '-'], bytes).replace(/\s+/g, ' ').trim();

export const textOfRtf = (bytes) => read('unrtf', ['--text'], bytes);

export const infoOfPdf = (bytes) => read('pdfinfo', ['-'], bytes);

/** The widths of the images in a PDF, in pixels. */
export const imageWidths = (bytes) =>
  [...read('pdfimages', ['-list', '-'], bytes).matchAll(/ image +(\d+)/g)].map(([, width]) => Number(width));

/** A black image, which its width tells from the others. */
export function png(width) {
  const word = (value) => Buffer.from(new Uint32Array([value]).buffer).reverse();
  const chunk = (type, ...data) => {
    const body = Buffer.concat([Buffer.from(type), ...data]);
    return Buffer.concat([word(body.length - 4), body, word(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', word(width), word(10), Buffer.from([8, 0, 0, 0, 0])),
    chunk('IDAT', deflateSync(Buffer.alloc((width + 1) * 10))),
    chunk('IEND'),
  ]);
}

export const fo = (content) => `<fo:root xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <fo:layout-master-set><fo:simple-page-master master-name="a"><fo:region-body/></fo:simple-page-master></fo:layout-master-set>
  <fo:page-sequence master-reference="a"><fo:flow flow-name="xsl-region-body"><fo:block>${content}</fo:block></fo:flow></fo:page-sequence>
</fo:root>`;
