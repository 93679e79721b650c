import { SSF, utils, write } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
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

describe('a short list in a code page', () => {
  const lists = {
    'windows-1252': [
      'Zoé Lefèvre|Hélène Noël',
      'Jürgen Groß|Käthe Öz',
      'José Muñoz|Íñigo Peña',
      'João Conceição|Inês Simões',
      'Søren Kjær|Bjørn Håland',
      'Niccolò Fò|Mosè Calì',
      'Åsa Lindström',
      'Sigurður Þórsson',
      'Benoît Lemaître',
      'Siobhán Ó Briain',
      'Tõnu Pärn',
      'Loïc Françoise',
      'Anna Søe',
    ],
    'windows-1250': [
      'Łukasz Wiśniewski|Šárka Dvořáková',
      'Jiří Kučera',
      'Małgorzata Zając|Kamiński',
      'Győző Szűcs',
      'Ivana Petrović|Đuro Kovač',
      'Ştefan Brătianu',
      'Věra Němcová',
      'Ewa Mętrak',
      'Ľubomír Ďurica',
      'Jan Vlček',
    ],
    'windows-1254': ['Ayşe Yılmaz|Çağla Doğan', 'Şahin Işık', 'İpek Aydın'],
    'windows-1257': ['Jānis Bērziņš', 'Gintarė Žukauskaitė'],
    'windows-1251': ['Дмитрий Волков|Анна Ли', 'Олена Ґудзь', 'Иван'],
    'windows-1253': ['Νίκος Παπάς|Ελένη Ανέμου', 'Μαρία'],
    'windows-1255': ['דוד כהן|שרה לוי'],
    'windows-1256': ['محمد حداد|سارة علي'],
    shift_jis: ['山田さくら|佐藤 健', '田中', 'ｻﾄｳ ｹﾝ'],
    gb18030: ['王小明|李华', '张伟', '陈静|刘洋|杨帆'],
    big5: ['陳大文|林美玲', '王小明'],
    'euc-kr': ['김민준|이서연', '박지훈'],
    macintosh: ['Zoé Lefèvre|Jürgen Süd', 'Jörg Björn'],
    cp850: ['Zoé Lefèvre|Jürgen Süd'],
  };
  const cases = Object.entries(lists).flatMap(([encoding, all]) =>
    all.map((names) => [encoding, names]),
  );
  const fileOf = (encoding: string, names: string) =>
    iconv.encode(`Name,Company\n${names.replaceAll('|', ',Lumen\n')},Lumen\n`, encoding);

  test.each(cases)('is never garbled unasked: %s, %s', async (encoding, names) => {
    const file = fileOf(encoding, names);
    const [question] = (await read(file)).questions;
    // Any of the pages that give the right names is a right answer.
    const right = question?.candidates.find(({ samples }) =>
      samples.every((each) => names.includes(each)),
    );
    const { people } = await read(file, { encoding: right?.encoding });
    expect(people.map(({ name }) => name).join('|')).toBe(names);
  });

  test.each(lists['windows-1252'].slice(0, 4))(
    'asks nothing of everyday Western names: %s',
    async (names) => {
      expect((await read(fileOf('windows-1252', names))).questions).toEqual([]);
    },
  );

  test.each(['€100.00', '100 €', '£40'])('asks nothing of the price %s', async (price) => {
    expect(
      (await read(iconv.encode(`Name;Price\nAda;${price}`, 'windows-1252'))).questions,
    ).toEqual([]);
  });

  test('is read when a long sentence ends in a symbol', async () => {
    const note = 'Needs a vegetarian meal and a seat near the front – thanks';
    const { people } = await read(iconv.encode(`Name,Wishes\nZoé,${note}\n`, 'windows-1252'));
    expect(people).toMatchObject([{ name: 'Zoé', extras: { Wishes: note } }]);
  });

  test('is settled by a header that makes sense', async () => {
    const { questions, people } = await read(
      iconv.encode('姓名,邮箱\n张伟,a@example.org\n', 'gb18030'),
    );
    expect([questions, people]).toMatchObject([[], [{ name: '张伟' }]]);
  });
});
