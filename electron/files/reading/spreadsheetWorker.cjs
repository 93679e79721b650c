// Runs in a worker thread, after SheetJS and `cellLooks.cjs`, which have filled `exports`. All are
// handed to the worker as text, so that it starts alike from the sources, the bundle and the packaged app.
const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
const { read, SSF } = /** @type {typeof import('@e965/xlsx')} */ (globalThis.exports);

/** A format such as `00000` or `"T-"000`, which makes a code of a whole number. */
const padding = /^(?:[#\s-]|\\.|"[^"]*")*0(?:[0\s-]|\\.)*0$/;

/** @type {(cell?: import('@e965/xlsx').CellObject) => string | number | boolean | Date} */
function valueOf(cell) {
  if (cell?.v === undefined || cell.t === 'e') return '';
  const { v: value, z: format = '' } = cell;
  const isPadded = Number.isInteger(value) && Number(value) < 1e15 && padding.test(String(format));
  return isPadded ? SSF.format(format, value) : value;
}

const { content, maxRows, maxColumns } = workerData;

/**
 * Checks a row's width before its gaps are filled, since one far cell stands for thousands.
 * @type {(row?: import('@e965/xlsx').CellObject[]) => ReturnType<typeof valueOf>[]}
 */
function valuesOf(row = []) {
  if (row.length <= maxColumns) return Array.from(row, valueOf);
  const last = Object.entries(row).findLast(([, cell]) => valueOf(cell) !== '');
  const width = Number(last?.[0] ?? -1) + 1;
  if (width > maxColumns) throw Object.assign(new Error('Too wide.'), { code: 'TOO_WIDE' });
  return Array.from(row.slice(0, width), valueOf);
}

const book = read(content, {
  type: typeof content === 'string' ? 'string' : 'array',
  sheetRows: maxRows,
  // Does not convert text to numbers, or shift times by the local time zone.
  ...{ raw: true, cellDates: true, UTC: true },
  ...{ dense: true, cellNF: true, cellText: false, cellHTML: false, cellFormula: false },
  bookFiles: true,
});
const { SheetNames, Sheets, Workbook } = book;
const looks = globalThis.exports.looksIn(book, content);

parentPort?.postMessage({
  datesFrom1904: Boolean(Workbook?.WBProps?.date1904),
  sheets: SheetNames.map((name, at) => {
    const sheet = Sheets[name];
    // SheetJS silently omits a sheet that it cannot read.
    if (!sheet) throw new Error(`The sheet "${name}" cannot be read.`);
    /** @type {(import('@e965/xlsx').CellObject[] | undefined)[]} */
    const rows = sheet['!data'] ?? [];
    const merges = (sheet['!merges'] ?? []).map(({ s, e }) => ({
      top: s.r,
      left: s.c,
      bottom: e.r,
      right: e.c,
    }));
    return {
      name,
      merges,
      looks: looks[at],
      isHidden: Boolean(Workbook?.Sheets?.[at]?.Hidden),
      rows: Array.from(rows, valuesOf),
    };
  }),
});
