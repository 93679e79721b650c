import { z } from 'zod';
import { fault } from '../protocol/fault';
import { seedFrom } from '../random/seededRandom';
import { readingsSchema } from '../scanning/scan';
import { minute } from '../time/clock';
import { directions } from './board';

export const boardKinds = ['classic', 'daily'] as const;
export type BoardKind = (typeof boardKinds)[number];

export const maxGameMs = 5 * minute;
export const maxPresses = 6_000;

const boardChoiceSchema = z.object({
  kind: z.enum(boardKinds),
  seed: z.uint32(),
  /** The date in the venue's time zone. */
  day: z.iso.date(),
});
export type BoardChoice = z.infer<typeof boardChoiceSchema>;

/** Every station of an event works out the same board for a day, with no network. */
export function dailySeed(eventId: string, day: string): number {
  return seedFrom(`${eventId} ${day}`);
}

const pressSchema = z.tuple([z.int().min(0).max(maxGameMs), z.literal([0, 1]), z.enum(directions)]);
/** A key press: the time in milliseconds, the player and the direction. */
export type Press = z.infer<typeof pressSchema>;

const initialsSchema = z.string().regex(/^\p{L}{1,3}$/u, fault('problem.input.notInitials'));

/** A player's initials or scanned badge. `label` is shown until the hub has looked up the badge's name. */
const entrantSchema = z
  .union([
    z.object({ initials: initialsSchema }),
    z.object({
      readings: readingsSchema,
      label: z.string().max(520).nullable(),
    }),
  ])
  .nullable();
export type Entrant = z.infer<typeof entrantSchema>;

/** Everything needed to replay a game exactly. */
export const gameRecordSchema = z.object({
  board: boardChoiceSchema,
  presses: z.array(pressSchema).max(maxPresses),
  time: z.int().min(0).max(maxGameMs),
  players: z.tuple([entrantSchema, entrantSchema]),
});
export type GameRecord = z.infer<typeof gameRecordSchema>;
