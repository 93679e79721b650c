// Reads tickets' codes from pictures, off the page's thread. It answers each with the texts that it found.
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';

// Left to itself, the library would fetch this file from a CDN.
prepareZXingModule({ overrides: { locateFile: () => wasmUrl } });

// Not the codes of goods, such as on a bottle that someone holds.
const formats = ['QRCode', 'Code128', 'Code39', 'PDF417', 'Aztec', 'DataMatrix'] as const;

onmessage = async ({ data }: MessageEvent<ImageData>) => {
  const options = { formats: [...formats], maxNumberOfSymbols: 1 };
  const found = await readBarcodes(data, options).catch(() => []);
  postMessage(found.map(({ text }) => text));
};
