import type { CheckInList } from '#shared/checkIn/checkInList';
import { tally } from '#shared/counts/tallies';
import { canonicalJson } from '#shared/merge/choose';
import { nextStamp, noStamp } from '#shared/merge/stamp';
import type { Stamped } from '#shared/protocol/operationEnvelope';
import type { OperationOf } from '#shared/protocol/operations';
import { untitledEvent } from '#shared/settings/eventDetails';
import { applyToSection } from '#shared/settings/settingOperations';
import { valueOf, type Section, type Settings } from '#shared/settings/settings';
import { instantOf } from '#shared/time/clock';
import { systemTimeZone } from '#shared/time/eventTime';
import type { HubDatabase } from '../database/hubDatabase';
import { readRecord, readTallies } from '../storage/recordReads';
import { openUnitOfWork, type UnitOfWork } from '../storage/unitOfWork';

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
  const current = await unitOfWork.get('setting', section);
  const stamp = nextStamp(savedAt, current?.stamp ?? noStamp, unitOfWork.log.id);
  unitOfWork.put('setting', { id: section, value, savedAt, stamp }, current);
}

/** Like `putSection`, but writes nothing if the value is the same. */
export async function changeSection<S extends Section>(
  unitOfWork: UnitOfWork,
  section: S,
  value: Settings[S],
  savedAt: string,
): Promise<void> {
  if (canonicalJson(value) !== canonicalJson(await sectionOf(unitOfWork, section)))
    await putSection(unitOfWork, section, value, savedAt);
}

/** The lists to save, with each that was left out although it has check-ins, as archived. */
async function withArchived(
  unitOfWork: UnitOfWork,
  lists: CheckInList[],
  changedIds: string[] | undefined,
): Promise<CheckInList[]> {
  const removed = (await sectionOf(unitOfWork, 'lists')).filter(
    ({ id }) => !lists.some((list) => list.id === id) && (changedIds?.includes(id) ?? true),
  );
  if (removed.length === 0) return lists;
  await unitOfWork.flush();
  const tallies = await readTallies(unitOfWork.db);
  const visited = removed.filter(({ id }) => tally(tallies, `arrived:${id}`) > 0);
  return [...lists, ...visited.map((list) => ({ ...list, archived: true }))];
}

export async function handleSaveSetting(
  unitOfWork: UnitOfWork,
  operation: Stamped<OperationOf<'setting.save'>>,
): Promise<void> {
  const { payload: wanted, listIds } = operation;
  const payload =
    wanted.section === 'lists'
      ? { ...wanted, value: await withArchived(unitOfWork, wanted.value, listIds) }
      : wanted;
  const current = await unitOfWork.get('setting', operation.subjectId);
  unitOfWork.put('setting', applyToSection(current, { ...operation, payload }), current);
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
