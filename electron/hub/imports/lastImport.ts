import {
  codesOf,
  detailFields,
  isNamePart,
  type Attendee,
  type AttendeePatch,
} from '#shared/attendees/attendee';
import { groupIdsOf, type Group } from '#shared/attendees/groups';
import type { RememberedChoices } from '#shared/imports/importOptions';
import type { Stamp } from '#shared/merge/stamp';
import { chunksOf } from '#electron/database/chunksOf';
import type { Db } from '../database/hubDatabase';
import { changedFieldsOf } from './changedFields';
import { isCancelledAsMissing } from './importedChanges';
import type { AttendeeWrite } from './importPlan';

export interface ChangeStep {
  added?: false;
  /** The earlier values of the fields that the import changed and stamped with `stamp`. */
  had: AttendeePatch & Pick<Attendee, 'groupIds' | 'importedAs'>;
  stamp?: Stamp;
  wasMissing?: boolean;
  /** The corrections that a transfer or a cancellation outranked. */
  corrections?: Attendee['correctedAt'];
  /** The further codes that came with another group, or went with one. */
  otherCodes?: { added: string[]; removed: string[] };
  /** The attendee's only group was removed. */
  isWithdrawn?: true;
}

/** What the last import did to one attendee. */
export type ImportStep = { id: string; arrivalId?: string } & ({ added: true } | ChangeStep);

export interface LastImport {
  importedAt: string;
  /** The remembered choices as they were before this import. */
  remembered: RememberedChoices;
  /** The import's group, and how it `was` unless it is new. */
  group?: { id: string; was?: Group; isRemoved?: true };
  steps: ImportStep[];
}

export const isWorthUndoing = ({ before, after }: AttendeeWrite): boolean =>
  !before || before.deleted !== after.deleted || changedFieldsOf(before, after).told.length > 0;

export function stepOf({ before, after }: AttendeeWrite): ImportStep {
  const { id } = after;
  const arrivalId = after.checkIns.find((fact) =>
    (before?.checkIns ?? []).every((earlier) => earlier.id !== fact.id),
  )?.id;
  if (!before || before.deleted) return { id, arrivalId, added: true };
  const outranked = Object.entries(before.correctedAt).filter(([key]) => !after.correctedAt[key]);
  const fields = [...detailFields, 'groupIds' as const, 'importedAs' as const].filter(
    (field) =>
      (before[field] !== after[field] && (before.name !== after.name || !isNamePart(field))) ||
      outranked.some(([key]) => key === field),
  );
  const earlier = { ...before, groupIds: groupIdsOf(before) };
  // A code that only moved aside for a new one stays on a printed badge.
  const added = after.otherCodes.filter((code) => !codesOf(before).includes(code));
  const removed = before.otherCodes.filter((code) => !after.otherCodes.includes(code));
  return {
    id,
    arrivalId,
    had: Object.fromEntries(fields.map((field) => [field, earlier[field]])),
    stamp: fields[0] && after.stamps[fields[0]],
    wasMissing: isCancelledAsMissing(before) || undefined,
    ...(outranked.length > 0 && { corrections: Object.fromEntries(outranked) }),
    ...(added.length + removed.length > 0 && { otherCodes: { added, removed } }),
    ...(before.stamps.withdrawn !== after.stamps.withdrawn && { isWithdrawn: true }),
  };
}

export async function forgetLastImport(db: Db): Promise<void> {
  await db.deleteFrom('last_import').execute();
}

export async function saveLastImport(db: Db, { steps, ...head }: LastImport): Promise<void> {
  await forgetLastImport(db);
  for (const [part, body] of [head, ...chunksOf(steps, 2_000)].entries())
    await db
      .insertInto('last_import')
      .values({ part, body: JSON.stringify(body) })
      .execute();
}

export async function readLastImport(db: Db): Promise<LastImport | undefined> {
  const rows = await db.selectFrom('last_import').select('body').orderBy('part').execute();
  const [head, ...parts] = rows.map(({ body }) => JSON.parse(body));
  return head && { ...head, steps: parts.flat() };
}
