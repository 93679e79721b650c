import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { prepareZXingModule, writeBarcode, type WriterOptions } from 'zxing-wasm/writer';

const wasmBinary = readFileSync(
  createRequire(import.meta.url).resolve('zxing-wasm/writer/zxing_writer.wasm'),
);
prepareZXingModule({ overrides: { wasmBinary } });

const [width, height] = [640, 480];

async function frameOf(code: string, format: WriterOptions['format']) {
  const { symbol } = await writeBarcode(code, { format });
  const cell = Math.floor(
    Math.min(520 / symbol.width, symbol.height > 1 ? 360 / symbol.height : 99),
  );
  const cellHeight = symbol.height > 1 ? cell : 160;
  const brightness = Uint8Array.from({ length: width * height }, (_, at) => {
    const [x, y] = [
      Math.floor(((at % width) - 60) / cell),
      Math.floor((at / width - 60) / cellHeight),
    ];
    const isInside = x >= 0 && x < symbol.width && y >= 0 && y < symbol.height;
    return isInside && symbol.data[y * symbol.width + x] === 0 ? 30 : 220;
  });
  return Buffer.concat([
    Buffer.from('FRAME\n'),
    brightness,
    Buffer.alloc((width * height) / 2, 128),
  ]);
}

/** A film in the Y4M format, which Chromium's fake camera plays in a loop. It shows each code for a second. */
export async function filmOf(
  ...codes: (string | [code: string, format: WriterOptions['format']])[]
) {
  const frames = [];
  for (const code of codes) {
    const frame = await (typeof code === 'string' ? frameOf(code, 'QRCode') : frameOf(...code));
    frames.push(...Array(5).fill(frame));
  }
  return Buffer.concat([
    Buffer.from(`YUV4MPEG2 W${width} H${height} F5:1 Ip A1:1 C420\n`),
    ...frames,
  ]);
}
