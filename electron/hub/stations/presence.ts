import { instantOf, second } from '#shared/time/clock';
import { startJob } from '#electron/network/repeatingJob';
import type { HubTables } from '../database/hubDatabase';
import type { HubParts } from '../storage/hubParts';

type Contact = Partial<
  Pick<HubTables['stations'], 'waiting' | 'format' | 'version' | 'copied_seq' | 'copied_at'>
>;

/** When each station was last heard from. Gathered in memory, so that a poll costs no commit. */
export interface Presence {
  note(stationId: string, contact?: Contact): void;
  save(): Promise<void>;
  stop(): Promise<void>;
}

export function createPresence({ database, clock, log }: HubParts): Presence {
  let contacts = new Map<string, Contact & { last_contact_at: string }>();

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

  const job = startJob({ name: 'saving presence', intervalMs: 3 * second, log }, save);
  return {
    note(stationId, contact) {
      const last_contact_at = instantOf(clock());
      contacts.set(stationId, { ...contacts.get(stationId), ...contact, last_contact_at });
    },
    save,
    stop: () => job.stop().then(save),
  };
}
