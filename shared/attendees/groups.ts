import { z } from 'zod';
import { instantSchema, requiredTextSchema } from '../protocol/fields';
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
  /** The sources that keep it in step. */
  sourceIds: string[];
}

export type NamedGroup = Pick<Group, 'id' | 'name'>;

/** Whoever was imported before there were groups is in this one. */
export const firstGroup: Group = {
  id: '',
  name: 'Tickets',
  ticketType: null,
  columns: [],
  updatedAt: null,
  sourceIds: [],
};

type Grouped = Pick<Attendee, 'groupIds' | 'source'>;

const [inFirstGroup, inNone] = [[firstGroup.id], []] as const;

/** The first is the group that owns the ticket. A walk-in is in none, until a list has them. */
export function groupIdsOf({ groupIds, source }: Grouped): readonly string[] {
  return groupIds ?? (source === 'import' ? inFirstGroup : inNone);
}

export function groupNameOf(id: string, groups: NamedGroup[]): string {
  return groups.find((group) => group.id === id)?.name ?? (id || firstGroup.name);
}

export function groupNamesOf(attendee: Grouped, groups: NamedGroup[]): string[] {
  return groupIdsOf(attendee).map((id) => groupNameOf(id, groups));
}

export const maxGroupName = 100;
export const groupNameSchema = requiredTextSchema(maxGroupName);

export const groupListSchema = z.object({
  items: z.array(
    z.object({
      name: z.string(),
      /** How many people on the list are in the group. */
      count: z.int(),
      /** How many of those are in no other group. */
      onlyHere: z.int(),
      ticketType: z.string().nullable(),
      updatedAt: instantSchema.nullable(),
      /** Whether a source keeps it in step. */
      isLive: z.boolean(),
    }),
  ),
});
export type GroupEntry = z.infer<typeof groupListSchema>['items'][number];

/** `kept` counts those who are in no other group, and stay because a desk has worked on them. */
export const groupRemovalSchema = z.object({ removed: z.int(), kept: z.int() });
export type GroupRemoval = z.infer<typeof groupRemovalSchema>;
