import { isDeepStrictEqual } from 'node:util';
import type { ImportProgress, ImportReport } from '#shared/imports/importReport';
import { message, type Message } from '#shared/messages/message';
import type { PassOptions, SourceListing } from '#shared/sources/source';
import { minute } from '#shared/time/clock';
import type { Db, HubDatabase } from '../database/hubDatabase';
import { withoutForgotten } from '#electron/files/mapping/columns/rememberedChoices';
import { readAttendeeFile } from '#electron/files/readAttendeeFile';
import { saveGroup } from '../imports/groups/saveGroup';
import { reportOn } from '../imports/reportOn';
import { saveAttendees } from '../imports/saveAttendees';
import { changeSection } from '../settings/settingsStore';
import { readState } from '../storage/hubState';
import { readSettings } from '../storage/recordReads';
import { openUnitOfWork } from '../storage/unitOfWork';
import type { OpenSource } from './openSource';
import { asFileReading, planPass, type PassPlan } from './planPass';
import type { SourceReading } from './readSource';
import { markSent, unsentAmong } from './sentFacts';
import { changeListing, listingOf, saveSource } from './sourceStore';

export interface PassRequest extends PassOptions {
  /** The source is being added, or given a new key. */
  isNew: boolean;
  now: string;
  onProgress(progress: ImportProgress): void;
}

export interface PassResult {
  report: ImportReport;
  /** Why some or all of the pass was not applied. */
  obstacle?: Pick<SourceListing, 'waitsFor'> & { failure: Message };
}

/** While nothing changes, the time of the last pass is stored only this often. */
const heartbeatMs = 5 * minute;

/** Applies a pass to the attendee list in one transaction. A pass that changes nothing writes nothing. */
export async function applyPass(
  database: HubDatabase,
  opened: OpenSource,
  { from, cursor, tickets, file }: SourceReading,
  request: PassRequest,
): Promise<PassResult> {
  const { id, draft, kind } = opened;
  const { isNew, isApproved, dryRun, choices, now, onProgress } = request;
  const { event, imports: remembered } = await readSettings(database.reader);
  const reading = file
    ? await readAttendeeFile(file, {
        choices,
        remembered,
        timeZone: event.timeZone,
        onProgress: () => undefined,
      })
    : asFileReading(tickets, opened);
  const before = await readState(database.reader, ['sourceProgress', id]);
  const isChangesOnly = !file && !kind.isWhole && from !== undefined;
  const planOn = (db: Db): Promise<PassPlan> =>
    planPass(db, opened, reading, {
      isChangesOnly,
      isNew,
      choices,
      absentBefore: before?.absent ?? [],
      now,
    });

  function resultOf(plan: PassPlan, isSaved: boolean): PassResult {
    const count = plan.doubtful.length;
    const warning = message('source.failure.manyCancelled', { count });
    const notes = count > 0 && !isSaved ? [warning, ...plan.notes] : plan.notes;
    const shown = { ...reading, tickets: reading.tickets.filter(({ shop }) => !shop?.onlyIfKnown) };
    const report = reportOn(shown, { ...plan, notes }, isSaved, false);
    if (report.questions.length > 0)
      return {
        report,
        obstacle: { waitsFor: 'answers', failure: message('source.failure.questions') },
      };
    return count > 0 && !isApproved
      ? { report, obstacle: { waitsFor: 'approval', failure: warning } }
      : { report };
  }

  /** While many cancellations wait for approval, the other changes are saved. */
  function writesOf(plan: PassPlan): PassPlan['writes'] {
    const held = new Set(isApproved ? [] : plan.doubtful);
    return plan.writes.filter((write) => !held.has(write));
  }

  onProgress({ stage: 'comparing', done: 0 });
  const foreseen = await database.snapshot(planOn);
  const preview = resultOf(foreseen, false);
  if (dryRun || preview.obstacle?.waitsFor === 'answers') return preview;
  const echoed = await unsentAmong(database.reader, foreseen.echoed);
  const isQuiet =
    writesOf(foreseen).length + echoed.length === 0 &&
    !isNew &&
    (from !== undefined || cursor === undefined) &&
    !(file && !preview.obstacle) &&
    isDeepStrictEqual(foreseen.absent, before?.absent ?? []) &&
    Math.abs(Date.parse(now) - Date.parse(before?.lastPassAt ?? '')) < heartbeatMs;
  if (isQuiet) return resultOf(foreseen, true);

  return database.write(async (db) => {
    // The source has been removed, or another process or a restore has moved its cursor.
    const progress = await readState(db, ['sourceProgress', id]);
    if (!isNew && (!progress || progress.cursor !== from)) return preview;
    // Planned again in the transaction, so that no check-in can slip in between and be overwritten.
    const plan = foreseen.writes.length > 0 ? await planOn(db) : foreseen;
    const result = resultOf(plan, true);
    const unitOfWork = await openUnitOfWork(db);
    await saveAttendees(unitOfWork, writesOf(plan), (done) =>
      onProgress({ stage: 'saving', done }),
    );
    await markSent(db, echoed);
    if (plan.chosen) {
      const { group } = plan.chosen;
      const updatedAt = isNew || plan.writes.length > 0 ? now : group.updatedAt;
      await saveGroup(unitOfWork, { ...group, updatedAt }, now);
    }
    if (choices.forget) await changeSection(unitOfWork, 'imports', reading.remembered, now);
    await saveSource(db, opened, {
      choices: withoutForgotten(choices),
      lastPassAt: now,
      absent: plan.absent,
      // Changes that wait for approval must be fetched again.
      cursor: result.obstacle ? from : cursor,
    });
    if (isNew)
      await changeListing(unitOfWork, { id, now }, (old) => ({
        ...listingOf(draft),
        refusals: old?.refusals ?? [],
      }));
    await unitOfWork.flush();
    return result;
  });
}
