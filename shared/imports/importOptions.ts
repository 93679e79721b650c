import { z } from 'zod';
import { FoyerError } from '../protocol/problem';

export const importLimits = {
  rows: 250_000,
  bytes: 100 * 1024 * 1024,
  ticketsPerRow: 100,
} as const;

export function tooManyRows(): FoyerError {
  const limit = importLimits.rows.toLocaleString('en');
  return new FoyerError(
    'too-large',
    `The file has more than ${limit} rows, which is Foyer's limit: split it.`,
  );
}

export function tooManyBytes(when = ''): FoyerError {
  const limit = importLimits.bytes / 1024 / 1024;
  return new FoyerError(
    'too-large',
    `The file is larger than ${limit} MB${when}, which is Foyer's limit: split it, or remove columns.`,
  );
}

/** What a column can mean. `extra` is kept under its own header, and `ignore` is left out. */
export const columnFields = [
  'name',
  'firstName',
  'middleName',
  'lastName',
  'preferredName',
  'email',
  'company',
  'ticketType',
  'ticketCode',
  'status',
  'cancelled',
  'paid',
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
  'extra',
  'ignore',
] as const;
export type ColumnField = (typeof columnFields)[number];

/** Columns that only Foyer's own export has. */
export const ownFields = ['id', 'number', 'otherCodes', 'walkIn'] as const;
export type AnyColumnField = ColumnField | (typeof ownFields)[number];

/** What a status word can mean. `arrived` is valid and checked in, and `skip` is no registration. */
export const statusMeanings = ['valid', 'pending', 'cancelled', 'arrived', 'skip'] as const;
export type StatusMeaning = (typeof statusMeanings)[number];

export const dateOrders = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof dateOrders)[number];

/** The user's answers, which outrank every guess. */
export const importChoicesSchema = z.object({
  columns: z.record(z.string(), z.enum(columnFields)).default({}),
  words: z.record(z.string(), z.enum(statusMeanings)).default({}),
  dateOrder: z.enum(dateOrders).optional(),
  encoding: z.string().max(40).optional(),
  sheet: z.string().max(200).optional(),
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

/** The code pages that are told apart by themselves. Any other can be named. */
export const legacyEncodings = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  macintosh: 'Mac Roman',
  cp850: 'MS-DOS Western European',
  shift_jis: 'Japanese',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
} as const;
