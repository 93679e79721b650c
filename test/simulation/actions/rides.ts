import { randomUUID } from 'node:crypto';
import { pick } from '#shared/random/seededRandom';
import { claimsAbout } from '../journal';
import { anyOf, freshWord, someone, type Action, type Scene } from './action';

/** Far ahead, so that none expires, and each at a second of its own, by which the company knows it. */
const freshDeparture = ({ random }: Scene) =>
  new Date(Date.UTC(2100, 0) + Math.floor(random() * 2 ** 32) * 1_000).toISOString();

/** Every second ride is booked with a ticket, and every third changes an earlier one. */
export const bookRide: Action = (scene) => {
  const { station, random } = scene;
  const attendee = someone(scene);
  if (!attendee) return undefined;
  const company = pick(station.settings().transportCompanies, random);
  const known = station.rides.all();
  const replaces = known.length % 3 === 1 ? known[0]!.id : undefined;
  const request = {
    id: randomUUID(),
    companyId: company.id,
    passengerName: attendee.name!,
    departureTime: freshDeparture(scene),
    attendeeId: known.length % 2 === 0 ? attendee.id : undefined,
    replaces,
  };
  const context = {
    ...request,
    attendeeId: attendee.id,
    byTelephone: company.phone !== null,
    logId: station.store.state.get('position')!.logId,
  };
  return {
    claims: [
      { subject: request.id, topic: 'ride', value: request.departureTime, context },
      ...(replaces ? claimsAbout(replaces, { cancelled: true }) : []),
    ],
    perform: () => station.rides.book(request),
  };
};

export const confirmRide: Action = ({ station, random }) => {
  const byTelephone = station.store.db.all<{ id: string }>(
    `SELECT id FROM records WHERE kind = 'ride' AND coalesce(pending, confirmed) ->> '$.company.phone' NOT NULL
     ORDER BY id DESC LIMIT 3`,
  );
  const subjectId = anyOf(byTelephone.reverse(), random)?.id;
  if (!subjectId) return undefined;
  const payload = { confirmation: freshWord(random) };
  return {
    claims: claimsAbout(subjectId, payload),
    perform: () => station.pending.submit({ type: 'ride.confirm', subjectId, payload }),
  };
};

export const cancelRide: Action = ({ station, random }) => {
  const rides = station.store.db.all<{ id: string }>("SELECT id FROM records WHERE kind = 'ride'");
  const subjectId = anyOf(rides, random)?.id;
  if (!subjectId) return undefined;
  return {
    claims: claimsAbout(subjectId, { cancelled: true }),
    perform: () => station.rides.cancel(subjectId),
  };
};
