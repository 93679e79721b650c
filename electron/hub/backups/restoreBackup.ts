import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { message, type Message } from '#shared/messages/message';
import { FoyerError, userMessageOf } from '#shared/protocol/problem';
import { instantOf } from '#shared/time/clock';
import { withDraft } from '#electron/database/drafts';
import { ensureFolder, type EventFolder } from '#electron/database/eventFolder';
import type { Db, HubDatabase, StateScope } from '../database/hubDatabase';
import { openHubDatabase } from '../database/openHubDatabase';
import { fileStamp, setAside } from '#electron/database/sqliteFiles';
import { openSqliteHubDatabase } from '../database/sqliteHubDatabase';
import { isDamage } from '#electron/database/storageErrors';
import { updateLog } from '../database/updateLog';
import { rosterOf } from '../failover/roster/rosterStore';
import { mergeCopy } from '../merging/mergeCopy';
import { removeState } from '../storage/hubState';
import { readLog } from '../storage/recordReads';
import { sealKeysOf } from '../storage/seals';
import { openUnitOfWork } from '../storage/unitOfWork';
import { copyTable, recordTables, stateTables } from './copyTables';
import { openBackup } from './inspectBackup';
import { compactAfterErasures, readTombstoneFile, readTombstones } from './tombstones';
import { writeBackup } from './writeBackup';

/** Names the user's file in a message about its temporary copy. */
function withPathReplaced(reason: Message, copy: string, file: string): Message {
  return JSON.parse(JSON.stringify(reason), (_, value: unknown) =>
    typeof value === 'string' ? value.replace(copy, () => file) : value,
  );
}

/** Opens a checked copy, so that migrating an older backup leaves the user's file as it was. */
async function openCopyOf(file: string, copy: string): Promise<HubDatabase> {
  const original = openBackup(file);
  try {
    original.run('VACUUM INTO ?', copy);
    return await openSqliteHubDatabase(copy);
  } catch (error) {
    const reason = isDamage(error)
      ? message('problem.backup.damaged', { file })
      : withPathReplaced(userMessageOf(error), copy, file);
    throw new FoyerError('unusable-file', reason, { cause: error });
  } finally {
    original.close();
  }
}

/** Opens the database to be replaced, having saved what is in it. A damaged one is set aside. */
async function openTarget(folder: EventFolder, url?: string): Promise<HubDatabase> {
  let target: HubDatabase | undefined;
  try {
    target = await openHubDatabase(folder, url);
    if ((await readLog(target.reader)).attendees > 0) {
      const name = `before-restore-${fileStamp(Date.now())}.foyer`;
      await writeBackup(target, path.join(folder.backups, name));
    }
    return target;
  } catch (error) {
    await target?.close();
    if (!isDamage(error)) throw error;
    setAside(folder.hubFile);
    return openHubDatabase(folder);
  }
}

/** Takes the backup's values of these scopes. A secret that the backup lacks stays, so that no key is lost. */
async function restoreState(from: Db, to: Db, scopes: StateScope[]): Promise<void> {
  await to.deleteFrom('state').where('scope', 'in', scopes).execute();
  for (const table of stateTables) {
    const backedUp = from.selectFrom(table).selectAll().where('scope', '<>', 'database');
    for (const row of await backedUp.execute()) {
      await to
        .insertInto(table)
        .values({ ...row })
        .onConflict((conflict) =>
          scopes.includes(row.scope)
            ? conflict.column('name').doUpdateSet({ value: row.value })
            : conflict.doNothing(),
        )
        .execute();
    }
  }
}

async function replaceContents(from: Db, to: Db, { tombstoneFile }: EventFolder): Promise<void> {
  const [backup, present] = [await readLog(from), await readLog(to)];
  if (backup.event_id !== present.event_id && present.attendees > 0) {
    throw new FoyerError('conflict', message('problem.backup.otherEvent'));
  }
  const isSameEvent = backup.event_id === present.event_id;
  const tombstones = [
    ...(isSameEvent ? await readTombstones(to) : []),
    ...readTombstoneFile(tombstoneFile, backup.event_id),
  ];
  for (const table of recordTables) {
    await to.deleteFrom(table).execute();
    await copyTable(table, from, to);
  }
  // Stations that joined since the backup stay joined.
  await copyTable('stations', from, to);
  // A restore at the host changes neither who hosts nor who stands by.
  const staysHost =
    isSameEvent &&
    present.state === 'hosting' &&
    present.roster !== null &&
    rosterOf(present).epoch >= rosterOf(backup).epoch;
  await restoreState(from, to, staysHost ? ['event'] : ['event', 'host']);
  // The restored hub hosts, whomever it had handed over to.
  await removeState(to, 'successor');

  await updateLog(to, {
    ...backup,
    // A new log id tells the stations that the hub may have lost changes.
    id: randomUUID(),
    attendees: Math.max(backup.attendees, present.attendees),
    check_ins: Math.max(backup.check_ins, present.check_ins),
    erasures: Math.max(backup.erasures, present.erasures),
    seal_keys: [
      ...new Set([...sealKeysOf(backup), ...(isSameEvent ? sealKeysOf(present) : [])]),
    ].join(' '),
    timeline: present.timeline,
    ancestry: '[]',
    roster: staysHost ? present.roster : backup.roster,
    state: 'hosting',
  });

  const unitOfWork = await openUnitOfWork(to);
  for (const copy of [...(await readTombstones(from)), ...tombstones])
    await mergeCopy(unitOfWork, copy, instantOf(Date.now()));
  await unitOfWork.flush();
}

/** Puts a backup in place of the event, in one transaction, even under a running hub. */
export async function restoreBackup(
  file: string,
  folder: EventFolder,
  url?: string,
): Promise<void> {
  ensureFolder(folder.path);
  await withDraft(path.join(folder.path, 'restoring.db'), async (copy) => {
    let backup: HubDatabase | undefined;
    let target: HubDatabase | undefined;
    try {
      const { reader } = (backup = await openCopyOf(file, copy));
      target = await openTarget(folder, url);
      await target.write((db) => replaceContents(reader, db, folder));
      await compactAfterErasures(target);
    } finally {
      await backup?.close();
      await target?.close();
    }
  });
}
