import { limits } from '../protocol/fields';
import { maxAddOns, type Attendee, type AttendeePatch } from './attendee';
import { withDuplicate } from './attendeeChanges';
import { groupIdsOf } from './groups';

/** The edit that goes with a desk's merge, for what `withDuplicate` would lose. */
export function rescuedFrom(duplicate: Attendee, kept: Attendee): AttendeePatch {
  const patch: AttendeePatch = {};
  for (const field of ['name', 'email'] as const)
    if (kept[field] === null && duplicate[field] !== null) patch[field] = duplicate[field];

  const addOns = [...new Set([...kept.addOns, ...duplicate.addOns])].slice(0, maxAddOns);
  if (addOns.length > kept.addOns.length) patch.addOns = addOns;

  const { alert } = duplicate;
  if (alert && !withDuplicate(kept, duplicate).alert?.includes(alert))
    patch.alert = (kept.alert ? `${kept.alert} · ${alert}` : alert).slice(0, limits.textLength);
  return patch;
}

/** The one attendee that a desk's merge leaves. */
export function previewOfMerge(duplicate: Attendee, kept: Attendee): Attendee {
  return { ...withDuplicate(kept, duplicate), ...rescuedFrom(duplicate, kept) };
}

/** The entry that should be kept first: the better ticket, and else the one from a list. */
export function inOrderOfKeeping(a: Attendee, b: Attendee): [Attendee, Attendee] {
  // A refunded ticket stands against a speakers' list that has no codes, but not against a new ticket.
  const isAcrossGroups =
    [a, b].every(({ source }) => source === 'import') && groupIdsOf(a)[0] !== groupIdsOf(b)[0];
  const rank = ({ status, source, ticketCode }: Attendee): number =>
    (isAcrossGroups && !ticketCode ? 4 : 0) +
    (status === 'cancelled' ? 2 : 0) +
    (source === 'walk-in' ? 1 : 0);
  return rank(b) < rank(a) ? [b, a] : [a, b];
}
