import { codesOf, everyCodeOf, replacedCodesOf, type Attendee } from '#shared/attendees/attendee';
import { cellOf } from '#shared/attendees/correctedColumns';
import { groupIdsOf } from '#shared/attendees/groups';
import { shownFieldsOf, type ShownField } from '#shared/attendees/shownFields';
import { bookedFieldsOf, bookingsIn, type Booking } from '#shared/checkIn/bookings';
import { listsInUse } from '#shared/checkIn/checkInList';
import {
  codeDigest,
  digestInputs,
  phoneSections,
  type PhoneChange,
  type PhonePerson,
} from '#shared/phones/phoneRecords';
import type { Change } from '#shared/protocol/records';
import { valueOf, type SavedSection, type Section, type Settings } from '#shared/settings/settings';
import { digestOf } from '#electron/database/digest';
import type { LogRow } from '../storage/recordReads';
import { aliasesUnder } from './aliases';

/** What a phone needs to know of people, under the present settings. */
export interface PhoneView {
  /** Those of the verdict, and those that hand-outs go by. */
  fields: ShownField[];
  bookings: Booking[];
}

export async function phoneViewOf(
  read: <S extends Section>(section: S) => Promise<Settings[S]>,
): Promise<PhoneView> {
  const [verdict, lists] = [await read('verdict'), listsInUse(await read('lists'))];
  const fields = [
    ...shownFieldsOf(verdict.fields, verdict.groupsAt),
    ...lists.flatMap(({ handOut }) => handOut?.by ?? []),
  ];
  return {
    fields: fields.filter((field) => field !== 'email' && field !== 'ticketCode'),
    bookings: bookingsIn(lists, await read('groups')),
  };
}

const anyAddress = /[^\s@]+@[^\s@.]+\.[^\s@]+/g;

/** A shorter code stands in other text by chance, and is no secret. */
const minSecretLength = 4;

/** An address or a code may also stand in a name, an alert or a column. */
function withoutSecrets(text: string, attendee: Attendee): string {
  return [...everyCodeOf(attendee), attendee.id]
    .filter((code) => code.length >= minSecretLength)
    .reduce(
      (rest, code) => rest.replaceAll(code, '…'),
      text.includes('@') ? text.replace(anyAddress, '…') : text,
    );
}

/** Fields are named one by one, so that a new one stays hidden. */
function fieldsOf(attendee: Attendee, view: PhoneView): Partial<Attendee> {
  const clean = (text: string): string => withoutSecrets(text, attendee);
  const fields: Partial<Attendee> = bookedFieldsOf(attendee, view.bookings);
  for (const field of ['name', 'preferredName', 'ticketType', 'alert', ...view.fields] as const) {
    if (field === 'groups') fields.groupIds = [...groupIdsOf(attendee)];
    else if (field === 'addOns') fields.addOns = attendee.addOns.map(clean);
    else if (typeof field === 'string')
      fields[field] = attendee[field] ? clean(attendee[field]) : undefined;
    else {
      const text = cellOf(attendee.extras, field.column);
      if (text) fields.extras = { ...fields.extras, [field.column]: clean(text) };
    }
  }
  return fields;
}

function sectionOf(section: SavedSection): unknown {
  return section.id === 'groups'
    ? valueOf('groups', section).map(({ id, name }) => ({ id, name }))
    : section.value;
}

const ifAny = <T>(items: T[]): T[] | undefined => (items.length > 0 ? items : undefined);

/** The changes as a phone may see them. */
export function forPhone(changes: Change[], view: PhoneView, log: LogRow): PhoneChange[] {
  const aliasOf = aliasesUnder(log);
  const digest = (code: string): string =>
    codeDigest(digestInputs(log.event_id, code).map(digestOf));

  function personOf(attendee: Attendee): PhonePerson {
    const { id, mergedInto, status, validFrom, validUntil, checkIns } = attendee;
    const known = { id: aliasOf(id), badge: digest(id) };
    if (attendee.deleted)
      return { ...known, deleted: true, ...(mergedInto && { mergedInto: aliasOf(mergedInto) }) };
    return {
      ...known,
      ...fieldsOf(attendee, view),
      status,
      validFrom: validFrom ?? undefined,
      validUntil: validUntil ?? undefined,
      otherCodes: ifAny(codesOf(attendee).map(digest)),
      replacedCodes: ifAny(replacedCodesOf(attendee).map(digest)),
      checkIns: ifAny(
        checkIns.map(({ id, kind, listId, cancels, stamp, at, stationName }) => ({
          id,
          kind,
          listId,
          cancels,
          stamp,
          at,
          stationName,
        })),
      ),
    };
  }

  return changes.flatMap(({ seq, kind, body }): PhoneChange | [] => {
    if (kind === 'attendee') return { seq, kind, body: personOf(body) };
    const id = phoneSections.find((section) => section === body.id);
    return kind === 'setting' && id ? { seq, kind, body: { id, value: sectionOf(body) } } : [];
  });
}
