import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import type { ImportChoices } from '#shared/imports/importOptions';
import type { ImportProgress, ImportReport, RowOutcome } from '#shared/imports/importReport';
import { english } from '#shared/messages/translator';
import { chunksOf } from '#electron/database/chunksOf';
import type { Db, HubDatabase } from '#electron/database/hubDatabase';
import { readAttendeeFile, type FileReading } from '#electron/files/readAttendeeFile';
import { putAttendee } from '../attendees/attendeeStore';
import { withoutKey, type Once } from '../http/idempotency';
import { ensureEventDetails, putSection } from '../settings/settingsStore';
import { readEveryAttendee, readLog, readSettings } from '../storage/recordReads';
import { openUnitOfWork } from '../storage/unitOfWork';
import { planImport, type ImportPlan } from './planImport';

export interface ImportRequest {
  choices: ImportChoices;
  dryRun: boolean;
  /** Report on every row, and do not cut the lists of skipped and missing people short. */
  everyRow: boolean;
  now: string;
  once?: Once;
  onProgress(progress: ImportProgress): void;
}

const previewRows = 8;
const maxListed = 1_000;

async function save(
  db: Db,
  plan: ImportPlan,
  reading: FileReading,
  request: ImportRequest,
): Promise<void> {
  const unitOfWork = await openUnitOfWork(db);
  let saved = 0;
  for (const chunk of chunksOf(plan.writes, 1_000)) {
    for (const { before, after } of chunk) {
      const number =
        before || after.number === null ? after.number : await unitOfWork.claimNumber(after.number);
      putAttendee(unitOfWork, { ...after, number }, before);
    }
    await unitOfWork.flush();
    saved += chunk.length;
    request.onProgress({ stage: 'saving', done: saved / plan.writes.length });
    await yieldToEventLoop();
  }
  const { imports } = await readSettings(db);
  if (JSON.stringify(imports) !== JSON.stringify(reading.remembered)) {
    await putSection(unitOfWork, 'imports', reading.remembered, request.now);
    await unitOfWork.flush();
  }
}

/** Left until a row is listed, since most rows of a long file never are. */
function withReason(row: RowOutcome): RowOutcome {
  return row.reasonMessage && !row.reason
    ? { ...row, reason: english.format(row.reasonMessage) }
    : row;
}

function reportOn(
  reading: FileReading,
  plan: ImportPlan,
  applied: boolean,
  everyRow: boolean,
): ImportReport {
  const rows = [...plan.outcomes, ...reading.skipped].sort((a, b) => a.row - b.row);
  const having = (wanted: RowOutcome['outcome']): RowOutcome[] =>
    rows.filter(({ outcome }) => outcome === wanted);
  const limit = everyRow ? undefined : maxListed;
  const { file, columns, questions } = reading;
  const noteMessages = [...reading.notes, ...plan.notes];
  return {
    applied,
    file,
    columns,
    questions,
    notes: noteMessages.map((note) => english.format(note)),
    noteMessages,
    firstRows: reading.tickets.slice(0, previewRows).map(({ row, details, arrival }) => {
      const {
        name = null,
        email = null,
        company = null,
        ticketType = null,
        ticketCode = null,
        status = 'valid',
      } = details;
      return {
        row,
        name,
        email,
        company,
        ticketType,
        ticketCode,
        status,
        arrived: arrival !== null,
      };
    }),
    counts: {
      new: having('new').length,
      changed: having('changed').length,
      unchanged: having('unchanged').length,
      skipped: having('skipped').length,
      missing: plan.missing.length,
    },
    skipped: having('skipped').slice(0, limit).map(withReason),
    missing: plan.missing.slice(0, limit).map(({ number, name }) => ({ number, name })),
    rows: everyRow ? rows.map(withReason) : undefined,
  };
}

/** The one path of every import, from the app and the command line. It is all or nothing. */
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
  const planOn = async (db: Db): Promise<ImportPlan> =>
    planImport(reading.tickets, await readEveryAttendee(db), { log: await readLog(db), now });
  if (dryRun || reading.questions.length > 0) {
    return reportOn(reading, await database.snapshot(planOn), false, everyRow);
  }
  // Planned inside the transaction, so that no check-in can slip in between and be overwritten.
  return database.write((db) =>
    once(db, async () => {
      const plan = await planOn(db);
      await save(db, plan, reading, request);
      return reportOn(reading, plan, true, everyRow);
    }),
  );
}
