import { SSF, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { legacyEncodings } from '#shared/imports/importOptions';
import { english } from '#shared/messages/translator';
import { read, sampleFile } from '../support/importSamples';

describe.each(['xlsx', 'xls', 'ods'] as const)('a workbook as .%s', (bookType) => {
  function workbookOf(rows: unknown[][]) {
    return write(utils.book_new(utils.aoa_to_sheet(rows), 'List'), { type: 'buffer', bookType });
  }

  test('gives its text, times, padded codes and long numbers as they are shown', async () => {
    const { file, people } = await read(
      workbookOf([
        ['Name', 'Ticket code', 'Check-in time', 'Paid'],
        [
          'Łucja 例子',
          { t: 'n', v: 42, z: '00000' },
          { t: 'n', v: 46146.375, z: SSF.get_table()[22] },
          true,
        ],
        ['Bo', 123456789012345, null, false],
      ]),
    );
    expect([file.format, people]).toMatchObject([
      bookType,
      [
        { name: 'Łucja 例子', ticketCode: '00042', arrival: { at: '2026-05-04T09:00:00.000Z' } },
        { ticketCode: '123456789012345', status: 'pending', arrival: null },
      ],
    ]);
  });
});

test('a workbook that is too wide is refused', async () => {
  const sheet = utils.aoa_to_sheet([['Name', ...Array(1_200).fill('a')], ['Ada']]);
  const file = write(utils.book_new(sheet, 'List'), { type: 'buffer' });
  await expect(read(file)).rejects.toThrow('more than 1,000 columns');
});

describe('a small workbook that stands for many cells', () => {
  function edited(bookType: 'ods' | 'xlsx', before: string, xml: string) {
    const list = utils.book_new(utils.aoa_to_sheet([['Name'], ['Ada']]), 'List');
    const parts = unzipSync(write(list, { type: 'buffer', bookType }));
    const name = bookType === 'ods' ? 'content.xml' : 'xl/worksheets/sheet1.xml';
    parts[name] = strToU8(strFromU8(parts[name]!).replace(before, xml + before));
    return Buffer.from(zipSync(parts));
  }
  const ods = (rows: number, cells: string) =>
    edited(
      'ods',
      '</table:table>',
      `<table:table-row table:number-rows-repeated="${rows}">${cells}</table:table-row>`,
    );
  const cell = (repeats: number, text = '') =>
    `<table:table-cell table:number-columns-repeated="${repeats}">${text && `<text:p>${text}</text:p>`}</table:table-cell>`;
  const linked = (range: string) =>
    edited(
      'xlsx',
      '</worksheet>',
      `<hyperlinks><hyperlink ref="${range}" location="A1"/></hyperlinks>`,
    );

  test.each([
    ['repeated cells', () => ods(200_000, cell(1_000, 'x')), '200,000,002'],
    ['a repeated gap', () => ods(200_000, cell(899) + cell(1, 'x')), '180,000,002'],
    ['repeated spaces', () => ods(1, cell(1, '<text:s text:c="400000000"/>')), '400,000,003'],
    ['a link on the whole sheet', () => linked('A1:XFD1048576'), '17,179,869,184'],
  ])('is refused for %s, from the sizes that it states', async (_what, file, count) => {
    await expect(read(file())).rejects.toThrow(`over ${count} cells`);
  });

  test('is refused for a far cell in each row', async () => {
    const rows = Array.from(
      { length: 50_000 },
      (_, at) => `<row r="${at + 3}"><c r="XFD${at + 3}"><v>1</v></c></row>`,
    );
    await expect(read(edited('xlsx', '</sheetData>', rows.join('')))).rejects.toThrow(
      'more than 1,000 columns',
    );
  });

  test.each([
    ['empty cells to the edge of the sheet', () => ods(1_048_574, cell(16_384))],
    ['a link on a whole row', () => linked('A2:XFD2')],
  ])('is read when those are %s', async (_what, file) => {
    expect((await read(file())).people).toMatchObject([{ name: 'Ada' }]);
  });
});

test('a web page that passes for an .xls is read, with its codes as text', async () => {
  const rows = '<tr><th>Name</th><th>Barcode</th></tr><tr><td>Zoé &amp; Co</td><td>007</td></tr>';
  expect((await read(`<html><body><table>${rows}</table></body></html>`)).people).toMatchObject([
    { name: 'Zoé & Co', ticketCode: '007' },
  ]);
});

test.each(['iso-date-cells', 'dates-from-1904'])(
  '%s does not depend on the computer’s zone',
  async (name) => {
    vi.stubEnv('TZ', 'America/Los_Angeles');
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(new Date(0).getHours()).toBe(16);
    const { people } = await read(sampleFile(`more/${name}.xlsx`));
    expect(people[0]!.arrival!.at).toContain('T09:00:00');
  },
);

describe('a list in a code page', () => {
  const lists: Record<keyof typeof legacyEncodings, string> = {
    'windows-1252': 'Zoé Lefèvre|Hélène Noël|Jürgen Groß|José Muñoz|João Conceição|Søren Kjær',
    'windows-1250': 'Łukasz Wiśniewski|Šárka Dvořáková|Jiří Kučera|Małgorzata Zając',
    'windows-1254': 'Ayşe Yılmaz|Çağla Doğan|Şahin Işık|İpek Aydın',
    'windows-1257': 'Jānis Bērziņš|Gintarė Žukauskaitė|Līga Kalniņa|Mārtiņš Ozoliņš',
    'windows-1251': 'Дмитрий Волков|Анна Ли|Олена Ґудзь',
    'windows-1253': 'Νίκος Παπάς|Ελένη Ανέμου',
    'windows-1255': 'דוד כהן|שרה לוי',
    'windows-1256': 'محمد حداد|سارة علي',
    shift_jis: '山田さくら|佐藤 健|髙橋 ひろし',
    gb18030: '王小明|李华|张伟|陈静|刘洋|杨帆',
    big5: '陳大文|林美玲|王小明',
    'euc-kr': '김민준|이서연|박지훈',
    macintosh: 'Zoé Lefèvre|Jürgen Süd|Jörg Björn',
    cp850: 'Zoé Lefèvre|Jürgen Süd|Jörg Björn',
  };
  const fileOf = (encoding: string, names: string) =>
    iconv.encode(`Name,Company\n${names.replaceAll('|', ',Lumen\n')},Lumen\n`, encoding);

  test.each(Object.entries(lists))('%s is detected, and named as a guess', async (name, names) => {
    const { file, people, notes } = await read(fileOf(name, names));
    expect(people.map((person) => person.name).join('|')).toBe(names);
    expect(file.encoding).toEqual({ name, guessed: true });
    expect(english.format(notes[0])).toContain(`(${name}). If "${names.split(/[ |]/)[0]}`);
  });

  test('is read in the chosen encoding, which is no guess', async () => {
    const { file, people } = await read(fileOf('koi8-r', 'Иван'), { encoding: 'koi8-r' });
    expect([file.encoding, people]).toMatchObject([
      { name: 'koi8-r', guessed: false },
      [{ name: 'Иван' }],
    ]);
  });

  test('is refused when the chosen encoding does not exist', async () => {
    await expect(read('Name\nAda\n', { encoding: 'latin-99' })).rejects.toThrow('not an encoding');
  });

  test.each(['utf-8', 'windows-1252'])(
    'keeps a first accent that comes after 200 kB of %s',
    async (encoding) => {
      const { people } = await read(fileOf(encoding, `${'Ada Marsh|'.repeat(15_000)}Zoé Müller`));
      expect(people.at(-1)?.name).toBe('Zoé Müller');
    },
  );
});

test.each(['Name\nAda\n', 'Name\nZoé\n', '\ufeffName\nAda\n'])(
  '%j is UTF-8, and no guess',
  async (text) => {
    expect((await read(text)).file.encoding).toEqual({ name: 'utf-8', guessed: false });
  },
);
