import { z } from 'zod';
import { message } from '../messages/message';
import { FoyerError } from '../protocol/problem';
import type { Millimetres } from './badgeDesign';

export const sheets = { A4: { width: 210, height: 297 }, Letter: { width: 215.9, height: 279.4 } };
export const sheetSchema = z.enum(['A4', 'Letter']);
export type Sheet = z.infer<typeof sheetSchema>;

interface LabelSheet {
  sheet: Sheet;
  label: Millimetres;
  grid: [columns: number, rows: number];
  gaps: [across: number, down: number];
}

/** By Avery's numbers, which other makers quote too. Each has its labels in the middle of the sheet. */
export const labelSheets = {
  L4785: { sheet: 'A4', label: { width: 80, height: 50 }, grid: [2, 5], gaps: [15, 5] },
  L7165: { sheet: 'A4', label: { width: 99.1, height: 67.7 }, grid: [2, 4], gaps: [2.5, 0] },
  L7173: { sheet: 'A4', label: { width: 99.1, height: 57 }, grid: [2, 5], gaps: [2.5, 0] },
  L7163: { sheet: 'A4', label: { width: 99.1, height: 38.1 }, grid: [2, 7], gaps: [2.5, 0] },
  '5392': { sheet: 'Letter', label: { width: 101.6, height: 76.2 }, grid: [2, 3], gaps: [0, 0] },
  '5395': { sheet: 'Letter', label: { width: 85.7, height: 59.3 }, grid: [2, 4], gaps: [9.5, 4.2] },
  '5163': { sheet: 'Letter', label: { width: 101.6, height: 50.8 }, grid: [2, 5], gaps: [4.8, 0] },
} satisfies Record<string, LabelSheet>;
export const labelSheetNames = Object.keys(labelSheets) as (keyof typeof labelSheets)[];

export const maxMarginMm = 100;
const distance = z.number().min(0).max(maxMarginMm);

/** In millimetres: where the first badge begins, and the gaps between badges. */
const marginsSchema = z.object({ top: distance, left: distance, across: distance, down: distance });
export type Margins = z.infer<typeof marginsSchema>;

export const sheetChoiceSchema = z.object({
  /** Plain paper, or a label sheet. */
  stock: z.enum([...sheetSchema.options, ...labelSheetNames]),
  /** Null puts the badges in the middle. */
  margins: marginsSchema.nullable().default(null),
  /** How many places on the first sheet are used up, row by row. */
  skip: z.int().min(0).default(0),
});
export type SheetChoice = z.infer<typeof sheetChoiceSchema>;

export interface SheetLayout {
  sheet: Sheet;
  /** On a label sheet, a badge takes the label's size. */
  cell: Millimetres;
  columns: number;
  rows: number;
  margins: Margins;
  hasCropMarks: boolean;
  skip: number;
}

/** Office printers cannot print to the very edge. */
const unprintableMm = 3;
/** Sizes in inches do not add up exactly in millimetres. */
const toleranceMm = 0.05;

/** How many badges fit along one side of plain paper. */
function fitting(page: number, one: number, start: number | undefined, gap: number): number {
  if (start !== undefined) return Math.floor((page - start + gap + toleranceMm) / (one + gap));
  // A6 is exactly a quarter of A4, and paper for it is perforated that way.
  const exact = Math.floor(page / one);
  return page - exact * one <= 1 ? exact : Math.floor((page - 2 * unprintableMm) / one);
}

/** Throws if the margins push a badge off the sheet. */
export function layOutSheet(
  badge: Millimetres,
  { stock, margins: own, skip }: SheetChoice,
): SheetLayout {
  const isPlain = stock === 'A4' || stock === 'Letter';
  const labels: LabelSheet | undefined = isPlain ? undefined : labelSheets[stock];
  const sheet = isPlain ? stock : labelSheets[stock].sheet;
  const [paper, cell] = [sheets[sheet], labels?.label ?? badge];
  const [across, down] = own ? [own.across, own.down] : (labels?.gaps ?? [0, 0]);
  const [columns, rows] = labels?.grid ?? [
    fitting(paper.width, cell.width, own?.left, across),
    fitting(paper.height, cell.height, own?.top, down),
  ];
  const spare = {
    width: paper.width - columns * (cell.width + across) + across,
    height: paper.height - rows * (cell.height + down) + down,
  };
  const margins = own ?? { left: spare.width / 2, top: spare.height / 2, across, down };
  const overhang = Math.max(margins.left - spare.width, margins.top - spare.height);
  if (columns < 1 || rows < 1 || overhang > toleranceMm)
    throw new FoyerError('invalid', message('problem.print.offTheSheet'));
  return {
    sheet,
    cell,
    columns,
    rows,
    margins,
    hasCropMarks: isPlain,
    skip: skip % (columns * rows),
  };
}

/** The top left corner of a place on the sheet. Places are counted from 0, row by row. */
export function cornerOf(
  { cell, columns, margins }: SheetLayout,
  place: number,
): { left: number; top: number } {
  return {
    left: margins.left + (place % columns) * (cell.width + margins.across),
    top: margins.top + Math.floor(place / columns) * (cell.height + margins.down),
  };
}
