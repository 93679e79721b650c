import { z } from 'zod';
import { groupListSchema, groupNameSchema, groupRemovalSchema } from '#shared/attendees/groups';
import type { HubDatabase } from '../../database/hubDatabase';
import { organiserOnly, route, type Route } from '../../http/route';
import { listGroups, removeGroup, renameGroup } from './manageGroups';

// A group is named in the query, since a name may be ".." or have a slash.
const named = z.object({ name: groupNameSchema });

export function groupRoutes(database: HubDatabase): Route[] {
  return [
    route('GET', '/groups', {
      summary: 'The groups that the attendees come from, with their counts.',
      roles: organiserOnly,
      response: groupListSchema,
      handle: async () => ({ items: await database.snapshot(listGroups) }),
    }),
    route('PATCH', '/groups', {
      summary: 'Renames the group that the query names.',
      roles: organiserOnly,
      query: named,
      body: named,
      handle: ({ query, body, context: { now }, once }) =>
        database.write((db) => once(db, () => renameGroup(db, query.name, body.name, now))),
    }),
    route('DELETE', '/groups', {
      summary:
        'Removes a group, and the people who are in no other. Undoing the last import takes it back.',
      roles: organiserOnly,
      query: named,
      response: groupRemovalSchema,
      handle: ({ query, context: { now }, once }) =>
        database.write((db) => once(db, () => removeGroup(db, query.name, now))),
    }),
  ];
}
