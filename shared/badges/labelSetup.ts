import { z } from 'zod';

export const rotations = [0, 90, 180, 270] as const;
export type Rotation = (typeof rotations)[number];

export const resolutions = [203, 300, 600] as const;
export const maxOffsetMm = 20;

const offsetSchema = z.number().min(-maxOffsetMm).max(maxOffsetMm);

/** A station's adjustments for its label printer. Null means automatic. */
export const labelSetupSchema = z.object({
  /** Degrees clockwise. */
  rotation: z.literal(rotations).nullable(),
  /** In millimetres, to the right and down as the badge is read. */
  offset: z.object({ right: offsetSchema, down: offsetSchema }),
  dpi: z.literal(resolutions).nullable(),
});
export type LabelSetup = z.infer<typeof labelSetupSchema>;

export const defaultLabelSetup: LabelSetup = {
  rotation: null,
  offset: { right: 0, down: 0 },
  dpi: null,
};

const zplPort = 9100;

/** A network printer's "host" or "host:port". Undefined for anything else. */
export function parsePrinterAddress(text: string): { host: string; port: number } | undefined {
  const [, name, bracketed, port = zplPort] =
    /^(?:([\w.-]+)|\[([\da-f:]+)\])(?::(\d{1,5}))?$/i.exec(text) ?? [];
  const host = name ?? bracketed;
  return host && Number(port) > 0 && Number(port) < 65_536
    ? { host, port: Number(port) }
    : undefined;
}
