import { pick, type Random } from '#shared/random/seededRandom';
import type { TestStation } from '../../support/stations';
import type { Claim } from '../journal';

export interface Scene {
  station: TestStation;
  random: Random;
  /** The ids on the badges of people who are in every backup. A game station has no list to ask. */
  badges: string[];
  /** The ids of the attendees to act on, in turn, where chance is not to choose them. */
  cast?: string[];
}

/** What someone is about to do. A fact's claim gets its id from the screen afterwards. */
interface Plan {
  claims: Claim[];
  /** Answers false if the screen said no. */
  perform(): unknown;
}

/** Plans nothing if the screen offers nothing to do it to. */
export type Action = (scene: Scene) => Plan | undefined;

/** A word that never comes up twice, so that a value tells who wrote it. */
export const freshWord = (random: Random) =>
  Array.from({ length: 10 }, () => pick([...'abcdefghijklmnopqrstuvwxyz'], random)).join('');

export const freshName = (random: Random) => `${freshWord(random)} Guest`;

export const anyOf = <T>(items: T[], random: Random) =>
  items.length > 0 ? pick(items, random) : undefined;

/** Spare tickets are there to be fought over, and what becomes of the loser's edits is another story. */
export const sparePrefix = 'SPARE-';

/** Mostly one of the newest few, so that stations keep working on the same people. */
export function someone({ station, random, cast }: Scene) {
  if (cast) return station.directory.get(cast.shift()!);
  const attendee = station.directory
    .newest(1 + Math.floor(random() * pick([4, 8, 8, 40], random)))
    .at(-1);
  return attendee?.ticketCode?.startsWith(sparePrefix) ? undefined : attendee;
}

export const factClaim = (subject: string, kind: string, listId: string, cancels = null) => ({
  subject,
  topic: 'fact',
  value: { id: null, kind, listId, cancels },
});
