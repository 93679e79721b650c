import type { ConnectionStatus } from '#shared/screens/stationLiveState';
import { counted } from '../ui/formats';

export const text = {
  crashed: 'This screen ran into a problem',
  crashedHint: 'Everything that was confirmed is saved.',
  settings: 'Settings',
  demo: 'Demo',
  demoNetwork: 'Demo network',
  networks: {
    good: 'Good network',
    slow: 'Slow',
    offline: 'Offline',
    'refuse-next': 'Refuse next write',
  },
  states: {
    connecting: 'Connecting…',
    online: 'Online',
    offline: 'Offline',
    rejected: 'Not admitted by the hub',
  },
  waiting: ({ waiting, state }: ConnectionStatus) => {
    if (waiting === 0) return 'No changes waiting';
    const changes = counted(waiting, 'change is', 'changes are');
    if (state === 'rejected') return `${changes} saved here`;
    return state === 'online'
      ? `Sending ${counted(waiting, 'change')}…`
      : `${changes} saved here and will be sent`;
  },
  lastContact: (when: string | null) => (when ? `Last contact ${when}` : 'No contact yet'),
  catchingUp: 'Fetching the list',
  importing: 'Importing',
  printing: (count: number) => `Printing ${counted(count, 'page')}…`,
  printFailed: (count: number, title: string, reason: string) =>
    `Not printed: ${count === 1 ? title : counted(count, 'page')}. ${reason}`,
  rejectedHint:
    'Nothing more is sent from here. Unsent work is kept: export it, or join again, in the settings.',
  pin: {
    enter: 'Enter the staff PIN',
    choose: 'Choose a staff PIN',
    chooseHint: 'Four to twelve digits. Staff need it to open the settings and to leave the kiosk.',
    label: 'PIN',
    again: 'PIN again',
    differ: 'The two PINs differ.',
    unlock: 'Unlock',
    set: 'Set PIN',
    erase: 'Erase',
  },
};
