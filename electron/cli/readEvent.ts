import type { Attendee } from '#shared/attendees/attendee';
import { overlay, recordKindOf, subjectsOf } from '#shared/protocol/operations';
import type { Settings } from '#shared/settings/settings';
import type { Db } from '#electron/hub/database/hubDatabase';
import { readEveryAttendee, readSettings } from '#electron/hub/storage/recordReads';
import type { StationStore } from '#electron/station/storage/stationStore';
import {
  folderOf,
  hasJoined,
  withDatabase,
  withStationStore,
  type EventOptions,
} from './eventOptions';
import { say } from './output';

interface EventContents {
  /** Sorted by attendee number. Includes deleted attendees. */
  attendees: Attendee[];
  settings: Settings;
  /** When another station was last heard from: at a desk that has joined, the hub, and at the hub, any. */
  lastContactAt: string | null;
}

/** Applies the operations that were still in the desk's outbox when the app closed. */
function withUnsentWork(attendees: Attendee[], { outbox, identity }: StationStore): Attendee[] {
  const operations = outbox.waiting().filter((operation) => recordKindOf(operation) === 'attendee');
  if (operations.length === 0) return attendees;
  say(`This includes ${operations.length} changes that are still in the desk's outbox.`);
  const byId = new Map(attendees.map((attendee) => [attendee.id, attendee]));
  const context = { station: identity(), findAttendee: (id: string) => byId.get(id) };
  for (const id of new Set(operations.flatMap(subjectsOf))) {
    const shown = overlay(byId.get(id), outbox.waitingFor(id), context);
    if (shown) byId.set(id, shown);
  }
  return [...byId.values()];
}

async function latestContact(db: Db): Promise<string | null> {
  const { at } = await db
    .selectFrom('stations')
    .select(({ fn }) => fn.max('last_contact_at').as('at'))
    .executeTakeFirstOrThrow();
  return at;
}

/** The event as the desk on this folder shows it. */
export async function readEvent(options: EventOptions): Promise<EventContents> {
  const folder = folderOf(options);
  const fromReplica = (store: StationStore): EventContents => ({
    attendees: [
      ...store.directory.everyone(),
      ...store.directory.payers().filter(({ deleted }) => deleted),
    ],
    settings: store.settings(),
    lastContactAt: store.state.get('contact')?.at ?? null,
  });
  const copy =
    !options.databaseUrl && hasJoined(folder) ? withStationStore(folder, fromReplica) : undefined;
  if (copy) return copy;

  const { attendees, ...rest } = await withDatabase(
    { ...options, dataDir: folder.path },
    (database) =>
      database.snapshot(async (db) => ({
        attendees: await readEveryAttendee(db),
        settings: await readSettings(db),
        lastContactAt: await latestContact(db),
      })),
  );
  const shown = options.databaseUrl
    ? undefined
    : withStationStore(folder, (store) => withUnsentWork(attendees, store));
  return { attendees: shown ?? attendees, ...rest };
}
