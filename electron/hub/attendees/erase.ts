import {
  createTombstone,
  everyCodeOf,
  type Attendee,
  type AttendeePatch,
} from '#shared/attendees/attendee';
import { withCorrection } from '#shared/attendees/attendeeChanges';
import { union } from '#shared/merge/choose';
import { stampsOf } from '#shared/merge/mergeRecords';
import { latestStamp, nextStamp } from '#shared/merge/stamp';
import { settled } from '#shared/protocol/refusedChange';
import { buyerEmailKey, buyerKey, mergedIntoKey, refusalOfKey } from '../database/mentionKeys';
import { removeState } from '../storage/hubState';
import type { UnitOfWork } from '../storage/unitOfWork';
import { putAttendee } from './attendeeStore';
import { createErasureCheck } from './erasedHolders';
import { eraseTraces } from './erasedTraces';
import { pastShortNames } from './pastShortNames';
import { asImported, isFreshImport, ticketIdsOf } from './ticketIds';

/** Takes a buyer's name and address off their tickets, as a correction, so that no import puts them back. */
async function eraseAsBuyer(
  unitOfWork: UnitOfWork,
  { name, email }: AttendeePatch,
  now: string,
): Promise<void> {
  const { log } = unitOfWork;
  const byAddress = email ? await unitOfWork.find('attendee', buyerEmailKey(email)) : [];
  const byName = name ? await unitOfWork.find('attendee', buyerKey(name)) : [];
  const byNameAlone = byName.filter(({ buyerEmail }) => !buyerEmail || !email);
  for (const { id } of [...byAddress, ...byNameAlone]) {
    const ticket = (await unitOfWork.get('attendee', id)) as Attendee;
    const stamp = nextStamp(now, latestStamp(stampsOf('attendee', ticket)), log.id);
    const cleared = withCorrection(ticket, { buyer: null, buyerEmail: null }, { stamp, at: now });
    putAttendee(unitOfWork, cleared, ticket);
  }
}

/**
 * The ids of the person's other records: those merged with this one, and their ticket if it was imported
 * again after a restore.
 */
async function otherEntries(
  unitOfWork: UnitOfWork,
  attendee: Attendee | undefined,
  tombstone: Attendee,
): Promise<string[]> {
  const ids = attendee?.mergedInto ? [attendee.mergedInto] : [];
  if (attendee)
    ids.push(
      ...(await unitOfWork.find('attendee', mergedIntoKey(attendee.id))).map(({ id }) => id),
    );
  const { event_id: eventId, id: logId } = unitOfWork.log;
  const erasure = createErasureCheck(eventId, [tombstone]);
  for (const id of tombstone.erased?.ticketIds ?? []) {
    const ticket = await unitOfWork.get('attendee', id);
    if (ticket && isFreshImport(ticket, logId) && !erasure.isNewHolder(asImported(ticket)))
      ids.push(id);
  }
  return ids;
}

/** Puts a tombstone in an attendee's place, and takes their name out of every other record. */
export async function erase(
  unitOfWork: UnitOfWork,
  tombstone: Attendee,
  now: string,
): Promise<void> {
  const current = await unitOfWork.get('attendee', tombstone.id);
  const givenIds = tombstone.erased?.ticketIds ?? [];
  const ownIds = current && !current.erased ? ticketIdsOf(unitOfWork.log.event_id, current) : [];
  const knownTraces = current?.erased?.traceIds ?? [];
  const givenTraces = union(knownTraces, tombstone.erased?.traceIds ?? []);
  const isNews = !current?.erased || givenTraces.length > knownTraces.length;
  const names = [current?.name, current?.preferredName, current?.importedAs?.name].filter(
    (name): name is string => Boolean(name),
  );
  const codes = [tombstone.id, ...(current ? everyCodeOf(current) : [])];
  const shortNames = current ? pastShortNames(current, names) : [];
  const foundTraces = isNews
    ? await eraseTraces(unitOfWork, { id: tombstone.id, names, shortNames, codes }, givenTraces)
    : [];
  const ticketIds = union(union(givenIds, ownIds), current?.erased?.ticketIds ?? []);
  const traceIds = union(givenTraces, foundTraces);
  const stored = createTombstone(tombstone.id, current?.number ?? null, ticketIds, traceIds);
  putAttendee(unitOfWork, stored, current);
  if (current?.erased) return;
  unitOfWork.nextNumber('erasures');
  for (const key of [tombstone.id, ...names].map(refusalOfKey)) {
    for (const refusal of await unitOfWork.find('refusal', key))
      unitOfWork.put('refusal', settled(refusal), refusal);
  }
  // Stored replies, the undo of an import and a shop's saved pages may all name the person.
  await unitOfWork.db.updateTable('replies').set({ sealed: null }).execute();
  await unitOfWork.db.deleteFrom('last_import').execute();
  await removeState(unitOfWork.db, 'sourcePages');

  if (current) {
    for (const version of [current, current.importedAs ?? {}])
      await eraseAsBuyer(unitOfWork, version, now);
  }
  for (const id of await otherEntries(unitOfWork, current, tombstone))
    await erase(unitOfWork, createTombstone(id, null, []), now);
}
