import { isDeepStrictEqual } from 'node:util';
import { everyCodeOf, type Attendee, type AttendeePatch } from '#shared/attendees/attendee';
import { cellOf, columnKey, withCells } from '#shared/attendees/correctedColumns';
import { groupIdsOf } from '#shared/attendees/groups';
import { fieldStamp } from '#shared/attendees/mergeAttendees';
import { comparable } from '#shared/attendees/personKey';
import type { FieldChange } from '#shared/imports/importReport';
import { isBy, nextStamp, type Stamp } from '#shared/merge/stamp';
import { idFrom } from '#electron/database/digest';
import { isSameKind } from '#electron/files/mapping/columns/rememberedChoices';
import type { Ticket } from '#electron/files/mapping/rows/ticket';
import { asImported } from '../../attendees/ticketIds';
import type { ChosenGroup } from './chooseGroup';

// How a row changes an attendee whose ticket another group owns.

/** What another group may fill in. The ticket's ids, buyer and status are its owner's alone. */
const fillableFields = [
  'name',
  'preferredName',
  'nameReading',
  'email',
  'company',
  'ticketType',
  'addOns',
  'alert',
] as const;
type FillableField = (typeof fillableFields)[number];

const textOf = (value: AttendeePatch[FillableField]): string => [value ?? []].flat().join(', ');

/** A group stamps what it fills in as its own, so that it can change that later and the owner leaves it. */
const authorOf = (groupId: string): string => idFrom(`group ${groupId}`);
const asStampOf = (groupId: string, stamp: Stamp): Stamp =>
  nextStamp(null, stamp, authorOf(groupId));

/** Whether the owner's empty cell must leave the field as it is. */
export function isFilledByOtherGroup(attendee: Attendee, field: keyof AttendeePatch): boolean {
  const [, ...others] = groupIdsOf(attendee);
  return others.some((id) => isBy(fieldStamp(attendee, field), authorOf(id)));
}

/** Whether any of these groups' files have the column. */
export function isColumnOf(
  ids: readonly string[],
  header: string,
  { groups }: ChosenGroup,
): boolean {
  return groups.some(({ id, columns }) => ids.includes(id) && columns.includes(header));
}

export function withGroupIds(
  attendee: Attendee,
  groupIds: readonly string[],
  stamp: Stamp,
): Attendee {
  if (isDeepStrictEqual(groupIds, groupIdsOf(attendee))) return attendee;
  return { ...attendee, groupIds: [...groupIds], stamps: { ...attendee.stamps, groupIds: stamp } };
}

export const withoutGroup = (attendee: Attendee, groupId: string, stamp: Stamp): Attendee =>
  withGroupIds(
    attendee,
    groupIdsOf(attendee).filter((id) => id !== groupId),
    stamp,
  );

/**
 * The attendee with this row's group as the ticket's owner, or undefined if it belongs to another. It passes
 * to a group that brings someone their first code, and to a shop, or a file like the owner's, that has its code.
 */
export function asOwnedBy(
  { group, groups }: ChosenGroup,
  attendee: Attendee,
  { details, shop, own }: Ticket,
  stamp: Stamp,
): Attendee | undefined {
  const [ownerId, ...others] = groupIdsOf(attendee);
  // Foyer's own export has every group's people, as they are.
  if (ownerId === group.id || own) return attendee;
  if (ownerId === undefined) return withGroupIds(attendee, [group.id], stamp);

  const owner = groups.find(({ id }) => id === ownerId);
  const code = asImported(attendee).ticketCode;
  const staying = others.filter((id) => id !== group.id);
  if (code ?? attendee.shopTicket) {
    const isSameTicket =
      shop && attendee.shopTicket ? shop.link === attendee.shopTicket : code === details.ticketCode;
    const isSameList =
      shop ?? (!owner?.sourceIds.length && isSameKind(owner?.columns ?? [], group.columns));
    return isSameTicket && isSameList
      ? withGroupIds(attendee, [group.id, ...staying], stamp)
      : undefined;
  }
  if (!details.ticketCode && !shop) return undefined;

  // What the former owner said stays, as if it had filled it in.
  const said = fillableFields.filter(
    (field) => textOf(attendee[field]) && !attendee.correctedAt[field],
  );
  const stamps = Object.fromEntries(
    said.map((field) => [field, asStampOf(ownerId, fieldStamp(attendee, field))]),
  );
  const groupIds = [group.id, ...(attendee.status === 'valid' ? [ownerId] : []), ...staying];
  return withGroupIds({ ...attendee, stamps: { ...attendee.stamps, ...stamps } }, groupIds, stamp);
}

/** The people whom the group has joined, and who hold a further code that the group's list now gives to someone else. */
export function codesHandedOn(
  matches: Map<Ticket, Attendee>,
  tickets: Ticket[],
  attendees: Attendee[],
  groupId: string,
): Map<Attendee, string[]> {
  const joiners = attendees.filter(
    (each) => each.otherCodes.length > 0 && groupIdsOf(each).indexOf(groupId) > 0,
  );
  if (joiners.length === 0) return new Map();
  const rows = new Map(tickets.map((ticket) => [ticket.details.ticketCode, ticket]));
  const goneFrom = (joiner: Attendee): string[] =>
    joiner.otherCodes.filter((code) => {
      const row = rows.get(code);
      return (
        row && !row.own && (matches.get(row)?.mergedInto ?? matches.get(row)?.id) !== joiner.id
      );
    });
  return new Map(
    joiners
      .map((joiner) => [joiner, goneFrom(joiner)] as const)
      .filter(([, codes]) => codes.length > 0),
  );
}

export interface Joining {
  after: Attendee;
  /** What the row says, where the ticket says something else and stands. */
  disagreements: FieldChange[];
}

function withOwnColumns(
  { after, disagreements }: Joining,
  cells: Attendee['extras'],
  chosen: ChosenGroup,
  stamp: Stamp,
): Joining {
  const ids = groupIdsOf(after);
  const earlierGroups = ids.slice(0, ids.indexOf(chosen.group.id));
  const own = Object.entries(cells).filter(([column, value]) => {
    const before = cellOf(after.extras, column) ?? '';
    if (before === value || after.correctedAt.extras || after.correctedAt[columnKey(column)])
      return false;
    const isOwn =
      isColumnOf([chosen.group.id], column, chosen) && !isColumnOf(earlierGroups, column, chosen);
    if (before && value && !isOwn) disagreements.push({ field: { column }, before, after: value });
    return isOwn || !before;
  });
  if (own.length === 0) return { after, disagreements };
  const extras = withCells(after.extras, Object.fromEntries(own));
  return { after: { ...after, extras, stamps: { ...after.stamps, extras: stamp } }, disagreements };
}

/** Puts the attendee into the row's group, and fills their empty fields and the group's own columns. */
export function joinedAttendee(
  current: Attendee,
  { details }: Ticket,
  chosen: ChosenGroup,
  importStamp: Stamp,
): Joining {
  const { id, ticketType } = chosen.group;
  const stamp = asStampOf(id, importStamp);
  const { status = 'valid', ticketCode, extras = {} } = details;
  const disagreements: FieldChange[] =
    status === current.status ? [] : [{ field: 'status', before: current.status, after: status }];
  // A speaker who has declined is no speaker, and may still have a ticket.
  if (status !== 'valid') return { after: withoutGroup(current, id, stamp), disagreements };

  const member = withGroupIds(current, [...new Set([...groupIdsOf(current), id])], stamp);
  const after = { ...member, stamps: { ...member.stamps } };
  for (const field of fillableFields) {
    const [before, value] = [textOf(current[field]), details[field]];
    const isOwn = !before || isBy(fieldStamp(current, field), authorOf(id));
    const wanted = field === 'ticketType' && ticketType ? (value ?? ticketType) : value;
    if (wanted === undefined || textOf(wanted) === before || current.correctedAt[field]) continue;
    if (isOwn) {
      Object.assign(after, { [field]: wanted });
      after.stamps[field] = stamp;
    } else if (textOf(value) && comparable(textOf(value)) !== comparable(before)) {
      disagreements.push({ field, before, after: textOf(value) });
    }
  }
  if (
    ticketCode &&
    !everyCodeOf(current).some((code) => code.toLowerCase() === ticketCode.toLowerCase())
  )
    after.otherCodes = [...current.otherCodes, ticketCode];
  return withOwnColumns({ after, disagreements }, extras, chosen, stamp);
}
