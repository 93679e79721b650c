import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { isOffTheList, type Attendee } from '#shared/attendees/attendee';
import { withFacts } from '#shared/attendees/attendeeChanges';
import {
  cellOf,
  columnKey,
  correctedColumnsOf,
  withCells,
} from '#shared/attendees/correctedColumns';
import { lossKeyOf, outrankerOf } from '#shared/attendees/outranking';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { union } from '#shared/merge/choose';
import type { ImportUndo } from '#shared/imports/importReport';
import type { Stamp } from '#shared/merge/stamp';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { chunksOf } from '#electron/database/chunksOf';
import { idFrom } from '#electron/database/digest';
import type { Db } from '../database/hubDatabase';
import { holdersOfCode, saveAttendee } from '../attendees/attendeeStore';
import { flagSharedCode } from '../attendees/mergeDuplicates';
import { changeSection, sectionOf } from '../settings/settingsStore';
import { openUnitOfWork, type UnitOfWork } from '../storage/unitOfWork';
import { forgetShopCursors } from './forgetShopCursors';
import { freeName, groupNamed } from './groups/knownGroups';
import { dropGroup, saveGroup } from './groups/saveGroup';
import { stampAbove } from './importPlan';
import {
  forgetLastImport,
  readLastImport,
  type ChangeStep,
  type ImportStep,
  type LastImport,
} from './lastImport';

function withoutArrival(attendee: Attendee, { arrivalId }: ImportStep, stamp: Stamp): Attendee {
  const arrival = activeFacts(attendee.checkIns).find(({ id }) => id === arrivalId);
  if (!arrival) return attendee;
  const id = idFrom(`undo ${arrival.id}`);
  return withFacts(attendee, [
    { ...arrival, id, number: null, kind: 'undo', cancels: arrival.id, stamp },
  ]);
}

async function freeAmong(
  unitOfWork: UnitOfWork,
  codes: string[],
  { id }: Attendee,
): Promise<string[]> {
  const free = [];
  for (const code of codes)
    if ((await holdersOfCode(unitOfWork, code)).every((holder) => holder.id === id))
      free.push(code);
  return free;
}

/** Gives back each field that nobody has changed since, and a code only if it is still free. */
async function withEarlierDetails(
  unitOfWork: UnitOfWork,
  attendee: Attendee,
  { had, stamp: importStamp, wasMissing, corrections = {}, otherCodes }: ChangeStep,
  stamp: Stamp,
): Promise<Attendee> {
  const isCodeTaken =
    had.ticketCode && (await freeAmong(unitOfWork, [had.ticketCode], attendee)).length === 0;
  const fields = (Object.keys(had) as (keyof typeof had)[]).filter(
    (field) =>
      attendee.stamps[field] === importStamp &&
      !attendee.correctedAt[field] &&
      !(field === 'ticketCode' && isCodeTaken),
  );
  if (fields.length === 0 && !otherCodes) return attendee;
  const next = {
    ...attendee,
    stamps: { ...attendee.stamps },
    correctedAt: { ...attendee.correctedAt },
  };
  for (const field of fields) {
    Object.assign(next, { [field]: had[field] });
    next.stamps[field] = stamp;
  }
  const since = correctedColumnsOf(attendee).map((header) => [
    header,
    cellOf(attendee.extras, header) ?? '',
  ]);
  next.extras = withCells(next.extras, Object.fromEntries(since));
  for (const [key, at] of Object.entries(corrections)) {
    const field = key.startsWith(columnKey('')) ? 'extras' : key;
    if (attendee.correctedAt[key] || !fields.some((each) => each === field)) continue;
    next.correctedAt[key] = at;
    next.stamps[key] = stamp;
    const outranker = outrankerOf(key);
    next.reviewed = union(
      next.reviewed,
      [(outranker && lossKeyOf(attendee, outranker)) ?? []].flat(),
    );
  }
  if (otherCodes) {
    const staying = attendee.otherCodes.filter((code) => !otherCodes.added.includes(code));
    next.otherCodes = union(staying, await freeAmong(unitOfWork, otherCodes.removed, attendee));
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
  const earlier = step.added ? absent : await withEarlierDetails(unitOfWork, absent, step, stamp);
  if (!step.added && !step.isWithdrawn) return earlier;
  const event = step.added ? 'withdrawn' : 'reimported';
  const marked = { ...earlier, stamps: { ...earlier.stamps, [event]: stamp } };
  return { ...marked, deleted: isOffTheList(marked) };
}

async function undoSteps(
  db: Db,
  { importedAt, steps, group }: LastImport,
  { now, dryRun }: { now: string; dryRun: boolean },
): Promise<ImportUndo> {
  const removedGroup = group?.isRemoved && group.was?.name;
  const result = {
    importedAt,
    removed: 0,
    kept: 0,
    restored: 0,
    ...(removedGroup && { removedGroup }),
  };
  for (const chunk of chunksOf(steps, 1_000)) {
    const unitOfWork = await openUnitOfWork(db);
    await unitOfWork.preload({ records: chunk.map(({ id }) => ({ kind: 'attendee', id })) });
    for (const step of chunk) {
      const before = await unitOfWork.get('attendee', step.id);
      if (!before || before.erased) continue;
      const after = await undone(unitOfWork, before, step, now);
      if (after === before) continue;
      if (!before.deleted || !after.deleted)
        result[!step.added ? 'restored' : after.deleted ? 'removed' : 'kept']++;
      if (dryRun) continue;
      await saveAttendee(unitOfWork, after, before);
      // While a removed group was off the list, its codes were free for others.
      if (before.deleted && !after.deleted) await flagSharedCode(unitOfWork, after.id);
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

/** A name that the group has been given since stays, and so does a source that has been connected to it. */
async function restoreGroup(
  unitOfWork: UnitOfWork,
  { id, was }: NonNullable<LastImport['group']>,
  now: string,
): Promise<void> {
  const groups = await sectionOf(unitOfWork, 'groups');
  const current = groups.find((group) => group.id === id);
  if (!was) return current?.sourceIds.length ? undefined : dropGroup(unitOfWork, id, now);
  const name = current?.name ?? freeName(was.name, (each) => groupNamed(groups, each));
  await saveGroup(unitOfWork, { ...was, name, sourceIds: (current ?? was).sourceIds }, now);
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
  const unitOfWork = await openUnitOfWork(db);
  await changeSection(unitOfWork, 'imports', last.remembered, now);
  if (last.group) await restoreGroup(unitOfWork, last.group, now);
  await unitOfWork.flush();
  await forgetLastImport(db);
  await forgetShopCursors(db);
  return result;
}
