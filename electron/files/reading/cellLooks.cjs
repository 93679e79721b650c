// Finds the cells that are struck out or coloured, which SheetJS does not tell. It runs in the worker, before
// `spreadsheetWorker.cjs`, and scans the XML that SheetJS has unpacked.

/** @typedef {import('./workbook').Look} Look */
/** @typedef {Record<number, import('./workbook').RowLooks>} Looks */
/** @typedef {{ rgb?: string, theme?: number, tint?: number }} Colour */
/**
 * What SheetJS gives with `bookFiles`, beyond its declared types.
 * @typedef {object} Book
 * @property {string} [bookType]
 * @property {Record<string, { content?: Uint8Array }>} [files]
 * @property {{ Sheets?: { id?: string }[] }} [Workbook]
 * @property {{
 *   Fonts?: { strike?: number, color?: Colour }[],
 *   Fills?: { patternType?: string, fgColor?: Colour }[],
 *   CellXf?: { fontId?: string, fillId?: string }[],
 * }} [Styles]
 */

/** White, and the black or dark blue of ordinary text, are no looks. @type {(hex?: string) => Look | undefined} */
function lookOfColour(hex = '') {
  if (!/[\da-f]{6}$/i.test(hex)) return undefined;
  const [red = 0, green = 0, blue = 0] = Buffer.from(hex.slice(-6), 'hex');
  const [high, low] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  if (high < 110 || low > 245) return undefined;
  if (high - low < 16) return 'grey';
  const hue = (60 * (green - blue)) / (high - low);
  if (red < high || hue < -30) return 'coloured';
  return hue < 20 ? 'red' : 'yellow';
}

/** A theme's first four colours are its white, black and greys. @type {(colour?: Colour) => Look | undefined} */
function lookOfExcelColour({ rgb, theme, tint = 0 } = {}) {
  if (theme === undefined) return lookOfColour(rgb);
  if (theme > 3) return lookOfColour(rgb) ?? 'coloured';
  return (theme === 0 && tint < 0) || (theme === 1 && tint > 0.3) || theme === 2
    ? 'grey'
    : undefined;
}

/** @type {(tag: string, name: string) => string | undefined} */
const attributeOf = (tag, name) => tag.split(` ${name}="`, 2)[1]?.split('"', 1)[0];

/** @type {(book: Book, path: string) => string} */
const textOf = ({ files }, path) => Buffer.from(files?.[path]?.content ?? []).toString();

/** @type {(book: Book) => Looks[]} */
function looksInXlsx(book) {
  const { Fonts = [], Fills = [], CellXf = [] } = book.Styles ?? {};
  const styles = CellXf.map(({ fontId, fillId }) => {
    const [font, fill] = [Fonts[Number(fontId)], Fills[Number(fillId)]];
    if (font?.strike) return 'struck';
    const ofFill = fill?.patternType === 'solid' ? lookOfExcelColour(fill.fgColor) : undefined;
    const ofText = lookOfExcelColour(font?.color);
    // Blue text is a link.
    return ofText && ofText !== 'coloured' ? ofText : ofFill;
  });
  if (!styles.some(Boolean)) return [];
  const links = textOf(book, 'xl/_rels/workbook.xml.rels').match(/<Relationship [^<>]*/g) ?? [];
  const { decode_cell: placeOf } = globalThis.exports.utils;
  return (book.Workbook?.Sheets ?? []).map(({ id }) => {
    const link = links.find((each) => attributeOf(each, 'Id') === id) ?? '';
    const path = `xl/${attributeOf(link, 'Target')?.replace(/^\/xl\//, '')}`;
    /** @type {Looks} */
    const looks = {};
    for (const [tag] of textOf(book, path).matchAll(/<(?:x:)?c [^<>]*/g)) {
      const look = styles[Number(attributeOf(tag, 's') ?? 0)];
      if (!look || tag.endsWith('/')) continue;
      const { r: row, c: column } = placeOf(attributeOf(tag, 'r') ?? '');
      (looks[row] ??= {})[column] = look;
    }
    return looks;
  });
}

/** @type {(xml: string) => Map<string | undefined, Look>} */
function odsStylesIn(xml) {
  const styles = new Map();
  for (const part of xml.split('<style:style').slice(1)) {
    const [style = ''] = part.split('</style:style>', 1);
    const isStruck = (attributeOf(style, 'style:text-line-through-style') ?? 'none') !== 'none';
    const ofText = lookOfColour(attributeOf(style, 'fo:color'));
    const ofFill = lookOfColour(attributeOf(style, 'fo:background-color'));
    const look = isStruck ? 'struck' : ofText && ofText !== 'coloured' ? ofText : ofFill;
    if (look) styles.set(attributeOf(style, 'style:name'), look);
  }
  return styles;
}

/** A repeated row or cell has its look only once: people's names do not repeat. @type {(xml: string) => Looks[]} */
function looksInOds(xml) {
  const styles = odsStylesIn(xml.slice(0, xml.indexOf('<office:body')));
  if (styles.size === 0) return [];
  /** @type {Looks[]} */
  const sheets = [];
  let [row, nextRow, column] = [0, 0, 0];
  for (const [tag, kind] of xml.matchAll(
    /<table:(table|table-row|table-cell|covered-table-cell)(?=[ />])[^<>]*/g,
  )) {
    if (kind === 'table') {
      sheets.push({});
      nextRow = 0;
    } else if (kind === 'table-row') {
      [row, column] = [nextRow, 0];
      nextRow += Number(attributeOf(tag, 'table:number-rows-repeated') ?? 1);
    } else {
      const [looks, look] = [sheets.at(-1), styles.get(attributeOf(tag, 'table:style-name'))];
      if (looks && look && !tag.endsWith('/')) (looks[row] ??= {})[column] = look;
      column += Number(attributeOf(tag, 'table:number-columns-repeated') ?? 1);
    }
  }
  return sheets;
}

/** The looks of each sheet's cells, in the order of the sheets. @type {(book: Book, file: Uint8Array | string) => Looks[]} */
globalThis.exports.looksIn = (book, file) => {
  if (book.bookType !== 'ods' || typeof file === 'string') return looksInXlsx(book);
  // SheetJS keeps the unpacked files only of an `.xlsx`.
  const { CFB } = globalThis.exports;
  const entry = CFB.find(CFB.read(Buffer.from(file), { type: 'buffer' }), '/content.xml');
  return looksInOds(Buffer.from(entry?.content ?? []).toString());
};
