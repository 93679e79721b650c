import { z } from 'zod';
import { union } from '../merge/choose';
import { idSchema } from './fields';
import { pinLength, type HubAddress } from './joining';
import { hostStation, stationNameSchema } from './roles';

export const maxUrls = 8;

export const pinSchema = z.string().length(pinLength);

/** Where a computer may be found. Only its pin says whether it is the right one. */
export const urlsSchema = z
  .array(z.string().max(300).startsWith('https://').pipe(z.url()))
  .max(maxUrls);

/** A computer that hosts the event, or may. It has no pin until it has made its key. */
const memberSchema = z.object({
  id: idSchema,
  /** Null for a hub without a screen. */
  name: stationNameSchema.nullable(),
  pin: pinSchema.nullable(),
  urls: urlsSchema,
});

const standbySchema = memberSchema.extend({
  /** For a former host that has yet to hand over: how its stations used to reach it. */
  formerHost: z.object({ url: z.string(), pin: pinSchema.nullable() }).optional(),
});
export type Standby = z.infer<typeof standbySchema>;

/** Who hosts the event and who may. The hub tells every station, so that they know it when it is gone. */
export const rosterSchema = z.object({
  /** Goes up with each takeover. */
  epoch: z.int().min(0),
  host: memberSchema,
  /** In the order in which stations turn to them. */
  standbys: z.array(standbySchema),
  /** The pins of standbys that are no longer trusted. A dismissed pin is never trusted again. */
  dismissed: z.array(pinSchema),
  /** The standby that an organiser has asked to take over. */
  nextHostId: idSchema.optional(),
});
export type Roster = z.infer<typeof rosterSchema>;

export const firstRoster: Roster = {
  epoch: 0,
  host: { id: hostStation.id, name: null, pin: null, urls: [] },
  standbys: [],
  dismissed: [],
};

export const maxStandbys = 8;

export function withoutPins(roster: Roster, pins: string[]): Roster {
  const dismissed = union(roster.dismissed, pins);
  const standbys = roster.standbys.filter(({ pin }) => !pin || !dismissed.includes(pin));
  return { ...roster, standbys, dismissed };
}

export function withoutStandby(roster: Roster, id: string): Roster {
  const { nextHostId, standbys, ...rest } = roster;
  const pin = standbys.find((standby) => standby.id === id)?.pin;
  const others = standbys.filter((standby) => standby.id !== id);
  const next = { ...rest, standbys: others, ...(nextHostId !== id && { nextHostId }) };
  return withoutPins(next, pin ? [pin] : []);
}

export function trustedPins({ host, standbys }: Roster): string[] {
  return [host, ...standbys].flatMap(({ pin }) => pin ?? []);
}

/** The roster once `host` has taken over. The host before it is still trusted, as the last standby. */
export function afterTakeover(
  roster: Roster,
  { epoch, host }: Pick<Roster, 'epoch' | 'host'>,
  formerHost?: HubAddress,
): Roster {
  const urls =
    formerHost?.pin && formerHost.pin === roster.host.pin ? [formerHost.url] : roster.host.urls;
  const standbys = [...roster.standbys, { ...roster.host, urls, formerHost }];
  return {
    epoch,
    host,
    standbys: standbys.filter(({ id }) => id !== host.id),
    dismissed: roster.dismissed,
  };
}

/** A host's claim to the event. */
export interface Rank {
  epoch: number;
  pin: string | null;
}

export const rankOf = ({ epoch, host }: Roster): Rank => ({ epoch, pin: host.pin });

/**
 * The higher epoch wins. Two takeovers on two sides of a split network have the same epoch, and then the
 * higher pin wins.
 */
export function outranks(a: Rank, b: Rank): boolean {
  return a.epoch === b.epoch ? a.epoch > 0 && (a.pin ?? '') > (b.pin ?? '') : a.epoch > b.epoch;
}
