import type { AnyColumnField, StatusMeaning } from '#shared/imports/importOptions';
import type { ImportReport } from '#shared/imports/importReport';
import { counted, formatNumber } from '../ui/formats';
import { fieldNames } from '../ui/text';

const fields: Record<AnyColumnField, string> = {
  ...fieldNames,
  firstName: 'First name',
  middleName: 'Middle name',
  lastName: 'Last name',
  cancelled: 'Cancelled (yes or no)',
  paid: 'Paid (yes or no)',
  checkedIn: 'Checked in',
  checkedInDesk: 'Check-in desk',
  buyerFirstName: 'Buyer’s first name',
  buyerLastName: 'Buyer’s last name',
  quantity: 'Number of tickets',
  guests: 'Further guests',
  extra: 'Keep as a detail',
  ignore: 'Leave out',
  id: 'Foyer’s id',
  number: 'Attendee number',
  otherCodes: 'Other ticket codes',
  walkIn: 'Walk-in',
};

const meanings: Record<StatusMeaning, string> = {
  valid: 'Valid',
  pending: 'Pending',
  cancelled: 'Cancelled',
  arrived: 'Arrived',
  skip: 'Skip the row',
};

export const text = {
  title: (file: string) => `Import ${file}`,
  stages: {
    reading: 'Reading the file…',
    comparing: 'Comparing it with the list…',
    saving: 'Saving…',
  },
  keepWorking: 'Keep working meanwhile',
  another: 'Choose another file',
  counts: {
    new: 'new',
    changed: 'changed',
    unchanged: 'unchanged',
    skipped: 'skipped',
    missing: 'not in this file, kept',
  },
  fields,
  meanings,
  dateOrders: { 'day-first': 'Day first', 'month-first': 'Month first' },
  chooseNames: 'Choose the column of names below.',
  columns: 'Columns',
  columnsHint: 'Your choices are remembered for the next file like this one.',
  meaningOf: (column: string) => `Meaning of ${column}`,
  sheet: 'Sheet',
  encoding: 'Encoding',
  firstRows: 'First rows',
  row: 'Row',
  noName: '(no name yet)',
  arrived: 'Arrived',
  skipped: 'Skipped rows',
  missing: 'On the list, but not in this file',
  missingHint: 'They are kept. If their tickets were cancelled, mark them at the desk.',
  andMore: (count: number) =>
    `and ${formatNumber(count)} more. "foyer import --dry-run" lists them all.`,
  apply: ({ new: added, changed }: ImportReport['counts']) =>
    added + changed > 0 ? `Import ${counted(added + changed, 'attendee')}` : 'Import',
  done: ({ new: added, changed }: ImportReport['counts']) =>
    `Imported: ${formatNumber(added)} new, ${formatNumber(changed)} changed.`,
};
