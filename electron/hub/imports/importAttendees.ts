import type { ImportChoices } from '#shared/imports/importOptions';
import type { ImportProgress, ImportReport } from '#shared/imports/importReport';
import type { Db, HubDatabase } from '../database/hubDatabase';
import { readAttendeeFile, type FileReading } from '#electron/files/readAttendeeFile';
import { withoutKey, type Once } from '../http/idempotency';
import { changeSection, ensureEventDetails } from '../settings/settingsStore';
import { readEveryAttendee, readLog, readSection, readSettings } from '../storage/recordReads';
import { openUnitOfWork } from '../storage/unitOfWork';
import { forgetShopCursors } from './forgetShopCursors';
import type { ImportPlan } from './importPlan';
import { isWorthUndoing, saveLastImport, stepOf } from './lastImport';
import { saveGroup } from './groups/saveGroup';
import { planImport } from './planImport';
import { reportOn } from './reportOn';
import { saveAttendees } from './saveAttendees';

export interface ImportRequest {
  choices: ImportChoices;
  dryRun: boolean;
  /** Report on every row, and do not cut the lists of skipped and missing people short. */
  everyRow: boolean;
  now: string;
  once?: Once;
  onProgress(progress: ImportProgress): void;
}

async function save(
  db: Db,
  plan: ImportPlan,
  reading: FileReading,
  request: ImportRequest,
): Promise<void> {
  const unitOfWork = await openUnitOfWork(db);
  await saveAttendees(unitOfWork, plan.writes, (done) =>
    request.onProgress({ stage: 'saving', done }),
  );
  const { imports, groups } = await readSettings(db);
  // An import that changes nobody leaves the one before it to be undone.
  if (plan.writes.some(isWorthUndoing)) {
    const steps = plan.writes.map(stepOf);
    const id = plan.chosen?.group.id;
    const group = id === undefined ? undefined : { id, was: groups.find((each) => each.id === id) };
    await saveLastImport(db, { importedAt: request.now, remembered: imports, group, steps });
    await forgetShopCursors(db);
  }
  if (plan.chosen)
    await saveGroup(unitOfWork, { ...plan.chosen.group, updatedAt: request.now }, request.now);
  await changeSection(unitOfWork, 'imports', reading.remembered, request.now);
  await unitOfWork.flush();
}

/** The one path of every file's import, from the app and the command line. It is all or nothing. */
export async function importAttendees(
  database: HubDatabase,
  bytes: Buffer,
  request: ImportRequest,
): Promise<ImportReport> {
  const { choices, dryRun, everyRow, now, onProgress, once = withoutKey } = request;
  await ensureEventDetails(database);
  const { event, imports } = await readSettings(database.reader);
  const reading = await readAttendeeFile(bytes, {
    choices,
    remembered: imports,
    timeZone: event.timeZone,
    onProgress: (done) => onProgress({ stage: 'reading', done }),
  });

  onProgress({ stage: 'comparing', done: 0 });
  const hasQuestions = reading.questions.length > 0;
  async function planOn(db: Db): Promise<ImportPlan> {
    const [log, saved] = [await readLog(db), await readSection(db, 'groups')];
    const missing = hasQuestions ? 'keep' : choices.missing;
    return planImport(reading, await readEveryAttendee(db), {
      log,
      now,
      saved,
      choices: { ...choices, missing },
    });
  }
  if (dryRun || hasQuestions) {
    return reportOn(reading, await database.snapshot(planOn), false, everyRow);
  }
  // Planned inside the transaction, so that no check-in can slip in between and be overwritten.
  return database.write((db) =>
    once(db, async () => {
      const plan = await planOn(db);
      if (plan.questions?.length) return reportOn(reading, plan, false, everyRow);
      await save(db, plan, reading, request);
      return reportOn(reading, plan, true, everyRow);
    }),
  );
}
