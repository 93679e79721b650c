import { isOffTheList, type Attendee } from '#shared/attendees/attendee';
import {
  groupIdsOf,
  type Group,
  type GroupEntry,
  type GroupRemoval,
} from '#shared/attendees/groups';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Db } from '../../database/hubDatabase';
import { readEveryAttendee, readSettings } from '../../storage/recordReads';
import { openUnitOfWork } from '../../storage/unitOfWork';
import { stampAbove, type AttendeeWrite, type ImportContext } from '../importPlan';
import { saveLastImport, stepOf } from '../lastImport';
import { saveAttendees } from '../saveAttendees';
import { withoutGroup } from './joinGroup';
import { groupNamed, knownGroups } from './knownGroups';
import { dropGroup, saveGroup } from './saveGroup';

interface GroupsAndPeople {
  groups: Group[];
  membersOf(group: Group): Attendee[];
  isLive(group: Group): boolean;
}

async function readGroups(db: Db): Promise<GroupsAndPeople> {
  const { groups: saved, sources } = await readSettings(db);
  const listed = (await readEveryAttendee(db)).filter(({ deleted }) => !deleted);
  return {
    groups: knownGroups(saved, listed),
    membersOf: ({ id }) => listed.filter((attendee) => groupIdsOf(attendee).includes(id)),
    isLive: ({ sourceIds }) => sources.some(({ id }) => sourceIds.includes(id)),
  };
}

function requireGroup(groups: Group[], name: string): Group {
  const group = groupNamed(groups, name);
  if (!group) throw new FoyerError('not-found', message('problem.group.unknown', { name }));
  return group;
}

export async function listGroups(db: Db): Promise<GroupEntry[]> {
  const { groups, membersOf, isLive } = await readGroups(db);
  return groups.map((group) => {
    const { name, ticketType, updatedAt } = group;
    const members = membersOf(group);
    const onlyHere = members.filter((member) => groupIdsOf(member).length === 1).length;
    return { name, count: members.length, onlyHere, ticketType, updatedAt, isLive: isLive(group) };
  });
}

export async function renameGroup(db: Db, from: string, name: string, now: string): Promise<void> {
  const { groups } = await readGroups(db);
  const group = requireGroup(groups, from);
  if ((groupNamed(groups, name) ?? group) !== group)
    throw new FoyerError('conflict', message('problem.group.nameTaken', { name }), {
      field: 'name',
    });
  const unitOfWork = await openUnitOfWork(db);
  await saveGroup(unitOfWork, { ...group, name }, now);
  await unitOfWork.flush();
}

function removedFrom(before: Attendee, { id }: Group, context: ImportContext): AttendeeWrite {
  const stamp = stampAbove(before, context);
  const left = withoutGroup(before, id, stamp);
  if (groupIdsOf(left).length > 0 || before.source === 'walk-in') return { before, after: left };
  const withdrawn = { ...left, stamps: { ...left.stamps, withdrawn: stamp } };
  return { before, after: { ...withdrawn, deleted: isOffTheList(withdrawn) } };
}

/**
 * Takes those who are only in this group off the list, unless a desk has worked on them. It becomes the last
 * import, and so can be undone.
 */
export async function removeGroup(db: Db, name: string, now: string): Promise<GroupRemoval> {
  const { groups, membersOf, isLive } = await readGroups(db);
  const group = requireGroup(groups, name);
  if (isLive(group))
    throw new FoyerError('conflict', message('problem.group.isLive', { name: group.name }));
  const unitOfWork = await openUnitOfWork(db);
  const writes = membersOf(group).map((member) =>
    removedFrom(member, group, { log: unitOfWork.log, now }),
  );
  await saveAttendees(unitOfWork, writes, () => undefined);
  await saveLastImport(db, {
    importedAt: now,
    remembered: (await readSettings(db)).imports,
    group: { id: group.id, was: group, isRemoved: true },
    steps: writes.map(stepOf),
  });
  await dropGroup(unitOfWork, group.id, now);
  await unitOfWork.flush();
  const alone = writes.filter(
    ({ before, after }) => before?.stamps.withdrawn !== after.stamps.withdrawn,
  );
  const removed = alone.filter(({ after }) => after.deleted).length;
  return { removed, kept: alone.length - removed };
}
