import type { OperationOf } from '#shared/protocol/operations';
import { untitledEvent } from '#shared/settings/eventDetails';
import { applyToSection } from '#shared/settings/settingOperations';
import { valueOf, type Section, type Settings } from '#shared/settings/settings';
import { instantOf } from '#shared/time/clock';
import { systemTimeZone } from '#shared/time/eventTime';
import type { HubDatabase } from '#electron/database/hubDatabase';
import type { RequestContext } from '../http/requestContext';
import { openUnitOfWork, type UnitOfWork } from '../storage/unitOfWork';
import { readRecord } from '../storage/recordReads';

export async function sectionOf<S extends Section>(
  unitOfWork: UnitOfWork,
  section: S,
): Promise<Settings[S]> {
  return valueOf(section, await unitOfWork.get('setting', section));
}

export async function putSection<S extends Section>(
  unitOfWork: UnitOfWork,
  section: S,
  value: Settings[S],
  savedAt: string,
): Promise<void> {
  unitOfWork.put(
    'setting',
    { id: section, value, savedAt },
    await unitOfWork.get('setting', section),
  );
}

export async function handleSaveSetting(
  unitOfWork: UnitOfWork,
  operation: OperationOf<'setting.save'>,
  { now }: RequestContext,
): Promise<void> {
  const current = await unitOfWork.get('setting', operation.subjectId);
  // After the hub's own clock is set back, a save dated in the future must not win for hours.
  const rival = current && current.savedAt <= now ? current : undefined;
  unitOfWork.put('setting', applyToSection(rival, operation), current);
}

/** Gives a new event this computer's time zone, so that all stations show the same times. */
export async function ensureEventDetails(database: HubDatabase): Promise<void> {
  if (await readRecord(database.reader, 'setting', 'event')) return;
  await database.write(async (db) => {
    const unitOfWork = await openUnitOfWork(db);
    if (await unitOfWork.get('setting', 'event')) return;
    const details = { ...untitledEvent, timeZone: systemTimeZone() };
    await putSection(unitOfWork, 'event', details, instantOf(0));
    await unitOfWork.flush();
  });
}
