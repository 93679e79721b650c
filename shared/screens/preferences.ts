import { z } from 'zod';
import { directionSchema } from '../checkIn/checkInFact';
import { mainEntrance } from '../checkIn/checkInList';
import { modeSchema } from '../protocol/roles';

/** What the people at one station choose for it. None of it reaches the hub. */
export const preferencesSchema = z.object({
  mode: modeSchema,
  kiosk: z.boolean(),
  listId: z.string().max(64),
  direction: directionSchema,
  sound: z.boolean(),
  theme: z.enum(['system', 'light', 'dark']),
  /** A printer's name as the system knows it. Null is the system's default printer. */
  printer: z.string().max(300).nullable(),
  printOnCheckIn: z.boolean(),
  camera: z.object({ on: z.boolean(), deviceId: z.string().max(300).nullable() }),
});
export type Preferences = z.infer<typeof preferencesSchema>;

export const defaultPreferences: Preferences = {
  mode: 'registrar',
  kiosk: false,
  listId: mainEntrance.id,
  direction: 'in',
  sound: true,
  theme: 'system',
  printer: null,
  printOnCheckIn: false,
  camera: { on: false, deviceId: null },
};
