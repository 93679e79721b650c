import { createAttendee, type Attendee } from '#shared/attendees/attendee';
import { columnKey } from '#shared/attendees/correctedColumns';
import { listedParts } from '#shared/attendees/splitName';
import { listsInUse } from '#shared/checkIn/checkInList';
import { features } from '#shared/protocol/features';
import type { AnyRecord, Change, RecordKind } from '#shared/protocol/records';
import { deskRoles, type Role, type StationIdentity } from '#shared/protocol/roles';
import { valueOf, type SavedSection, type Section, type Settings } from '#shared/settings/settings';
import { digestOf } from '#electron/database/digest';
import type { LogRow } from '../storage/recordReads';
import { sealRecord } from '../storage/seals';
import { fieldsInView, kioskViewFor, type KioskView } from './kioskView';
import { forPhone, phoneViewOf } from './phoneView';

export const kindsVisibleTo: Record<Role, RecordKind[]> = {
  organiser: ['setting', 'attendee', 'score', 'ride', 'revocation', 'offer', 'refusal'],
  registrar: ['setting', 'attendee', 'score', 'ride', 'revocation'],
  'self-service': ['setting', 'attendee', 'ride', 'revocation', 'refusal'],
  game: ['setting', 'score', 'revocation', 'refusal'],
  dashboard: ['setting', 'score'],
  door: ['setting', 'attendee'],
};

/** A column's header can say as much as its value: "Needs a wheelchair". */
const withoutColumns = (byField: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(byField).filter(([key]) => !key.startsWith(columnKey(''))));

/** What a verdict and a badge need. Fields are named one by one, so that a new one stays hidden. */
function forBadge(attendee: Attendee, view: KioskView | undefined, eventId: string): Attendee {
  const { id, source, registeredAt, stamp } = attendee;
  const badge = Object.assign(createAttendee({ id, source, registeredAt, stamp }, {}), {
    number: attendee.number,
    stamps: withoutColumns(attendee.stamps),
    correctedAt: withoutColumns(attendee.correctedAt),
    deleted: attendee.deleted,
    mergedInto: attendee.mergedInto,
    placeholder: attendee.placeholder,
    erased: attendee.erased && { ticketIds: [] },
  });
  if (attendee.deleted || !view) return badge;

  const { name, preferredName, nameReading, ticketType, ticketCode, otherCodes } = attendee;
  return Object.assign(badge, {
    ...{ name, preferredName, nameReading, ticketType, ticketCode, otherCodes },
    ...listedParts(attendee),
    replacedCodes: attendee.replacedCodes,
    status: attendee.status,
    validFrom: attendee.validFrom,
    validUntil: attendee.validUntil,
    checkIns: attendee.checkIns,
    // A kiosk learns that there is an alert, but not its text.
    alert: attendee.alert && '!',
    ...fieldsInView(attendee, view, eventId),
  });
}

type Reader = StationIdentity & { format: number; view: KioskView | undefined };

/** Format 1 stops at a kind that it does not know, and would take a placeholder for a deletion. */
function isOfFormat1(record: AnyRecord): boolean {
  return record.kind === 'attendee'
    ? !record.body.placeholder
    : !['revocation', 'offer'].includes(record.kind);
}

function maySee(record: AnyRecord, { id, role, format }: Reader): boolean {
  if (!kindsVisibleTo[role].includes(record.kind) || (format < 2 && !isOfFormat1(record)))
    return false;
  // The station itself learns only that its refusal has been dealt with.
  if (record.kind === 'refusal')
    return (
      format >= 3 && (role === 'organiser' || (record.body.stationId === id && !record.body.open))
    );
  return record.kind !== 'ride' || deskRoles.includes(role) || record.body.stationId === id;
}

/**
 * Whether the station needs the record sealed to give it back: because it sees only a part, or may not
 * write it.
 */
function needsSeal(record: AnyRecord, { role, format }: Reader): boolean {
  if (
    format < 2 ||
    role === 'organiser' ||
    role === 'dashboard' ||
    record.kind === 'setting' ||
    record.kind === 'refusal'
  )
    return false;
  if (record.kind !== 'attendee' || record.body.erased) return true;
  // Attendees who are unchanged since their import go unsealed, which keeps a kiosk's copy small. Desks
  // give those back.
  const { source, checkIns, stamps, mergedFrom, notes, history } = record.body;
  const hasHistory =
    source === 'walk-in' ||
    (notes ?? history) !== undefined ||
    checkIns.length + mergedFrom.length + Object.values(stamps).filter(Boolean).length > 0;
  return hasHistory && !deskRoles.includes(role);
}

/**
 * A section as a public screen may see it. A source's refusals hold attendees' ids, which scan as tickets.
 * The groups and the remembered imports hold the headers of the columns.
 */
function publicValueOf(section: SavedSection): unknown {
  switch (section.id) {
    case 'sources':
      return valueOf('sources', section).map((source) => ({ ...source, refusals: [] }));
    case 'groups':
      return valueOf('groups', section).map((group) => ({ ...group, columns: [] }));
    case 'imports':
      return [];
    default:
      return section.value;
  }
}

function forPublicScreen(change: Change, view: KioskView | undefined, eventId: string): Change {
  if (change.kind === 'attendee') return { ...change, body: forBadge(change.body, view, eventId) };
  if (change.kind !== 'setting') return change;
  return { ...change, body: { ...change.body, value: publicValueOf(change.body) } };
}

/** A format that knows no archived lists would go on offering them. To it, they have been removed. */
function withoutArchivedLists(change: Change, { format }: Reader): Change {
  if (change.kind !== 'setting' || change.body.id !== 'lists' || format >= features.archiving.since)
    return change;
  return { ...change, body: { ...change.body, value: listsInUse(valueOf('lists', change.body)) } };
}

function visibleChanges(changes: Change[], reader: Reader, log: LogRow): Change[] {
  return changes
    .filter((change) => maySee(change, reader))
    .map((change) => withoutArchivedLists(change, reader))
    .map((change) => {
      const visible = deskRoles.includes(reader.role)
        ? change
        : forPublicScreen(change, reader.view, log.event_id);
      return needsSeal(change, reader) ? { ...visible, seal: sealRecord(change, log) } : visible;
    });
}

const keyOf = (view: object): string => digestOf(JSON.stringify(view)).slice(0, 12);

/**
 * Every change that leaves the hub for a station passes through here. `view` stands for the fields that a
 * kiosk or a phone is sent. When it changes, they fetch everyone again.
 */
export async function changesFor(
  reader: StationIdentity & { format: number },
  changes: Change[],
  log: LogRow,
  read: <S extends Section>(section: S) => Promise<Settings[S]>,
): Promise<{ changes: Change[]; view: string | undefined }> {
  if (reader.role === 'door') {
    const view = await phoneViewOf(read);
    // A phone's records are parts of the real ones, which only its own page reads.
    return { changes: forPhone(changes, view, log) as Change[], view: keyOf(view) };
  }
  const view = await kioskViewFor(reader.role, read);
  return { changes: visibleChanges(changes, { ...reader, view }, log), view: view && keyOf(view) };
}
