import { randomUUID } from 'node:crypto';
import { stampsOf } from '#shared/merge/mergeRecords';
import { latestStamp, nextStamp } from '#shared/merge/stamp';
import { parseInput } from '#shared/protocol/problem';
import type { EventDetails } from '#shared/settings/eventDetails';
import { choiceSchema } from '#shared/settings/settings';
import { keeping, movedTo, type SetUp } from '#shared/settings/setUp';
import type { HubDatabase } from '../database/hubDatabase';
import { readSettings } from '../storage/recordReads';
import { openUnitOfWork } from '../storage/unitOfWork';
import { changeSection, handleSaveSetting } from './settingsStore';

/** Gives the event these details, and the set-up moved to its dates. It saves all of that, or nothing. */
export function applySetUp(
  database: HubDatabase,
  setUp: SetUp,
  event: EventDetails,
  now: string,
): Promise<void> {
  return database.write(async (db) => {
    const { imports, ...choices } = keeping(await readSettings(db), movedTo(setUp, event));
    const unitOfWork = await openUnitOfWork(db);
    for (const [section, value] of Object.entries(choices)) {
      if (!value) continue;
      const seen = stampsOf('setting', await unitOfWork.get('setting', section));
      await handleSaveSetting(unitOfWork, {
        type: 'setting.save',
        id: randomUUID(),
        at: now,
        stamp: nextStamp(now, latestStamp(seen), unitOfWork.log.id),
        subjectId: section,
        payload: parseInput(choiceSchema, { section, value }),
      });
    }
    if (imports) await changeSection(unitOfWork, 'imports', imports, now);
    await unitOfWork.flush();
  });
}
