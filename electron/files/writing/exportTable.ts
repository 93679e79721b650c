import type { AttendeeDetails } from '#shared/attendees/attendee';
import { firstGroup } from '#shared/attendees/groups';
import type { PublishedAttendee } from '#shared/attendees/publishedAttendee';
import type { AnyColumnField } from '#shared/imports/importOptions';

type ZonedTime = (instant: string) => string;

interface OwnColumn {
  header: string;
  /** What the column means when the export is imported again. */
  field: AnyColumnField;
  cell(attendee: PublishedAttendee, zonedTime: ZonedTime): string | number | null;
  /** The column is left out when it is empty for every attendee. */
  isOptional?: boolean;
}

const yesOrNo = (value: boolean): string => (value ? 'yes' : 'no');

export const ownIdHeader = 'Foyer ID';

/** Begins the header of a column for a further check-in list. Such columns are not imported. */
export const listColumnPrefix = 'Admitted to: ';

const columns = [
  { header: 'Number', field: 'number', cell: (a) => a.number },
  { header: 'Name', field: 'name', cell: (a) => a.name },
  { header: 'Preferred name', field: 'preferredName', cell: (a) => a.preferredName },
  { header: 'Email', field: 'email', cell: (a) => a.email },
  { header: 'Company', field: 'company', cell: (a) => a.company },
  { header: 'Ticket type', field: 'ticketType', cell: (a) => a.ticketType },
  { header: 'Ticket code', field: 'ticketCode', cell: (a) => a.ticketCode },
  { header: 'Status', field: 'status', cell: (a) => a.status },
  { header: 'Checked in', field: 'checkedIn', cell: (a) => yesOrNo(a.checkedIn) },
  {
    header: 'Checked in at',
    field: 'checkedIn',
    cell: (a, zonedTime) => a.checkedInAt && zonedTime(a.checkedInAt),
  },
  { header: 'Check-in desk', field: 'checkedInDesk', cell: (a) => a.checkedInDesk },
  { header: 'Walk-in', field: 'walkIn', cell: (a) => yesOrNo(a.walkIn) },
  { header: 'Buyer', field: 'buyer', cell: (a) => a.buyer },
  { header: 'Buyer email', field: 'buyerEmail', cell: (a) => a.buyerEmail },
  { header: 'Order number', field: 'orderNumber', cell: (a) => a.orderNumber },
  { header: 'Platform ID', field: 'externalId', cell: (a) => a.externalId },
  { header: 'Other ticket codes', field: 'otherCodes', cell: (a) => a.otherCodes.join('\n') },
  { header: ownIdHeader, field: 'id', cell: (a) => a.id },
  { header: 'Name reading', field: 'nameReading', cell: (a) => a.nameReading, isOptional: true },
  { header: 'Add-ons', field: 'addOns', cell: (a) => a.addOns.join('\n'), isOptional: true },
  { header: 'Check-in alert', field: 'alert', cell: (a) => a.alert, isOptional: true },
  { header: 'Desk notes', field: 'ignore', cell: (a) => a.notes.join('\n'), isOptional: true },
  {
    header: 'Paid at a Foyer desk',
    field: 'ignore',
    cell: (a) =>
      a.payments
        ?.map(({ amount, currency, means }) => `${amount} ${currency} ${means}`)
        .join('\n') ?? null,
    isOptional: true,
  },
  // Not "First name", which an earlier export may have as an extra column.
  { header: 'Name (given)', field: 'firstName', cell: (a) => a.firstName, isOptional: true },
  { header: 'Name (family)', field: 'lastName', cell: (a) => a.lastName, isOptional: true },
  { header: 'Foyer groups', field: 'groups', cell: (a) => a.groups.join('\n'), isOptional: true },
  // In brackets for the same reason.
  {
    header: 'Valid (from)',
    field: 'validFrom',
    cell: (a, zonedTime) => a.validFrom && zonedTime(a.validFrom),
    isOptional: true,
  },
  {
    header: 'Valid (until)',
    field: 'validUntil',
    cell: (a, zonedTime) => a.validUntil && zonedTime(a.validUntil),
    isOptional: true,
  },
] as const satisfies OwnColumn[];

/** Makes the compiler report any attendee field that has no column above. */
type Unexported = Exclude<keyof AttendeeDetails, (typeof columns)[number]['field'] | 'extras'>;

export const ownColumns: readonly OwnColumn[] & Record<Unexported, 'needs a column'> = columns;

/** The header, then a row for each attendee. */
export function exportTable(attendees: PublishedAttendee[], zonedTime: ZonedTime): string[][] {
  const extraHeaders = new Set<string>();
  for (const { extras } of attendees) for (const header in extras) extraHeaders.add(header);
  const headers = [...extraHeaders];
  const hasGroups = attendees.some(({ groups }) => groups.some((name) => name !== firstGroup.name));
  const shown = ownColumns.filter(({ field, isOptional, cell }) =>
    field === 'groups' ? hasGroups : !isOptional || attendees.some((each) => cell(each, zonedTime)),
  );
  return [
    [...shown.map(({ header }) => header), ...headers],
    ...attendees.map((attendee) => [
      ...shown.map(({ cell }) => String(cell(attendee, zonedTime) ?? '')),
      ...headers.map((header) =>
        Object.hasOwn(attendee.extras, header) ? (attendee.extras[header] ?? '') : '',
      ),
    ]),
  ];
}
