/** Adds up how many cells a part of a workbook stands for, from the sizes in its tags. */
export interface CellCounter {
  push(xml: Uint8Array): void;
  count(): number;
}

const tags = /<(?:\w+:)?(table-row|(?:covered-)?table-cell|p|s|hyperlink)(?=[\s/>])([^<>]*)>/g;
const maxTagLength = 10_000;

const sizeIn = (attributes: string, pattern: RegExp): number =>
  Number(pattern.exec(attributes)?.[1]) || 1;

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

/** SheetJS makes a cell for each address in a link's range, such as `A1:C9`. */
function cellsOfLink(attributes: string): number {
  const [, left = '', top = 0, right = '', bottom = 0] =
    /\sref=["']([A-Z]{1,9})(\d+):([A-Z]{1,9})(\d+)/.exec(attributes.replaceAll('$', '')) ?? [];
  const width = columnNumber(right) - columnNumber(left) + 1;
  return Math.abs(width * (Number(bottom) - Number(top) + 1)) || 1;
}

/**
 * An ODS file repeats rows, cells and spaces by a number, and an XLSX file links whole ranges. A row counts
 * up to its last filled cell, since spreadsheets repeat empty ones to the edge of the sheet.
 */
export function createCellCounter(): CellCounter {
  let [cells, rowRepeats, column, countedColumns] = [0, 1, 0, 0];
  let unfinishedTag = '';

  function countRowSoFar(): void {
    cells += rowRepeats * (column - countedColumns);
    countedColumns = column;
  }

  function note(tag: string, attributes: string): void {
    if (tag === 'hyperlink') cells += cellsOfLink(attributes);
    else if (tag === 's') cells += sizeIn(attributes, /:c=["'](\d+)/);
    else if (tag === 'p') countRowSoFar();
    else if (tag === 'table-row') {
      rowRepeats = sizeIn(attributes, /number-rows-repeated=["'](\d{1,15})/);
      column = countedColumns = 0;
    } else {
      column += sizeIn(attributes, /number-columns-repeated=["'](\d{1,15})/);
      if (attributes.includes('value-type=') && !attributes.endsWith('/')) countRowSoFar();
    }
  }

  return {
    push(xml) {
      const text = unfinishedTag + Buffer.from(xml).toString('latin1');
      for (const [, tag = '', attributes = ''] of text.matchAll(tags)) note(tag, attributes);
      unfinishedTag = /<[^<>]*$/.exec(text.slice(-maxTagLength))?.[0] ?? '';
    },
    count: () => cells,
  };
}
