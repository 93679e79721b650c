// What label printers make of the bytes that they are sent.
import { readBarcodes } from 'zxing-wasm/reader';
import { ready } from 'zpl-renderer-js';
import './readPdf';

const millimetres = (dots: number, dpi: number) => (dots * 25.4) / dpi;

/** The label's size in millimetres, and its code: the text, how it is turned, and where its middle is. */
async function describe(
  picture: Parameters<typeof readBarcodes>[0],
  width: number,
  height: number,
  dpi: number,
) {
  const [found] = await readBarcodes(picture, { formats: ['QRCode'] });
  const { topLeft: a, bottomRight: b } = found?.position ?? {
    topLeft: { x: 0, y: 0 },
    bottomRight: { x: 0, y: 0 },
  };
  return {
    picture,
    width: millimetres(width, dpi),
    height: millimetres(height, dpi),
    code: found?.text,
    isMirrored: found?.isMirrored,
    rotation: (((Math.round((found?.rotation ?? 0) / 90) * 90) % 360) + 360) % 360,
    codeAt: { x: millimetres((a.x + b.x) / 2, dpi), y: millimetres((a.y + b.y) / 2, dpi) },
    codeSide: millimetres(Math.abs(a.x - b.x), dpi),
  };
}

export type Label = Awaited<ReturnType<typeof describe>>;

/** Through a renderer of ZPL that owes nothing to Foyer. */
export async function labelFromZpl(zpl: string, dpi: number) {
  const width = Number(/\^PW(\d+)/.exec(zpl)![1]);
  // CUPS's driver leaves the label's length to the printer, so it is that of the picture.
  const [, bytes, rowBytes] = /~DG[^,]+,(\d+),(\d+)/.exec(zpl) ?? [];
  const height = Number(/\^LL(\d+)/.exec(zpl)?.[1] ?? Number(bytes) / Number(rowBytes));
  const perMillimetre = Math.round(dpi / 25.4);
  const { api } = await ready;
  const png = await api.zplToBase64Async(
    zpl,
    width / perMillimetre,
    height / perMillimetre,
    perMillimetre,
  );
  return describe(Buffer.from(png, 'base64'), width, height, dpi);
}

function labelFromRows(rows: number[][], dpi: number) {
  const [width, height] = [Math.max(...rows.map((row) => row.length)), rows.length];
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  rows.forEach((row, y) =>
    row.forEach((dot, x) => dot && data.fill(0, (y * width + x) * 4, (y * width + x) * 4 + 3)),
  );
  return describe({ data, width, height }, width, height, dpi);
}

const bitsOf = (bytes: Iterable<number>) =>
  [...bytes].flatMap((byte) => [7, 6, 5, 4, 3, 2, 1, 0].map((bit) => (byte >> bit) & 1));

/** By the LabelWriter's technical reference. */
export function labelFromDymo(bytes: Buffer) {
  const rows: number[][] = [];
  const argumentCounts = { B: 1, D: 1, L: 2, Q: 2, f: 2, q: 1 };
  let [rowBytes, indent] = [56, 0];
  for (let at = 0; at < bytes.length;) {
    const byte = bytes[at++];
    const margin = Array(indent * 8).fill(0);
    if (byte === 0x16) rows.push([...margin, ...bitsOf(bytes.subarray(at, (at += rowBytes)))]);
    else if (byte === 0x17) {
      const row: number[] = [];
      for (; row.length < rowBytes * 8; at++)
        row.push(...Array((bytes[at]! & 0x7f) + 1).fill(bytes[at]! >> 7));
      rows.push([...margin, ...row]);
    } else if (byte === 0x1b && bytes[at] !== 0x1b) {
      const command = String.fromCharCode(bytes[at++]!);
      if (command === 'D') rowBytes = bytes[at]!;
      if (command === 'B') indent = bytes[at]!;
      if (command === 'f') rows.push(...Array(bytes[at + 1]).fill([]));
      at += argumentCounts[command] ?? 0;
    }
  }
  return labelFromRows(rows, 300);
}

function unpacked(bytes: Buffer) {
  const row: number[] = [];
  for (let at = 0; at < bytes.length;) {
    const count = bytes.readInt8(at++);
    row.push(
      ...(count < 0 ? Array(1 - count).fill(bytes[at++]) : bytes.subarray(at, (at += count + 1))),
    );
  }
  return row;
}

/** By Brother's raster command reference. The head's first dot is on the right. */
export function labelFromBrother(bytes: Buffer) {
  const rows: number[][] = [];
  const argumentCounts = { z: 10, d: 2 };
  let isPacked = false;
  for (let at = 0; at < bytes.length;) {
    const command = String.fromCharCode(bytes[at++]!);
    if (command === '\x1b' && bytes[at++] === 0x69)
      at += 1 + (argumentCounts[String.fromCharCode(bytes[at]!)] ?? 1);
    else if (command === 'M') isPacked = bytes[at++] === 2;
    else if (command === 'Z') rows.push([]);
    else if (command === 'g') {
      const content = bytes.subarray(at + 2, (at += 2 + bytes[at + 1]!));
      const row = bitsOf(isPacked ? unpacked(content) : content);
      rows.push([...row, ...Array(720 - row.length).fill(0)].reverse());
    }
  }
  return labelFromRows(rows, 300);
}
