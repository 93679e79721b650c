import { z } from 'zod';
import { idSchema, instantSchema, requiredTextSchema } from './fields';

export const modes = ['registrar', 'self-service', 'game', 'dashboard'] as const;
export const modeSchema = z.enum(modes);
export type Mode = z.infer<typeof modeSchema>;

/** `door` is a phone's role. It has no mode, since a phone runs a page of its own. */
export const roles = ['organiser', ...modes, 'door'] as const;
export const roleSchema = z.enum(roles);
export type Role = z.infer<typeof roleSchema>;

/** The roles of formats 1 and 2. Those reject a whole answer that names any other. */
const firstRoles: readonly string[] = [
  'organiser',
  'registrar',
  'self-service',
  'game',
  'dashboard',
];

export const isRoleKnownTo = (format: number, role: Role): boolean =>
  format >= 3 || firstRoles.includes(role);

/** The roles that may see and change the whole attendee list. */
export const deskRoles: readonly Role[] = ['organiser', 'registrar'];

/** The roles with which the app holds a copy of the list, whole or in part. */
export const doorRoles: readonly Role[] = [...deskRoles, 'self-service'];

export function modesOpenTo(role: Role): readonly Mode[] {
  if (role === 'door') return [];
  return role === 'organiser' || role === 'registrar' ? modes : [role];
}

export const stationNameSchema = requiredTextSchema(60);

export const stationIdentitySchema = z.object({
  id: idSchema,
  name: stationNameSchema,
  role: roleSchema,
  /** For a phone that may use only this check-in list. */
  listId: z.string().max(64).optional(),
});
export type StationIdentity = z.infer<typeof stationIdentitySchema>;

/** The station that runs its event's hub, until a standby takes over. */
export const hostStation: StationIdentity = {
  id: '00000000-0000-4000-8000-000000000001',
  name: 'Main desk',
  role: 'organiser',
};

export const stationEntrySchema = stationIdentitySchema.extend({
  lastContactAt: instantSchema.nullable(),
  /** How many changes were in the station's outbox at its last contact. */
  waiting: z.int(),
  revoked: z.boolean(),
  /** It has joined again under the same name, and has not been heard since. */
  replaced: z.boolean().optional(),
  /** The format that the station spoke at its last contact. Scripts have none, and older hubs do not say. */
  format: z.int().optional(),
  /** Its version of Foyer at that contact. Stations and hubs before 0.3.0 do not say. */
  version: z.string().optional(),
  /** Older hubs do not say. */
  isHost: z.boolean().optional(),
  standby: z
    .object({
      /** When the standby last asked for changes, and how many it lacks. Null until it has begun its copy. */
      copy: z.object({ at: instantSchema, behind: z.int() }).nullable(),
      /** The station used to be the host, and its changes have yet to be collected. */
      isFormerHost: z.boolean(),
    })
    .optional(),
});
export type StationEntry = z.infer<typeof stationEntrySchema>;

export const isInUse = ({ revoked, replaced }: StationEntry): boolean => !revoked && !replaced;
