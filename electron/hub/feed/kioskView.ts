import type { Attendee, AttendeePatch } from '#shared/attendees/attendee';
import { cellOf } from '#shared/attendees/correctedColumns';
import { emailDigestInput } from '#shared/attendees/emailDigest';
import type { ShownField } from '#shared/attendees/shownFields';
import { linesOf } from '#shared/badges/badgeDesign';
import { bookedFieldsOf, bookingsIn, type Booking } from '#shared/checkIn/bookings';
import { listsInUse } from '#shared/checkIn/checkInList';
import type { Role } from '#shared/protocol/roles';
import type { Section, Settings } from '#shared/settings/settings';
import { digestOf } from '#electron/database/digest';

/** What a self-service station needs to know of people, under the present settings. */
export interface KioskView {
  badgeLines: ShownField[];
  recognisesAddresses: boolean;
  groupsOrders: boolean;
  /** What the lists require. Absent if none requires anything, which keeps the view's key as it was. */
  bookings?: Booking[];
}

export async function kioskViewFor(
  role: Role,
  read: <S extends Section>(section: S) => Promise<Settings[S]>,
): Promise<KioskView | undefined> {
  if (role !== 'self-service') return undefined;
  const { byEmail = true, wholeOrder = true, walkIns } = await read('selfService');
  const bookings = bookingsIn(listsInUse(await read('lists')), await read('groups'));
  return {
    badgeLines: linesOf(await read('badge')),
    // A walk-in whose address is on the list is sent to the desk.
    recognisesAddresses: byEmail || walkIns,
    groupsOrders: wholeOrder,
    ...(bookings.length > 0 && { bookings }),
  };
}

/**
 * The fields that depend on the view. Addresses and order numbers go as digests, which can be compared but
 * not read.
 */
export function fieldsInView(
  attendee: Attendee,
  view: KioskView,
  eventId: string,
): AttendeePatch & Pick<Attendee, 'emailDigest' | 'groupIds'> {
  const { email, orderNumber } = attendee;
  const fields: ReturnType<typeof fieldsInView> = bookedFieldsOf(attendee, view.bookings ?? []);
  if (email && view.recognisesAddresses)
    fields.emailDigest = digestOf(emailDigestInput(eventId, email));
  if (orderNumber && view.groupsOrders)
    fields.orderNumber = digestOf(`order ${eventId} ${orderNumber}`).slice(0, 16);
  for (const line of view.badgeLines) {
    if (line === 'groups') fields.groupIds = attendee.groupIds;
    else if (typeof line === 'string') Object.assign(fields, { [line]: attendee[line] });
    else {
      const text = cellOf(attendee.extras, line.column);
      if (text) fields.extras = { ...fields.extras, [line.column]: text };
    }
  }
  return fields;
}
