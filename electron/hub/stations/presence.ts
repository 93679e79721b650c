import type { Log } from '#shared/protocol/log';
import { instantOf, second, type Clock } from '#shared/time/clock';
import type { HubDatabase } from '#electron/database/hubDatabase';

/** When each station was last heard from. Gathered in memory, so that a poll costs no commit. */
export interface Presence {
  note(stationId: string, waiting?: number): void;
  save(): Promise<void>;
  stop(): Promise<void>;
}

export function createPresence(database: HubDatabase, clock: Clock, log: Log): Presence {
  let contacts = new Map<string, { last_contact_at: string; waiting?: number }>();

  async function save(): Promise<void> {
    if (contacts.size === 0) return;
    const saving = contacts;
    contacts = new Map();
    await database
      .write(
        async (db) => {
          for (const [id, contact] of saving) {
            await db.updateTable('stations').set(contact).where('id', '=', id).execute();
          }
        },
        { quiet: true },
      )
      .catch((error: unknown) => log('presence not saved', error));
  }

  const timer = setInterval(() => void save(), 3 * second).unref();
  return {
    note(stationId, waiting = contacts.get(stationId)?.waiting) {
      contacts.set(stationId, { last_contact_at: instantOf(clock()), waiting });
    },
    save,
    stop() {
      clearInterval(timer);
      return save();
    },
  };
}
