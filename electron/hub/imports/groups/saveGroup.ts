import type { Group } from '#shared/attendees/groups';
import { changeSection, sectionOf } from '../../settings/settingsStore';
import type { UnitOfWork } from '../../storage/unitOfWork';
import { withGroup } from './knownGroups';

export async function saveGroup(unitOfWork: UnitOfWork, group: Group, now: string): Promise<void> {
  await changeSection(
    unitOfWork,
    'groups',
    withGroup(await sectionOf(unitOfWork, 'groups'), group),
    now,
  );
}

export async function dropGroup(unitOfWork: UnitOfWork, id: string, now: string): Promise<void> {
  const others = (await sectionOf(unitOfWork, 'groups')).filter((group) => group.id !== id);
  await changeSection(unitOfWork, 'groups', others, now);
}
