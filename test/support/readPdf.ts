import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PDFiumLibrary } from '@hyzyla/pdfium';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';

const wasmBinary = readFileSync(
  createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm'),
);
prepareZXingModule({ overrides: { wasmBinary } });

/** The QR codes in a PNG, or in pixels. */
export async function codesInPicture(picture: Parameters<typeof readBarcodes>[0]) {
  return (await readBarcodes(picture, { formats: ['QRCode'] })).map(({ text }) => text);
}

/** A thermal label printer's resolution, in dots for each point. */
const scale = 203 / 72;
const millimetres = (points: number) => (points * 25.4) / 72;

/** Each page's size, its text without spaces, and the QR codes that can be read from its picture. `only` picks pages, from 0. */
export async function readPdf(bytes: Buffer, only?: number[]) {
  const library = await PDFiumLibrary.init();
  const pages = [];
  for (const page of (await library.loadDocument(bytes)).pages()) {
    if (only && !only.includes(page.number)) continue;
    const { originalWidth, originalHeight } = page.getOriginalSize();
    const text = page
      .getText()
      .replace(/\s/g, '')
      .replaceAll('\u0002', '-')
      .replaceAll('\ufffe', '-');
    const { data, width, height } = await page.render({ scale, render: 'bitmap' });

    const isBlack = (x: number, y: number) =>
      data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3).every((value) => value < 30);
    pages.push({
      width: millimetres(originalWidth),
      height: millimetres(originalHeight),
      text,
      codes: await codesInPicture({ data: new Uint8ClampedArray(data), width, height }),
      runsOffThePage: Array.from({ length: height }, (_, y) => y).some((y) =>
        [1, 3, 5, width - 6, width - 4, width - 2].some((x) => isBlack(x, y)),
      ),
    });
  }
  library.destroy();
  return pages;
}
