import { PDFiumLibrary } from '@hyzyla/pdfium';
import wasmUrl from '@hyzyla/pdfium/pdfium.wasm?url';

const library = PDFiumLibrary.init({ wasmUrl });

/** A PDF's first page in black and white: rows of whole bytes, eight dots to each, and 1 for black. */
export async function rasterise(
  pdf: Uint8Array,
  width: number,
  height: number,
): Promise<Uint8Array> {
  const document = await (await library).loadDocument(pdf);
  try {
    const { data } = await document.getPage(0).render({ width, height, render: 'bitmap' });
    const rowBytes = Math.ceil(width / 8);
    const dots = new Uint8Array(rowBytes * height);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const at = (y * width + x) * 4;
        // A plain threshold, since dithering would fray text and QR codes. Green counts double, as in luminance.
        const brightness = (data[at] ?? 0) + 2 * (data[at + 1] ?? 0) + (data[at + 2] ?? 0);
        const byte = y * rowBytes + (x >> 3);
        if (brightness < 4 * 128) dots[byte] = (dots[byte] ?? 0) | (0x80 >> (x & 7));
      }
    }
    return dots;
  } finally {
    document.destroy();
  }
}
