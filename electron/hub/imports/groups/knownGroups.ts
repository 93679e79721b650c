import type { Attendee } from '#shared/attendees/attendee';
import {
  firstGroup,
  groupIdsOf,
  groupNameOf,
  maxGroupName,
  type Group,
} from '#shared/attendees/groups';
import { comparable } from '#shared/attendees/personKey';
import { clipText } from '#shared/protocol/repairs';

/**
 * The saved groups, and any other that somebody on the list is in: the first group of an event from before
 * groups, or one that a restore has taken out of the settings.
 */
export function knownGroups(saved: Group[], attendees: Attendee[]): Group[] {
  const unsaved = new Set<string>();
  for (const attendee of attendees)
    if (!attendee.deleted) for (const id of groupIdsOf(attendee)) unsaved.add(id);
  for (const { id } of saved) unsaved.delete(id);
  const others = [...unsaved].map((id) => ({ ...firstGroup, id, name: groupNameOf(id, saved) }));
  return [...saved, ...others].toSorted((a, b) => Number(!b.id) - Number(!a.id));
}

export const groupNamed = (groups: Group[], name: string): Group | undefined =>
  groups.find((group) => comparable(group.name) === comparable(name));

/** Numbers a name until it is free: "Crew 2". */
export function freeName(name: string, isTaken: (name: string) => unknown): string {
  let free = name;
  for (let count = 2; isTaken(free); count++) free = `${clipText(name, maxGroupName - 5)} ${count}`;
  return free;
}

export function newGroup(name: string, groups: Group[]): Group {
  if (groups.length === 0) return { ...firstGroup, name };
  const id = freeName(name, (wanted) => groups.some((group) => group.id === wanted));
  return { ...firstGroup, id, name };
}

export function withGroup(groups: Group[], group: Group): Group[] {
  const at = groups.findIndex(({ id }) => id === group.id);
  return at === -1 ? [...groups, group] : groups.with(at, group);
}
