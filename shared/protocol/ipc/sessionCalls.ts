import { z } from 'zod';
import { languageSchema } from '../../messages/languages';
import { demoNetworks, type InvitingEvent, type KnownEvent } from '../../screens/appState';
import { preferencesSchema } from '../../screens/preferences';
import { eventDetailsSchema } from '../../settings/eventDetails';
import { setUpSchema, type SetUp } from '../../settings/setUp';
import { fault } from '../fault';
import { modes, stationNameSchema } from '../roles';
import { call, nothing } from './defineCall';

const typedPin = z.string().max(12);
const joinCode = z.string().max(500);
const pin = z.string().regex(/^\d{4,12}$/, fault('problem.input.notPin'));

/** The staff PIN. It is needed where one is set and has not just been entered to open the settings. */
const withPin = z.object({ pin: typedPin.optional() }).optional();

export const sessionCalls = {
  'event.create': call(
    ['welcome'],
    eventDetailsSchema.safeExtend({ setUp: setUpSchema.optional() }),
  ),
  /** The set-up of an event on this computer, or without a folder that in a file. Null if none is chosen. */
  'event.readSetUp': call(
    ['welcome'],
    z.object({ folder: z.string().nullable() }),
  ).answers<SetUp | null>(),
  'event.open': call(['welcome'], z.object({ folder: z.string() })),
  /** Opens an event whose station database is damaged: that is set aside, and the list is copied again. */
  'event.setDamageAside': call(['welcome'], nothing),
  'event.browse': call(['welcome'], nothing),
  /** If this computer hosts the backup's event, it answers with that, and waits for `event.restoreChosen`. */
  'event.fromBackup': call(['welcome'], nothing).answers<KnownEvent | null>(),
  'event.restoreChosen': call(['welcome'], z.object({ inPlace: z.boolean() })),
  /** Makes a desk that has joined the host, from a backup of its event. */
  'event.hostFromBackup': call(['staff'], nothing),
  /** Makes a standby the host for good. */
  'event.takeOver': call(['staff'], withPin),
  /** Makes any desk the host of a new hub, from its own copy of the event. */
  'event.hostFromCopy': call(['staff'], withPin),
  'event.nearby': call(['welcome'], nothing).answers<InvitingEvent[]>(),
  'event.join': call(['welcome'], z.object({ code: joinCode, name: stationNameSchema })),
  'event.close': call(['staff'], nothing),
  /** `unsent` is the number that the user was warned of. If more wait by now, nothing is erased. */
  'event.erase': call(['staff'], z.object({ unsent: z.int() })),

  'demo.open': call(['welcome'], nothing),
  'demo.reset': call(['staff'], nothing),
  'demo.setNetwork': call(modes, z.enum(demoNetworks)),

  'connection.move': call(['staff'], z.object({ address: z.string().max(500) })),
  'connection.rejoin': call(['staff'], z.object({ code: joinCode })),

  'preferences.setDoor': call(
    ['registrar'],
    preferencesSchema.pick({ listId: true, direction: true, camera: true }).partial(),
  ),
  /** Null means the system's language. */
  'preferences.setLanguage': call(['welcome', 'staff'], languageSchema.nullable()),
  'preferences.setSound': call(['registrar', 'game'], z.boolean()),
  'preferences.set': call(['staff'], preferencesSchema.partial()),

  'lock.enter': call(modes, z.object({ pin: typedPin })),
  'lock.stay': call(['staff'], nothing),
  'lock.leave': call(modes, nothing),
  'lock.setFirstPin': call(modes, z.object({ pin })),
  'lock.checkPin': call(['staff'], z.object({ pin: typedPin })),
  /** `oldPin` is needed once a PIN is set. */
  'lock.setPin': call(['staff'], z.object({ pin, oldPin: typedPin.optional() })),
};
