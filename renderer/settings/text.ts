import type { BadgeDesign } from '#shared/badges/badgeDesign';
import { counted } from '../ui/formats';

const sizes: Record<BadgeDesign['size'], string> = {
  '4x3in': '4 × 3 in',
  a6: 'A6',
  'roll-62x100': '62 mm roll, 100 mm long',
  'roll-62x29': '62 mm roll, 29 mm long',
  'roll-54x101': '54 mm roll, 101 mm long',
  custom: 'Custom',
};

export const text = {
  title: 'Settings',
  done: 'Done',
  pages: {
    station: 'This station',
    event: 'Event',
    attendees: 'Attendees',
    lists: 'Check-in lists',
    badges: 'Badges',
    stations: 'Stations',
    rides: 'Rides',
    dining: 'Restaurants',
    game: 'Game',
    backups: 'Backups',
    attention: 'Needs attention',
  },

  station: {
    mode: 'What this screen shows',
    theme: 'Appearance',
    themes: { system: 'Like the system', light: 'Light', dark: 'Dark' },
    sound: 'Sounds',
    camera: 'Scan with the camera',
    printer: 'Printer',
    defaultPrinter: 'The system’s default printer',
    noPrinters: 'This computer has no printer.',
    printOnCheckIn: 'Print a badge at each first check-in',
    testPage: 'Print a test page',
    lock: 'Kiosk lock',
    kiosk: 'Lock this station',
    kioskHint: 'Full screen and awake. Only the staff PIN opens the settings or ends it.',
    setPin: 'Choose a staff PIN',
    changePin: 'Change the staff PIN',
    hub: 'Hub',
    address: 'The hub’s address',
    addressHint: 'If the host has a new address, enter it here. No new join code is needed.',
    move: 'Use this address',
    moved: 'The hub answers at that address.',
    rejoinCode: 'New join code',
    rejoinHint: 'For a station that the hub no longer admits. Its unsent work is then sent.',
    rejoin: 'Join again',
    rejoined: 'This station has joined again.',
    exportUnsent: 'Export unsent work',
    thisComputer: 'This event on this computer',
    close: 'Close the event',
    leaveDemo: 'Leave the demo',
    resetDemo: 'Reset the demo',
    erase: 'Erase this event from this computer',
    eraseHost:
      'This computer hosts the event. Its attendees, check-ins and automatic backups will be gone for good.',
    eraseCopy:
      'This computer’s copy of the event will be gone. The hub keeps what it has received.',
    eraseUnsent: (count: number) =>
      `${counted(count, 'change has', 'changes have')} not reached the hub, and will be lost.`,
    eraseNow: 'Erase it for good',
  },

  event: {
    publicScreens: 'Public screens',
    walkIns: 'Let people register themselves at self-service',
    shortNames: 'Shorten names on the dashboard',
    shortNamesHint: 'A first name and an initial, for a screen that anyone can read.',
  },

  attendees: {
    import: 'Import',
    importHint:
      'CSV, TSV or Excel, from any ticketing platform. You see what would change before anything does. A newer export updates people in place and keeps every check-in.',
    choose: 'Choose a file',
    drop: 'or drop one anywhere',
    export: 'Export',
    exportHint:
      'Everyone on the list, with arrival time and desk. For Excel, the workbook keeps long ticket codes whole.',
    formats: { xlsx: 'Excel workbook', csv: 'CSV', json: 'JSON' },
  },

  lists: {
    hint: 'Days, workshops and dinners. Each desk picks the list that it stands at.',
    name: 'Name',
    capacity: 'Capacity',
    noLimit: 'No limit',
    opensAt: 'Opens',
    closesAt: 'Closes',
    types: 'Only for these ticket types',
    typesHint: 'With none ticked, every ticket is admitted.',
    inside: (count: number) => `${count} inside`,
    add: 'Add a list',
    backwards: (name: string) => `"${name}" closes before it opens.`,
  },

  badges: {
    layout: 'Layout',
    layouts: { banner: 'Banner', centred: 'Centred', plain: 'Black only' },
    size: 'Size',
    sizes,
    width: 'Width in mm',
    height: 'Height in mm',
    colour: 'Colour',
    logo: 'Choose a logo',
    removeLogo: 'Remove the logo',
    notAnImage: 'That file is not an image that Foyer can read: use PNG, JPEG or SVG.',
    tryName: 'Try a name',
    preview: 'Preview',
    pdf: 'Print ahead',
    pdfHint:
      'Everyone’s badge in one PDF, in the order of their names. To save only some, select them at the desk.',
    sheets: { A4: 'A4 sheets', Letter: 'Letter sheets', single: 'One badge a page' },
  },

  stations: {
    joining: 'Joining',
    share: 'Let other stations join',
    shareHint: 'Computers on this network can reach the hub, encrypted and only with a join code.',
    address: (urls: string[]) =>
      `This hub’s address: ${urls.map((url) => url.replace('https://', '')).join(' or ')}`,
    role: 'The new station is a',
    invite: 'Make a join code',
    code: 'Join code',
    codeHint: (until: string) =>
      `On the other computer, choose “Join an event” and type this. It works once, until ${until}.`,
    otherNetworks: 'From this computer’s other networks:',
    name: 'Name',
    nameOf: (name: string) => `Name of ${name}`,
    mode: 'Mode',
    lastContact: 'Last contact',
    waiting: 'Waiting',
    actions: 'Actions',
    never: 'never',
    revoke: 'Revoke',
    reallyRevoke: 'Revoke for good',
    revoked: 'Revoked',
    thisOne: 'This one',
  },

  rides: {
    companies: 'Companies',
    hint: 'The cab and limousine companies with which the event has agreed rates. Their secrets stay on the hub.',
    add: 'Add a company',
    test: 'Send a test',
    testHint: 'A test is a real request for tomorrow, for the passenger “TEST, please ignore”.',
    tested: (confirmation: string | null) =>
      confirmation
        ? `The company confirmed the test as ${confirmation}.`
        : 'That worked. Rides with this company stay “requested” until staff enter its confirmation.',
    reallyRemove: 'Remove for good',
    company: 'Company',
    name: 'Name',
    vehicle: 'Vehicle',
    rate: 'Rate',
    phone: 'Telephone',
    destination: 'Destination',
    defaultDestination: 'Airport',
    kind: 'How it takes bookings',
    secretKept: 'Unchanged',
  },

  dining: {
    around: 'Around the venue',
    coordinates: 'Coordinates',
    venueHint:
      'Latitude and longitude, such as 52.5200, 13.4050. They are sent to the map service.',
    badCoordinates: 'Write the coordinates as latitude and longitude, such as 52.5200, 13.4050.',
    endpoint: 'Overpass endpoint',
    refresh: 'Look again',
    found: (count: number, age: string) => `${counted(count, 'place')}, fetched ${age}.`,
    places: 'Places',
    pin: (name: string) => `Pin ${name}`,
    pinHint: 'Pinned places come first, as “our pick”.',
    add: 'Add a place',
    name: 'Name',
    cuisine: 'Cuisine',
    address: 'Address',
    hours: 'Opening hours',
  },

  game: {
    talks: 'When breaks end',
    talksHint: 'The game shows when the next talk starts, so that nobody is late.',
    talk: 'Talk',
    startsAt: 'Starts',
    add: 'Add a talk',
    leaderboards: 'Leaderboards',
    noScores: 'Nobody has played yet.',
  },

  backups: {
    hint: (folder: string) =>
      `The hub backs itself up every ten minutes, into “backups” in ${folder}. Save one to a USB stick too, in case this computer is lost.`,
    save: 'Save a backup',
    restoreTitle: 'Restore',
    restoreHint:
      'What is here now is saved first. Afterwards every desk sends again what it has done since the backup, so no check-in is lost. Lists imported since must be imported again.',
    restore: 'Restore a backup',
    restored: (name: string | null) => name && `Restored ${name}.`,
  },
};
