import type { Attendee } from './attendee';

/** One of the places that an event's people come from: a series of files, or a source. */
export interface Group {
  /** The name that the group had first, so that it can be shown even where the settings lack it. */
  id: string;
  name: string;
  /** The type for its people who have none. */
  ticketType: string | null;
  /** The headers of its latest file. */
  columns: string[];
  /** Null for people who were imported before there were groups. */
  updatedAt: string | null;
  /** The source that keeps it in step. */
  sourceId?: string;
}

/** Whoever was imported before there were groups is in this one. */
export const firstGroup: Group = {
  id: '',
  name: 'Tickets',
  ticketType: null,
  columns: [],
  updatedAt: null,
};

type Grouped = Pick<Attendee, 'groupIds' | 'source'>;

const [inFirstGroup, inNone] = [[firstGroup.id], []] as const;

/** The first is the group that owns the ticket. A walk-in is in none, until a list has them. */
export function groupIdsOf({ groupIds, source }: Grouped): readonly string[] {
  return groupIds ?? (source === 'import' ? inFirstGroup : inNone);
}

export function groupNameOf(id: string, groups: Group[]): string {
  return groups.find((group) => group.id === id)?.name ?? (id || firstGroup.name);
}

export function groupNamesOf(attendee: Grouped, groups: Group[]): string[] {
  return groupIdsOf(attendee).map((id) => groupNameOf(id, groups));
}
