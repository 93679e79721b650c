import type { Attendee } from '#shared/attendees/attendee';
import { groupIdsOf } from '#shared/attendees/groups';
import { message } from '#shared/messages/message';
import { unusable } from '#electron/files/reading/workbook';
import { asImported } from '../attendees/ticketIds';
import { withoutGroup } from './groups/joinGroup';
import { cancelledAsMissing } from './importedChanges';
import { stampAbove, type ImportContext, type ImportPlan } from './importPlan';

/** The group's people who are not in this list, either as themselves or as a merged duplicate. */
export function missingFrom(
  found: Set<Attendee>,
  attendees: Attendee[],
  groupId: string,
): Attendee[] {
  const foundIds = new Set([...found].flatMap(({ id, mergedInto }) => (mergedInto ? id : [])));
  return attendees.filter(
    (attendee) =>
      attendee.source === 'import' &&
      !attendee.deleted &&
      !found.has(attendee) &&
      groupIdsOf(attendee).includes(groupId) &&
      !attendee.mergedFrom.some((id) => foundIds.has(id)),
  );
}

/** Cancels the missing whose tickets the group owns. The others only leave the group. */
export function withMissingCancelled(
  plan: ImportPlan,
  { id: groupId, hasCodes }: { id: string; hasCodes: boolean },
  context: ImportContext,
): ImportPlan {
  if (plan.outcomes.length === 0) throw unusable(message('problem.file.wouldCancelEveryone'));
  const writes = new Map(plan.writes.map((write) => [write.after.id, write]));
  let [cancelled, corrected] = [0, 0];
  for (const before of plan.missing) {
    const [owner, another] = groupIdsOf(before);
    // Before there were groups, a speaker without a ticket was imported into the shop's.
    const neverHadTicket = another !== undefined && hasCodes && !asImported(before).ticketCode;
    const stamp = stampAbove(before, context);
    if (owner !== groupId || neverHadTicket) {
      const latest = writes.get(before.id)?.after ?? before;
      writes.set(before.id, { before, after: withoutGroup(latest, groupId, stamp) });
    } else if (before.status !== 'cancelled' && before.correctedAt.status) {
      corrected++;
    } else if (before.status !== 'cancelled') {
      cancelled++;
      writes.set(before.id, { before, after: cancelledAsMissing(before, stamp) });
    }
  }
  const notes = corrected > 0 ? [message('import.note.missingKept', { count: corrected })] : [];
  return {
    ...plan,
    writes: [...writes.values()],
    missingCancelled: cancelled,
    notes: [...plan.notes, ...notes],
  };
}
