import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { english } from '#shared/messages/translator';
import { read } from '../support/importSamples';

const names = ['Ada', 'Bo', 'Cy', 'Di', 'Eve', 'Fay'];
const looks = { struck: '', red: 'FFC7CE', yellow: 'FFFF00', grey: 'D9D9D9', green: 'C6EFCE' };
type Look = keyof typeof looks;
const lookNames = Object.keys(looks) as Look[];

// SheetJS writes no fonts or fills, so they are put into the XML that it has written.
const editors = {
  xlsx: (cells: Record<string, Look>) => ({
    'xl/styles.xml': (xml: string) => {
      const fills = Object.values(looks).map((rgb) =>
        rgb
          ? `<fill><patternFill patternType="solid"><fgColor rgb="FF${rgb}"/></patternFill></fill>`
          : '<fill><patternFill patternType="none"/></fill>',
      );
      const styles = lookNames.map((_, at) => `<xf fontId="${at ? 0 : 1}" fillId="${at + 2}"/>`);
      return xml
        .replace('</fonts>', '<font><strike/></font>$&')
        .replace('</fills>', `${fills.join('')}$&`)
        .replace('</cellXfs>', `${styles.join('')}$&`);
    },
    'xl/worksheets/sheet2.xml': (xml: string) =>
      xml.replace(/<c r="(\w+)"/g, (tag, place) =>
        cells[place] ? `${tag} s="${lookNames.indexOf(cells[place]) + 1}"` : tag,
      ),
  }),
  ods: (cells: Record<string, Look>) => ({
    'content.xml': (xml: string) => {
      const styles = Object.entries(looks).map(([look, rgb]) => {
        const properties = rgb
          ? `table-cell-properties fo:background-color="#${rgb}"`
          : 'text-properties style:text-line-through-style="solid"';
        return `<style:style style:name="${look}"><style:${properties}/></style:style>`;
      });
      // The first sheet has one cell, and the second three in each row.
      let count = -2;
      return xml
        .replace('</office:automatic-styles>', `${styles.join('')}$&`)
        .replace(/<table:table-cell/g, (tag) => {
          count++;
          const look = cells[`${'ABC'[count % 3]}${Math.floor(count / 3) + 1}`];
          return look ? `${tag} table:style-name="${look}"` : tag;
        });
    },
  }),
};

describe.each(['xlsx', 'ods'] as const)('in an .%s file', (bookType) => {
  /** Ada is in row 2 of the second sheet. Fay is cancelled. */
  function listWith(cells: Record<string, Look>): Buffer {
    const book = utils.book_new(utils.aoa_to_sheet([['Notes']]), 'Read me');
    const rows = names.map((name) => [name, 'Vegan', name === 'Fay' ? 'Cancelled' : 'Paid']);
    utils.book_append_sheet(book, utils.aoa_to_sheet([['Name', 'Diet', 'Status'], ...rows]), 'All');
    const files = unzipSync(write(book, { type: 'buffer', bookType }));
    for (const [path, edit] of Object.entries(editors[bookType](cells)))
      files[path] = strToU8(edit(strFromU8(files[path]!)));
    return Buffer.from(zipSync(files));
  }
  const namesIn = (look: Look, ...rows: number[]) =>
    Object.fromEntries(rows.map((row) => [`A${row}`, look]));

  test('each look that may stop a valid ticket is asked about, and the answers hold', async () => {
    const file = listWith({ A2: 'struck', A3: 'red', B4: 'grey', C4: 'grey', A5: 'yellow' });
    expect((await read(file)).questions).toMatchObject([
      { word: 'Struck out', message: expect.stringContaining('are struck out (row 2)') },
      ...['Red rows', 'Grey rows', 'Yellow rows'].map((word) => ({ word })),
    ]);
    const words = {
      ...{ 'struck out': 'cancelled', 'Red rows': 'pending' },
      ...{ 'Grey rows': 'skip', 'Yellow rows': 'valid' },
    } as const;
    expect(await read(file, { words })).toMatchObject({
      questions: [],
      statuses: ['cancelled', 'pending', 'valid', 'valid', 'cancelled'],
    });
  });

  test.each<[string, Record<string, Look>]>([
    ['a coloured header', { A1: 'red', B1: 'red', C1: 'red' }],
    ['stripes', namesIn('grey', 2, 4, 6)],
    ['a coloured column', namesIn('yellow', 2, 3, 4, 5, 6, 7)],
    ['one marked detail', { B3: 'struck' }],
    ['a ticket that is cancelled anyway', { A7: 'struck' }],
  ])('nothing is asked about %s', async (_kind, cells) => {
    expect((await read(listWith(cells))).questions).toEqual([]);
  });

  test('green rows get a warning, and no question', async () => {
    const { questions, notes } = await read(listWith({ A3: 'green', B3: 'green' }));
    expect(questions).toEqual([]);
    expect(notes.map((note) => english.format(note)).join()).toContain('coloured (row 3)');
  });
});
