import {
  codesOf,
  createPlaceholder,
  createTombstone,
  type Attendee,
} from '#shared/attendees/attendee';
import { withMergedInto } from '#shared/attendees/attendeeChanges';
import { mergeAttendees } from '#shared/attendees/mergeAttendees';
import { personKey } from '#shared/attendees/personKey';
import { nextStamp, noStamp } from '#shared/merge/stamp';
import { erasedTicketKey, importedKey } from '../storage/lookupKeys';
import type { UnitOfWork } from '../storage/unitOfWork';
import { holdersOfCode, putAttendee, saveAttendee, survivorOf } from './attendeeStore';
import { erase } from './erase';
import { createErasureCheck } from './erasedHolders';
import { flagSharedCode, mergeDuplicates } from './mergeDuplicates';
import {
  asImported,
  hasTicketId,
  isFreshImport,
  mayHoldTicket,
  ticketIdOf,
  ticketIdsOf,
} from './ticketIds';

/**
 * Whether a desk merged one attendee into the other, directly or through others. The duplicate's own
 * record may arrive later.
 */
function wasMergedInto(
  { mergedFrom, otherCodes }: Attendee,
  { id, ticketCode }: Attendee,
): boolean {
  const hasItsCode = ticketCode !== null && otherCodes.includes(ticketCode);
  return mergedFrom.includes(id) || (mergedFrom.length > 0 && hasItsCode);
}

/** For an attendee whom the hub lacked: the same ticket, if it has since been imported under another id. */
async function importedTwinOf(
  unitOfWork: UnitOfWork,
  copy: Attendee,
): Promise<Attendee | undefined> {
  const { log } = unitOfWork;
  const imported = asImported(copy);
  // A ticket gets its second id when its first holder has been erased, which this hub may not know yet.
  if (imported.ticketCode && copy.id === ticketIdOf(log.event_id, imported, 1)) return undefined;
  const isOther = (other: Attendee): boolean =>
    other.id !== copy.id && other.source === 'import' && !wasMergedInto(copy, other);
  for (const code of copy.source === 'import' ? [imported.ticketCode] : codesOf(copy)) {
    const [holder] = code ? await holdersOfCode(unitOfWork, code) : [];
    // A shared code proves nothing if a desk typed it in: it may be someone else's.
    const isSame = copy.source === 'import' || (holder && personKey(holder) === personKey(copy));
    if (holder && isOther(holder) && isSame && (holder.ticketCode === code || copy.placeholder))
      return holder;
  }
  // Two tickets that both got their ids from the name alone are namesakes.
  const isByName = (attendee: Attendee): boolean =>
    hasTicketId(attendee) && !asImported(attendee).ticketCode && !attendee.externalId;
  const namesakes = copy.placeholder
    ? []
    : await unitOfWork.find('attendee', importedKey(imported));
  return namesakes
    .filter((other) => isOther(other) && isFreshImport(other, log.id))
    .filter(
      (other) => mayHoldTicket(copy, asImported(other)) && !(isByName(copy) && isByName(other)),
    )
    .sort((a, b) => (a.number ?? 0) - (b.number ?? 0))[0];
}

/** Whether a copy that the hub lacked is another record of someone who has been erased. */
async function belongsToErased(unitOfWork: UnitOfWork, copy: Attendee): Promise<boolean> {
  if (copy.mergedInto && (await survivorOf(unitOfWork, copy.mergedInto))?.erased) return true;
  const { ticketCode, externalId, email } = asImported(copy);
  if (copy.source === 'walk-in' || !(ticketCode ?? externalId ?? email)) return false;
  const eventId = unitOfWork.log.event_id;
  const key = erasedTicketKey(ticketIdOf(eventId, asImported(copy)));
  const tombstones = await unitOfWork.find('attendee', key);
  return (
    tombstones.length > 0 && !createErasureCheck(eventId, tombstones).isNewHolder(asImported(copy))
  );
}

/**
 * Whether an attendee may be merged into this target. Two hubs may have merged one pair in opposite
 * directions, and the target may be erased.
 */
async function mayPointAt(
  unitOfWork: UnitOfWork,
  id: string,
  targetId: string | null,
): Promise<boolean> {
  if (targetId === id) return false;
  const target = targetId ? await unitOfWork.get('attendee', targetId) : undefined;
  return !target || (!target.erased && mayPointAt(unitOfWork, id, target.mergedInto));
}

async function joinTwins(unitOfWork: UnitOfWork, copy: Attendee, twin: Attendee): Promise<void> {
  // The copy is the one that is kept, since its id is on a badge, unless it is only a placeholder.
  const [from, into] = copy.placeholder ? [copy, twin] : [twin, copy];
  const stamp = nextStamp(null, from.stamps.mergedInto ?? noStamp);
  if (from.mergedInto || !(await mayPointAt(unitOfWork, from.id, into.id))) return;
  await saveAttendee(unitOfWork, withMergedInto(from, into.id, stamp, true), from);
}

/**
 * Merges a copy of an attendee into the hub's, and keeps numbers unique and merges and codes consistent
 * across attendees.
 */
export async function mergeAttendeeCopy(
  unitOfWork: UnitOfWork,
  copy: Attendee,
  now: string,
): Promise<void> {
  if (copy.erased) return erase(unitOfWork, copy, now);
  const current = await unitOfWork.get('attendee', copy.id);
  if (current?.erased) return;
  const isNew = !current || current.placeholder;
  if (isNew && (await belongsToErased(unitOfWork, copy))) {
    const ticketIds = ticketIdsOf(unitOfWork.log.event_id, copy);
    return erase(unitOfWork, createTombstone(copy.id, null, ticketIds), now);
  }

  // The copy's attendee and check-in numbers came from another log, and may have been given to others
  // since.
  const { emailDigest, ...incoming } = {
    ...copy,
    number: null,
    checkIns: copy.checkIns.map((fact) => ({ ...fact, number: null })),
  };
  let merged = mergeAttendees(current ?? incoming, incoming);
  if (merged.number === null && copy.number !== null)
    merged.number = await unitOfWork.claimNumber(copy.number);
  if (
    merged.mergedInto !== current?.mergedInto &&
    !(await mayPointAt(unitOfWork, copy.id, merged.mergedInto))
  ) {
    const stamp = nextStamp(null, merged.stamps.mergedInto ?? noStamp);
    merged = withMergedInto(merged, current?.mergedInto ?? null, stamp, current?.sameTicket);
  }
  await saveAttendee(unitOfWork, merged, current);

  // If the two versions were merged into different attendees, those are one person too.
  for (const { mergedInto, stamps } of [copy, current ?? copy]) {
    if (!mergedInto || mergedInto === merged.mergedInto) continue;
    if (!(await unitOfWork.get('attendee', mergedInto)))
      putAttendee(unitOfWork, createPlaceholder(mergedInto));
    // Two hubs merged this pair in opposite directions, and each refused the other's. Both now keep the
    // lower id.
    const [kept, duplicate] = merged.mergedInto
      ? [merged.mergedInto, mergedInto]
      : ([copy.id, mergedInto].sort() as [string, string]);
    await mergeDuplicates(unitOfWork, duplicate, kept, stamps.mergedInto ?? noStamp);
  }
  const twin = isNew && (await importedTwinOf(unitOfWork, merged));
  if (twin)
    await joinTwins(unitOfWork, (await unitOfWork.get('attendee', copy.id)) as Attendee, twin);
  await flagSharedCode(unitOfWork, copy.id);
}
