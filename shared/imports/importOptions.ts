import { z } from 'zod';
import { groupNameSchema } from '../attendees/groups';
import { message } from '../messages/message';
import { optionalTextSchema } from '../protocol/fields';
import { FoyerError } from '../protocol/problem';

export const importLimits = {
  rows: 250_000,
  columns: 1_000,
  bytes: 100 * 1024 * 1024,
  ticketsPerRow: 100,
} as const;

export function tooManyRows(): FoyerError {
  return new FoyerError(
    'too-large',
    message('problem.file.tooManyRows', { max: importLimits.rows }),
  );
}

export function tooManyBytes({ unpacked = false } = {}): FoyerError {
  const key = unpacked ? 'problem.file.tooLargeUnpacked' : 'problem.file.tooLarge';
  return new FoyerError('too-large', message(key, { megabytes: importLimits.bytes / 1024 / 1024 }));
}

/** What a column can mean. `extra` is kept under its own header, and `ignore` is left out. */
export const columnFields = [
  'name',
  'firstName',
  'middleName',
  'lastName',
  'preferredName',
  'nameReading',
  'email',
  'company',
  'ticketType',
  'ticketCode',
  'status',
  'cancelled',
  'valid',
  'paid',
  'approved',
  'pending',
  'validFrom',
  'validUntil',
  'checkedIn',
  'checkedInDesk',
  'buyer',
  'buyerFirstName',
  'buyerLastName',
  'buyerEmail',
  'orderNumber',
  'externalId',
  'quantity',
  'guests',
  'addOns',
  'addOnTo',
  'alert',
  'extra',
  'ignore',
] as const;
export type ColumnField = (typeof columnFields)[number];

/** Columns that only Foyer's own export has. */
type OwnField = 'id' | 'number' | 'otherCodes' | 'walkIn' | 'groups';
export type AnyColumnField = ColumnField | OwnField;

/** What a status word can mean. `arrived` is valid and checked in, and `skip` is no registration. */
export const statusMeanings = ['valid', 'pending', 'cancelled', 'arrived', 'skip'] as const;
export type StatusMeaning = (typeof statusMeanings)[number];

export const dateOrders = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof dateOrders)[number];

/** What becomes of imported people who are not in a newer file. */
export const missingActions = ['keep', 'cancel'] as const;

/** The user's answers, which outrank every guess. */
export const importChoicesSchema = z.object({
  columns: z.record(z.string(), z.enum(columnFields)).default({}),
  words: z.record(z.string(), z.enum(statusMeanings)).default({}),
  dateOrder: z.enum(dateOrders).optional(),
  encoding: z.string().max(40).optional(),
  sheet: z.string().max(200).optional(),
  /** Keeps the columns in an unknown language as details, without asking. */
  keepUnknown: z.boolean().optional(),
  missing: z.enum(missingActions).optional(),
  /** The name of the group that the file is a newer export of, or of a new one. */
  group: groupNameSchema.optional(),
  /** The type for the group's people who have none. Null takes an earlier one back. */
  ticketType: optionalTextSchema.optional(),
  /** Gives a new group its name, unless `group` does. */
  fileName: z.string().max(1_000).optional(),
  /** Words and columns whose remembered answers no longer hold. */
  forget: z.array(z.string()).optional(),
});
export type ImportChoices = z.infer<typeof importChoicesSchema>;

export const noChoices: ImportChoices = { columns: {}, words: {} };

/** Choices made for earlier files, newest first, with the headers by which such a file is known. */
export type RememberedChoices = (Pick<ImportChoices, 'columns' | 'words'> & { labels: string[] })[];

export const exportFormats = ['csv', 'xlsx', 'json'] as const;

export const exportOptionsSchema = z.object({
  format: z.enum(exportFormats).default('csv'),
  /** Where the decimal sign is a comma, Excel expects semicolons. */
  delimiter: z.enum([',', ';']).default(','),
});
export type ExportOptions = z.infer<typeof exportOptionsSchema>;

/** The code pages that Foyer detects and the preview offers. `--encoding` also takes others. */
export const legacyEncodings = {
  'windows-1252': message('import.note.script.western'),
  'windows-1250': message('import.note.script.central'),
  'windows-1251': message('import.note.script.cyrillic'),
  'windows-1253': message('import.note.script.greek'),
  'windows-1254': message('import.note.script.turkish'),
  'windows-1257': message('import.note.script.baltic'),
  'windows-1255': message('import.note.script.hebrew'),
  'windows-1256': message('import.note.script.arabic'),
  macintosh: message('import.note.script.macRoman'),
  cp850: message('import.note.script.dos'),
  shift_jis: message('import.note.script.japanese'),
  gb18030: message('import.note.script.simplifiedChinese'),
  big5: message('import.note.script.traditionalChinese'),
  'euc-kr': message('import.note.script.korean'),
} as const;

export const attendanceOptionsSchema = exportOptionsSchema.extend({
  format: z.enum(['csv', 'xlsx']).default('csv'),
  /** Without one, every list. */
  listId: z.string().max(100).optional(),
  /** Without one, every day. */
  day: z.iso.date().optional(),
});
export type AttendanceOptions = z.infer<typeof attendanceOptionsSchema>;

export const paymentsOptionsSchema = attendanceOptionsSchema.pick({
  format: true,
  delimiter: true,
  day: true,
});
export type PaymentsOptions = z.infer<typeof paymentsOptionsSchema>;
