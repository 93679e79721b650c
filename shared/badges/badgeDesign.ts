import { z } from 'zod';
import {
  groupsAtSchema,
  savedFieldSchema,
  shownFieldsOf,
  type ShownField,
} from '../attendees/shownFields';
import { fault } from '../protocol/fault';
import { colourSchema } from '../protocol/fields';

export interface Millimetres {
  width: number;
  height: number;
}

export const badgeSizes = {
  '4x3in': { width: 101.6, height: 76.2 },
  a6: { width: 105, height: 148 },
  'roll-62x100': { width: 100, height: 62 },
  'roll-62x29': { width: 62, height: 29 },
  'roll-54x101': { width: 101, height: 54 },
} satisfies Record<string, Millimetres>;

export const badgeLayouts = ['banner', 'centred', 'plain'] as const;
export const logoLimit = 300_000;
export const backgroundLimit = 700_000;
export const maxBadgeLines = 3;

const side = z
  .number()
  .min(20, fault('problem.input.badgeTooSmall'))
  .max(190, fault('problem.input.badgeTooLarge'));

export const badgeDesignSchema = z.object({
  layout: z.enum(badgeLayouts),
  size: z.enum([...(Object.keys(badgeSizes) as (keyof typeof badgeSizes)[]), 'custom']),
  custom: z.object({ width: side, height: side }),
  colour: colourSchema,
  logo: z
    .string()
    .max(logoLimit)
    .regex(/^data:image\/png;base64,[\w+/=]+$/, fault('problem.input.notPng'))
    .nullable(),
  // Designs stored by format 1 have none of the following.
  /** The fields printed under the name. */
  lines: z.array(savedFieldSchema).max(maxBadgeLines).optional(),
  groupsAt: groupsAtSchema,
  largeFirstName: z.boolean().optional(),
  /** Use the ticket type's colour, if it has one, in place of `colour`. */
  typeColour: z.boolean().optional(),
  background: z
    .string()
    .max(backgroundLimit)
    .regex(/^data:image\/(png|jpeg);base64,[\w+/=]+$/, fault('problem.input.notPicture'))
    .nullable()
    .optional(),
  /** For stock that has the event's artwork printed on it already. */
  textOnly: z.boolean().optional(),
  /** The paper is folded in half, and has the badge on both sides. */
  foldOver: z.boolean().optional(),
});
export type BadgeDesign = z.infer<typeof badgeDesignSchema>;

export const defaultBadgeDesign: BadgeDesign = {
  layout: 'banner',
  size: '4x3in',
  custom: { width: 90, height: 55 },
  colour: '#4338ca',
  logo: null,
};

export type Sized = Pick<BadgeDesign, 'size' | 'custom'>;

export function sizeOf({ size, custom }: Sized): Millimetres {
  return size === 'custom' ? custom : badgeSizes[size];
}

export const linesOf = ({ lines = ['company'], groupsAt }: BadgeDesign): ShownField[] =>
  shownFieldsOf(lines, groupsAt).slice(0, maxBadgeLines);
