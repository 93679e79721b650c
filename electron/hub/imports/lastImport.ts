import { detailFields, isNamePart, type AttendeePatch } from '#shared/attendees/attendee';
import type { RememberedChoices } from '#shared/imports/importOptions';
import type { Stamp } from '#shared/merge/stamp';
import { chunksOf } from '#electron/database/chunksOf';
import type { Db } from '../database/hubDatabase';
import { isCancelledAsMissing } from './importedChanges';
import type { AttendeeWrite } from './importPlan';

/** What the last import did to one attendee. */
export type ImportStep = { id: string; arrivalId?: string } & (
  | { added: true }
  // `had` holds the earlier values of the fields that the import changed and stamped with `stamp`.
  | { added?: false; had: AttendeePatch; stamp?: Stamp; wasMissing?: boolean }
);

export interface LastImport {
  importedAt: string;
  /** The remembered choices as they were before this import. */
  remembered: RememberedChoices;
  steps: ImportStep[];
}

export function stepOf({ before, after }: AttendeeWrite): ImportStep {
  const { id } = after;
  const arrivalId = after.checkIns.find((fact) =>
    (before?.checkIns ?? []).every((earlier) => earlier.id !== fact.id),
  )?.id;
  if (!before || before.deleted) return { id, arrivalId, added: true };
  const fields = detailFields.filter(
    (field) => before[field] !== after[field] && (before.name !== after.name || !isNamePart(field)),
  );
  return {
    id,
    arrivalId,
    had: Object.fromEntries(fields.map((field) => [field, before[field]])),
    stamp: fields[0] && after.stamps[fields[0]],
    wasMissing: isCancelledAsMissing(before) || undefined,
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
