import { z } from 'zod';
import { groupNameSchema, type GroupEntry, type GroupRemoval } from '../../attendees/groups';
import {
  attendanceOptionsSchema,
  paymentsOptionsSchema,
  exportOptionsSchema,
  importChoicesSchema,
} from '../../imports/importOptions';
import type { ImportReport, ImportUndo } from '../../imports/importReport';
import type { Trials } from '../../screens/readiness';
import { orderedSelectionSchema } from '../../screens/selection';
import type { Talk } from '../../settings/programme';
import { choiceSchema } from '../../settings/settings';
import { idSchema } from '../fields';
import { invitationRequestSchema } from '../joining';
import { roleSchema, stationNameSchema, type StationEntry } from '../roles';
import { call, nothing, staff } from './defineCall';

/** The name of the file that was chosen or written, or null if the dialog was cancelled. */
type FileName = string | null;

export const organiserCalls = {
  'settings.save': call(staff, choiceSchema),

  /** Reads a calendar file, and saves nothing. */
  'programme.choose': call(staff, nothing).answers<{ talks: Talk[]; skipped: number } | null>(),
  'readiness.trials': call(staff, nothing).answers<Trials>(),

  'import.choose': call(staff, nothing).answers<FileName>(),
  'import.drop': call(staff, z.instanceof(Uint8Array)),
  'import.run': call(
    staff,
    z.object({ choices: importChoicesSchema, dryRun: z.boolean() }),
  ).answers<ImportReport>(),
  'import.last': call(staff, nothing).answers<ImportUndo | null>(),
  'import.undo': call(staff, z.object({ importedAt: z.string() })).answers<ImportUndo>(),
  'groups.list': call(staff, nothing).answers<GroupEntry[]>(),
  'groups.rename': call(staff, z.object({ from: groupNameSchema, name: groupNameSchema })),
  'groups.remove': call(staff, z.object({ name: groupNameSchema })).answers<GroupRemoval>(),
  'export.attendees': call(
    staff,
    exportOptionsSchema.extend({ only: orderedSelectionSchema.optional() }),
  ).answers<FileName>(),
  'export.attendance': call(staff, attendanceOptionsSchema).answers<FileName>(),
  'export.payments': call(staff, paymentsOptionsSchema).answers<FileName>(),
  'export.totals': call(staff, exportOptionsSchema).answers<FileName>(),
  'export.setUp': call(staff, nothing).answers<FileName>(),
  'export.unsent': call(staff, nothing).answers<FileName>(),

  'backup.save': call(staff, nothing).answers<FileName>(),
  'backup.restore': call(staff, nothing).answers<FileName>(),

  /** Says what time it is, as a shift from the hub's time. */
  'clock.choose': call(staff, z.object({ shiftMs: z.number() })),

  'stations.share': call(staff, z.boolean()),
  'stations.invite': call(
    staff,
    z.union([roleSchema.transform((role) => ({ role })), invitationRequestSchema]),
  ).answers<{ codes: string[]; expiresAt: string }>(),
  'stations.list': call(staff, nothing).answers<StationEntry[]>(),
  'stations.rename': call(staff, z.object({ id: idSchema, name: stationNameSchema })),
  'stations.revoke': call(staff, z.object({ id: idSchema })),
  'stations.setStandby': call(staff, z.object({ id: idSchema, standby: z.boolean() })),
  'stations.moveHosting': call(staff, z.object({ id: idSchema })),
};
