import { z } from 'zod';
import type { CheckInList } from '../checkIn/checkInList';
import { instantSchema, optionalTextSchema } from '../protocol/fields';
import { clipText } from '../protocol/repairs';
import { instantOf, minute } from '../time/clock';
import { shiftedByDays } from '../time/eventTime';

export const maxTalks = 2_000;

const talkSchema = z.object({
  title: optionalTextSchema,
  startsAt: instantSchema,
  endsAt: instantSchema.nullable().optional(),
  room: optionalTextSchema.optional(),
  /** The calendar's id, by which the talk is recognised in a newer calendar file. */
  uid: optionalTextSchema.optional(),
  /** The check-in list that was made for this talk. */
  listId: z.string().max(64).optional(),
});
export type Talk = z.infer<typeof talkSchema>;

export const talksSchema = z.array(talkSchema).max(maxTalks);

/** What a calendar file holds. `skipped` counts the entries that are no talks. */
export interface Calendar {
  talks: Talk[];
  skipped: number;
}

export interface Programme {
  talks: Talk[];
  lists: CheckInList[];
}

const doorsOpenEarlyMs = 15 * minute;

const hoursOf = ({ startsAt, endsAt }: Talk): Pick<CheckInList, 'opensAt' | 'closesAt'> => ({
  opensAt: instantOf(Date.parse(startsAt) - doorsOpenEarlyMs),
  closesAt: endsAt ?? null,
});

/** A check-in list for a talk. It is exclusive, since nobody is in two talks at once. */
export function listOfTalk(talk: Talk, id: string, name: string): CheckInList {
  return {
    id,
    name: clipText(name, 100),
    ticketTypes: [],
    ...hoursOf(talk),
    capacity: null,
    exclusive: true,
  };
}

/** Newer talks take the place of the present ones. The list of a talk that has moved moves with it. */
export function withNewerTalks(present: Programme, newer: Talk[]): Programme {
  const moved = new Map<string, Talk>();
  const talks = newer.map((talk) => {
    const before = present.talks.find(
      ({ uid, listId }) =>
        listId && (talk.listId ? listId === talk.listId : uid && uid === talk.uid),
    );
    if (!before?.listId) return talk;
    if (before.startsAt !== talk.startsAt || (before.endsAt ?? null) !== (talk.endsAt ?? null))
      moved.set(before.listId, talk);
    return { ...talk, listId: before.listId };
  });
  const lists = present.lists.map((list) => {
    const talk = moved.get(list.id);
    return talk ? { ...list, ...hoursOf(talk) } : list;
  });
  return { talks, lists };
}

export const hasHours = ({ talks, lists }: Programme): boolean =>
  talks.length > 0 || lists.some(({ opensAt, closesAt }) => opensAt ?? closesAt);

export function shiftedProgramme(
  { talks, lists }: Programme,
  days: number,
  timeZone: string,
): Programme {
  const shift = (instant: string): string => shiftedByDays(instant, days, timeZone);
  return {
    talks: talks.map((talk) => ({
      ...talk,
      startsAt: shift(talk.startsAt),
      endsAt: talk.endsAt && shift(talk.endsAt),
    })),
    lists: lists.map((list) => ({
      ...list,
      opensAt: list.opensAt && shift(list.opensAt),
      closesAt: list.closesAt && shift(list.closesAt),
    })),
  };
}
