import { codesOf, detailFields, isNamePart, type Attendee } from '#shared/attendees/attendee';
import { cellOf } from '#shared/attendees/correctedColumns';
import { groupNamesOf, type Group } from '#shared/attendees/groups';
import {
  changeKinds,
  type ChangeKind,
  type FieldChange,
  type ImportReport,
  type PersonChange,
} from '#shared/imports/importReport';
import { changedFieldsOf } from './changedFields';
import { withGroup } from './groups/knownGroups';
import type { AttendeeWrite, ImportPlan } from './importPlan';

const maxPeople = 5_000;
const fieldsOfNewPeople = ['email', 'company', 'ticketType', 'status'] as const;

function kindOf({ before, after }: AttendeeWrite): ChangeKind | undefined {
  if (after.deleted) return undefined;
  if (!before || before.deleted) return 'new';
  if (before.status !== after.status && after.status === 'valid') return 'admitted';
  if (before.status !== after.status && (before.status === 'valid' || after.status === 'cancelled'))
    return 'stopped';
  if (before.stamps.transferred !== after.stamps.transferred) return 'transferred';
  return changedFieldsOf(before, after).told.length > 0 ? 'changed' : undefined;
}

function fieldChangesOf({ before, after }: AttendeeWrite, groups: Group[]): FieldChange[] {
  if (!before || before.deleted)
    return fieldsOfNewPeople.flatMap((field) => {
      const value = after[field];
      return value && value !== 'valid' ? { field, before: '', after: value } : [];
    });
  const change = (
    field: FieldChange['field'],
    valueOf: (attendee: Attendee) => string | string[] | null | undefined,
  ): FieldChange => {
    const [was, is] = [before, after].map((each) => [valueOf(each) ?? []].flat().join(', '));
    return { field, before: was ?? '', after: is ?? '' };
  };
  const fields = detailFields.flatMap((field) =>
    field === 'extras' || isNamePart(field)
      ? []
      : change(field, (each) => (field === 'ticketCode' ? codesOf(each) : each[field])),
  );
  const columns = Object.keys({ ...before.extras, ...after.extras }).map((column) =>
    change({ column }, ({ extras }) => cellOf(extras, column)),
  );
  const arrivals: FieldChange[] =
    before.checkIns === after.checkIns ? [] : [{ field: 'checkedIn', before: '', after: '' }];
  return [...fields, change('groups', (each) => groupNamesOf(each, groups)), ...columns]
    .filter((each) => each.before !== each.after)
    .toSorted((a, b) => Number(b.field === 'status') - Number(a.field === 'status'))
    .concat(arrivals);
}

/** Who a plan changes, with the old and new values. Those who are stopped or admitted come first. */
export function listChanges({
  writes,
  missing,
  disagreements = [],
  chosen,
}: ImportPlan): NonNullable<ImportReport['changes']> {
  const groups = chosen ? withGroup(chosen.groups, chosen.group) : [];
  // Only those who are listed are described, since a first import may add a quarter of a million.
  const byKind = new Map(
    changeKinds.map((kind) => [kind, [] as (() => Omit<PersonChange, 'kind'>)[]]),
  );
  const written = new Set(writes.map(({ before }) => before));
  for (const write of writes) {
    const kind = kindOf(write);
    if (kind)
      byKind
        .get(kind)
        ?.push(() => ({ name: write.after.name, fields: fieldChangesOf(write, groups) }));
  }
  for (const attendee of missing)
    if (!written.has(attendee))
      byKind.get('missing')?.push(() => ({ name: attendee.name, fields: [] }));
  for (const { attendee, fields } of disagreements)
    byKind.get('disagrees')?.push(() => ({ name: attendee.name, fields }));

  const people: PersonChange[] = [];
  for (const [kind, ofKind] of byKind)
    for (const describe of ofKind.slice(0, maxPeople - people.length))
      people.push({ kind, ...describe() });
  const counts = Object.fromEntries([...byKind].map(([kind, { length }]) => [kind, length]));
  return { counts: counts as Record<ChangeKind, number>, people };
}
