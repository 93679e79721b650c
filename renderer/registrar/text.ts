import type { Override } from '#shared/checkIn/checkInFact';
import type { Verdict } from '#shared/checkIn/verdict';
import type { AttendeeFilter } from '#shared/counts/tallies';
import { counted, formatNumber } from '../ui/formats';

const filters: Record<AttendeeFilter, string> = {
  all: 'All',
  'not-arrived': 'Not arrived',
  arrived: 'Arrived',
  pending: 'Pending',
};

const verdicts: Record<Verdict['kind'], string> = {
  welcome: 'Welcome',
  goodbye: 'Goodbye',
  'not-inside': 'Not inside',
  'already-in': 'Already in',
  pending: 'Pending',
  cancelled: 'Cancelled',
  'wrong-list': 'Wrong list',
  unknown: 'Unknown ticket',
};

const overrides: Record<Override, string> = {
  'already-in': 'admitted again',
  cancelled: 'admitted though cancelled',
  pending: 'admitted though pending',
  'wrong-list': 'admitted though on the wrong list',
};

export const text = {
  tabs: {
    checkIn: 'Check-in',
    dashboard: 'Dashboard',
    rides: 'Rides',
    dining: 'Where to eat',
    game: 'Game',
  },
  sections: 'Sections',
  attention: 'Needs attention',
  refused: (name: string | null, reason: string) =>
    `The hub refused a change${name ? ` for ${name}` : ''}. ${reason}`,
  review: 'Review',

  search: 'Search attendees',
  searchHint: 'Name, e-mail, company or code',
  clear: 'Clear the search',
  filter: 'Filter',
  filters,
  list: 'Check-in list',
  direction: 'Direction',
  directions: { in: 'In', out: 'Out' },
  camera: 'Scan with the camera',
  attendees: 'Attendees',
  select: (name: string) => `Select ${name}`,
  selected: (count: number) => `${formatNumber(count)} selected`,
  tooManySelected: (most: number) => `At most ${most} people can be selected at once.`,
  clearSelection: 'Clear',
  act: { in: 'Check in', out: 'Check out' },
  actFor: (verb: string, name: string) => `${verb} ${name}`,
  actOnAll: (verb: string, count: number) => `${verb} ${counted(count, 'person', 'people')}`,
  arrived: 'Arrived',
  left: 'Left',
  unsent: 'Saved here, not yet at the hub',
  number: (number: number | null) => (number === null ? 'No. …' : `No. ${number}`),
  approximate: 'Nobody matches exactly. These are close.',
  cutShort: (count: number) =>
    `These are the best ${count} matches. Type more to narrow them down.`,

  empty: 'No attendees yet',
  emptyHint: 'Import the export from your ticketing platform, or drop the file here.',
  emptyHintAtDesk: 'People appear here as soon as the organiser imports them.',
  importList: 'Import a list',
  loading: 'Fetching the list…',
  nobody: (query: string) => `Nobody matches “${query}”`,
  nobodyHint: 'Try the company or the e-mail address, or add them as a new attendee.',
  nobodyUnder: (filter: string) => `Nobody under “${filter}”`,
  showAll: 'Show all',

  ready: 'Scan a ticket, or type a name',
  progress: (arrived: number, of: number) =>
    `${formatNumber(arrived)} of ${formatNumber(of)} arrived`,
  inside: (count: number, capacity: number | null) =>
    `${formatNumber(count)}${capacity ? ` of ${formatNumber(capacity)}` : ''} inside`,
  full: (list: string, inside: number, capacity: number) =>
    `${list} is full: ${inside} of ${capacity}.`,
  verdicts,
  overrides,
  admitted: 'Admitted',
  overrideRecorded: 'The override is recorded.',
  checkInNumber: (number: number) => `Check-in no. ${number}`,
  since: (when: string | null, desk: string | null) =>
    when || desk
      ? `Checked in${when ? ` at ${when}` : ''}${desk ? `, ${desk}` : ''}.`
      : 'The imported list says that they have arrived.',
  reasons: {
    pending: 'Unpaid or awaiting approval. Let them in?',
    cancelled: 'This ticket was cancelled or refunded.',
    'not-inside': 'They have not been checked in here.',
    unknown: 'Nobody has this code. Search by name instead.',
    'ticket-type': (type: string | null, list: string) =>
      `${list} does not admit ${type ? `“${type}” tickets` : 'this ticket'}.`,
    'not-yet-open': (list: string, when: string) => `${list} opens at ${when}.`,
    closed: (list: string, when: string) => `${list} closed at ${when}.`,
  },
  several: (passed: number, of: number) =>
    passed === of ? counted(of, 'person', 'people') : `${passed} of ${of} went through`,
  admitAnyway: 'Admit anyway',
  companions: (names: string) => `On the same order: ${names}`,
  admitCompanions: (count: number) => `Check in ${count} more`,
  undone: 'Undone.',
  notSaved: 'Not saved',

  details: 'Details',
  nobodyChosen: 'Choose someone to see their details.',
  walkIn: 'Walk-in',
  otherCodes: 'Also admits',
  history: 'History',
  facts: { in: 'In', out: 'Out' },
  wasUndone: 'undone',
  imported: 'From the imported list',
  printBadge: 'Print badge',
  printBadges: 'Print badges',
  savePdf: 'PDF',
  delete: 'Delete',
  wasDeleted: (name: string) => `${name} was deleted.`,

  newAttendee: 'New attendee',
  editAttendee: 'Edit attendee',
  add: 'Add',
  added: (name: string) => `${name} was added.`,
  checkInNow: 'Check in now',
  possibleDuplicates: 'Already on the list?',
  thatIsThem: 'That’s them',
  someoneElse: 'This is someone else',

  shortcuts: 'Keyboard shortcuts',
  shortcutList: {
    '↑ ↓': 'Move through the list',
    Enter: 'Check in the person, or everyone selected',
    'Shift+↓': 'Select the person and move on',
    'Mod+Enter': 'Admit anyway, or check in the rest of the order',
    'Mod+Z': 'Undo the last check-in',
    Esc: 'Clear the search, then the selection',
    'Mod+N': 'New attendee',
    'Mod+E': 'Edit the person',
    'Mod+P': 'Print the badge',
    'Alt+1…4': 'All, not arrived, arrived, pending',
    'Mod+1…5': 'Check-in, dashboard, rides, where to eat, game',
    'Mod+,': 'Settings',
    '?': 'This list',
  },
};
