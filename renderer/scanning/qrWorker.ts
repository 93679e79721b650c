// Reads QR codes from pictures, off the page's thread. It answers each with the texts that it found.
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';

// Left to itself, the library would fetch this file from a CDN.
prepareZXingModule({ overrides: { locateFile: () => wasmUrl } });

onmessage = async ({ data }: MessageEvent<ImageData>) => {
  const found = await readBarcodes(data, { formats: ['QRCode'], maxNumberOfSymbols: 1 }).catch(
    () => [],
  );
  postMessage(found.map(({ text }) => text));
};
