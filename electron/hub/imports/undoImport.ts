import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { codesOf, detailFields, isOffTheList, type Attendee } from '#shared/attendees/attendee';
import { withFacts } from '#shared/attendees/attendeeChanges';
import { activeFacts } from '#shared/checkIn/checkInFact';
import type { ImportUndo } from '#shared/imports/importReport';
import type { Stamp } from '#shared/merge/stamp';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { chunksOf } from '#electron/database/chunksOf';
import { idFrom } from '#electron/database/digest';
import type { Db } from '../database/hubDatabase';
import { holdersOfCode, saveAttendee } from '../attendees/attendeeStore';
import { putSection } from '../settings/settingsStore';
import { readSection } from '../storage/recordReads';
import { openUnitOfWork, type UnitOfWork } from '../storage/unitOfWork';
import { forgetShopCursors } from './forgetShopCursors';
import { stampAbove } from './importPlan';
import { forgetLastImport, readLastImport, type ImportStep, type LastImport } from './lastImport';

function withoutArrival(attendee: Attendee, { arrivalId }: ImportStep, stamp: Stamp): Attendee {
  const arrival = activeFacts(attendee.checkIns).find(({ id }) => id === arrivalId);
  if (!arrival) return attendee;
  const id = idFrom(`undo ${arrival.id}`);
  return withFacts(attendee, [
    { ...arrival, id, number: null, kind: 'undo', cancels: arrival.id, stamp },
  ]);
}

/** Gives back each field that nobody has changed since, and a code only if it is still free. */
async function withEarlierDetails(
  unitOfWork: UnitOfWork,
  attendee: Attendee,
  { had, stamp: importStamp, wasMissing }: ImportStep & { added?: false },
  stamp: Stamp,
): Promise<Attendee> {
  const code = had.ticketCode;
  const isCodeTaken =
    code && !codesOf(attendee).includes(code) && (await holdersOfCode(unitOfWork, code)).length > 0;
  const fields = detailFields.filter(
    (field) =>
      field in had &&
      attendee.stamps[field] === importStamp &&
      !attendee.correctedAt[field] &&
      !(field === 'ticketCode' && isCodeTaken),
  );
  if (fields.length === 0) return attendee;
  const next = { ...attendee, stamps: { ...attendee.stamps } };
  for (const field of fields) {
    Object.assign(next, { [field]: had[field] });
    next.stamps[field] = stamp;
  }
  if (wasMissing && fields.includes('status')) next.stamps.missing = stamp;
  return next;
}

async function undone(
  unitOfWork: UnitOfWork,
  attendee: Attendee,
  step: ImportStep,
  now: string,
): Promise<Attendee> {
  const stamp = stampAbove(attendee, { log: unitOfWork.log, now });
  const absent = withoutArrival(attendee, step, stamp);
  if (!step.added) return withEarlierDetails(unitOfWork, absent, step, stamp);
  const withdrawn = { ...absent, stamps: { ...absent.stamps, withdrawn: stamp } };
  return { ...withdrawn, deleted: isOffTheList(withdrawn) };
}

async function undoSteps(
  db: Db,
  { importedAt, steps }: LastImport,
  { now, dryRun }: { now: string; dryRun: boolean },
): Promise<ImportUndo> {
  const result = { importedAt, removed: 0, kept: 0, restored: 0 };
  for (const chunk of chunksOf(steps, 1_000)) {
    const unitOfWork = await openUnitOfWork(db);
    await unitOfWork.preload({ records: chunk.map(({ id }) => ({ kind: 'attendee', id })) });
    for (const step of chunk) {
      const before = await unitOfWork.get('attendee', step.id);
      if (!before || before.erased) continue;
      const after = await undone(unitOfWork, before, step, now);
      if (after === before) continue;
      if (!before.deleted) result[!step.added ? 'restored' : after.deleted ? 'removed' : 'kept']++;
      if (!dryRun) await saveAttendee(unitOfWork, after, before);
    }
    if (!dryRun) await unitOfWork.flush();
    await yieldToEventLoop();
  }
  return result;
}

/** What undoing the last import would do. Null where there is none to undo. */
export async function previewUndo(db: Db, now: string): Promise<ImportUndo | null> {
  const last = await readLastImport(db);
  return last ? undoSteps(db, last, { now, dryRun: true }) : null;
}

export function nothingToUndo(): FoyerError {
  return new FoyerError('not-found', message('problem.import.nothingToUndo'));
}

/**
 * Takes back the last import, as new changes that reach every station. With `importedAt`, it refuses
 * if another import has come since the one that the user saw.
 */
export async function undoImport(
  db: Db,
  { now, importedAt }: { now: string; importedAt?: string },
): Promise<ImportUndo> {
  const last = await readLastImport(db);
  if (!last) throw nothingToUndo();
  if (importedAt && importedAt !== last.importedAt)
    throw new FoyerError('conflict', message('problem.import.newerImport'));
  const result = await undoSteps(db, last, { now, dryRun: false });
  if (JSON.stringify(await readSection(db, 'imports')) !== JSON.stringify(last.remembered)) {
    const unitOfWork = await openUnitOfWork(db);
    await putSection(unitOfWork, 'imports', last.remembered, now);
    await unitOfWork.flush();
  }
  await forgetLastImport(db);
  await forgetShopCursors(db);
  return result;
}
