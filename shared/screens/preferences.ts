import { z } from 'zod';
import { defaultLabelSetup, labelSetupSchema, parsePrinterAddress } from '../badges/labelSetup';
import { directionSchema } from '../checkIn/checkInFact';
import { mainEntrance } from '../checkIn/checkInList';
import { fault } from '../protocol/fault';
import { modeSchema } from '../protocol/roles';
import { plainScanner, scannerProfileSchema } from '../scanning/scannerProfile';

/** A station's local settings. They are never sent to the hub. */
export const preferencesSchema = z.object({
  mode: modeSchema,
  kiosk: z.boolean(),
  listId: z.string().max(64),
  direction: directionSchema,
  sound: z.boolean(),
  theme: z.enum(['system', 'light', 'dark']),
  /** A printer's name as the system knows it. Null is the system's default printer. */
  printer: z.string().max(300).nullable(),
  /** The address of a ZPL network printer. If set, it is used in place of `printer`. */
  zplAddress: z
    .string()
    .trim()
    .max(260)
    .refine(parsePrinterAddress, fault('problem.input.notPrinterAddress'))
    .nullable(),
  label: labelSetupSchema,
  printOnCheckIn: z.boolean(),
  scanner: scannerProfileSchema,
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
  zplAddress: null,
  label: defaultLabelSetup,
  printOnCheckIn: false,
  scanner: plainScanner,
  camera: { on: false, deviceId: null },
};
