// A worker that decodes barcodes. It replies to each image with the texts found in it.
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';

// By default, the library would fetch its WebAssembly from a CDN.
prepareZXingModule({ overrides: { locateFile: () => wasmUrl } });

// Leaves out retail formats, so that a bottle in someone's hand is not read as a ticket.
const formats = ['QRCode', 'Code128', 'Code39', 'PDF417', 'Aztec', 'DataMatrix'] as const;

onmessage = async ({ data }: MessageEvent<ImageData>) => {
  const options = { formats: [...formats], maxNumberOfSymbols: 1 };
  const found = await readBarcodes(data, options).catch(() => []);
  postMessage(found.map(({ text }) => text));
};
