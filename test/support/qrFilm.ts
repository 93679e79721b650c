import { encode } from 'uqr';

/** One frame of a film in the Y4M format, which Chromium's fake camera plays in a loop. */
export function filmOf(code: string) {
  const [width, height, cell] = [640, 480, 10];
  const { data } = encode(code, { border: 0 });
  const brightness = Uint8Array.from({ length: width * height }, (_, at) =>
    data[Math.floor((at / width - 100) / cell)]?.[Math.floor(((at % width) - 180) / cell)]
      ? 30
      : 220,
  );
  const header = `YUV4MPEG2 W${width} H${height} F10:1 Ip A1:1 C420\nFRAME\n`;
  return Buffer.concat([Buffer.from(header), brightness, Buffer.alloc((width * height) / 2, 128)]);
}
