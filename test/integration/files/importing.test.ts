import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { describeStatusSource } from '#shared/imports/summaryText';
import writeExcelFile from 'write-excel-file/node';
import { importLimits } from '#shared/imports/importOptions';
import { untitledEvent } from '#shared/settings/eventDetails';
import { fixture } from '../../support/commandLine';
import { listAt } from '../../support/importSamples';
import { startTestHub } from '../../support/testHub';

async function imported(file: string | Buffer, choices = {}) {
  const hub = await startTestHub();
  await hub.api('PUT', '/settings/event', { ...untitledEvent, timeZone: 'Europe/Berlin' });
  const report = await hub.importFile(file, choices);
  return { hub, report, list: await listAt(hub) };
}

describe('a file that cannot be used', () => {
  const ole = (inside: string) =>
    Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(inside, 'utf16le')]);
  const workbook = readFileSync(fixture('imports/pretix-orders.xlsx'));

  test.each([
    ['an empty file', '\n\n', 'empty'],
    ['a PDF', '%PDF-1.7\n', 'This is a PDF'],
    ['the beginning of a binary .xls', ole('Workbook'), 'damaged'],
    ['a letter', ole('WordDocument'), 'not a workbook'],
    ['200,000 columns', `Name,${'a,'.repeat(200_000)}\nAda\n`, 'more than 1,000 columns'],
    [
      'a last row of 200,000 columns',
      `Name,Email\nAda${',a'.repeat(200_000)}`,
      'more than 1,000 columns',
    ],
    ['a workbook with a password', ole('EncryptedPackage'), 'has a password'],
    ['a web page', '<html><table>', 'web page'],
    ['a picture', Buffer.alloc(500, 1), 'not a CSV'],
    ['an archive', Buffer.from(zipSync({ 'list.csv': strToU8('Name') })), 'archive'],
    ['half a workbook', workbook.subarray(0, 3_000), 'damaged'],
    ["someone else's JSON", '[{"who":"Ada"}]', 'its own export'],
    [
      'an open quotation mark',
      'Name,Company\nAda,Lumen\n"Bo,Quillon\nCy,X\n',
      'Row 3 opens a quotation mark',
    ],
    [
      'a stray separator',
      'Name,Email\nAda,a@example.org\nLee, Bo,b@example.org\n',
      'Row 3 has more cells',
    ],
    ['an endless name', `Name\nAda\n${'x'.repeat(501)}\n`, 'In row 3, the column "Name"'],
    [
      'two encodings',
      Buffer.concat([Buffer.from('Name\nZoé Müller Núñez\n'), Buffer.from('Andr\xe9\n', 'latin1')]),
      'line 3',
    ],
    ['too many rows', `Name\n${'A\n'.repeat(importLimits.rows + 200)}`, '250,000 rows'],
  ])('%s gets a sentence, and imports nobody', async (_what, file, words) => {
    const hub = await startTestHub();
    await expect(hub.importFile(file)).rejects.toThrow(words);
    expect(await hub.attendees()).toEqual([]);
  });

  test('the size limit holds for a file, and for what a small one unpacks to', async () => {
    const hub = await startTestHub();
    const huge = Buffer.alloc(importLimits.bytes + 1, 'a');
    await expect(hub.importFile(huge)).rejects.toThrow('100 MB');
    await expect(
      hub.importFile(Buffer.from(zipSync({ 'xl/workbook.xml': huge }, { level: 1 }))),
    ).rejects.toThrow('once unpacked');
  });
});

describe('an ambiguous file', () => {
  test.each([
    [
      'Who,Mail\nAda,a@example.org\n',
      'row 1 .*"Who"',
      { columns: { who: 'name' } },
      { name: 'Ada' },
    ],
    [
      'Ada,a@example.org,Lumen\n',
      'no row of headers',
      { columns: { 'Column A': 'name' } },
      { name: 'Ada' },
    ],
    [
      'Name,Status\nAda,Frobnicated\n',
      '"Status" \\(row 2\\).*"Frobnicated"',
      { words: { frobnicated: 'pending' } },
      { status: 'pending' },
    ],
    [
      'Name,Checked in\nAda,03/04/2026 09:00\n',
      'row 2.*"03/04/2026 09:00"',
      { dateOrder: 'day-first' },
      { checkedInAt: '2026-04-03T07:00:00.000Z' },
    ],
  ])(
    'says what and where, and imports once it is answered: %j',
    async (file, words, answer, expected) => {
      const { hub, report, list } = await imported(file);
      expect([report.applied, list]).toEqual([false, []]);
      expect(report.questions.map(({ message }) => message)).toEqual([
        expect.stringMatching(new RegExp(words)),
      ]);
      await hub.importFile(file, answer);
      expect(await listAt(hub)).toMatchObject([expected]);
    },
  );

  test('a mapping is remembered for the next file of its kind, but not after a dry run', async () => {
    const hub = await startTestHub();
    const choices = { columns: { Who: 'name' } } as const;
    await hub.importFile('Who,Mail,Size\nAda,,M\n', choices, true);
    expect((await hub.importFile('Who,Mail,Size\nAda,,M\n')).applied).toBe(false);
    await hub.importFile('Who,Mail,Size\nAda,,M\n', choices);
    expect((await hub.importFile('Who,Mail,Size,Diet\nBo,,L,Vegan\n')).counts.new).toBe(1);
  });
});

describe('the forms that a file comes in', () => {
  const table = [
    ['Name', 'Company', 'Ticket code'],
    ['Zoé Lefèvre', 'Süd', '007'],
  ];
  const text = (delimiter = ',', ending = '\n') =>
    table.map((row) => row.join(delimiter) + ending).join('');

  test.each([
    ['UTF-16 with a mark', iconv.encode(text('\t'), 'utf-16le', { addBOM: true })],
    ['UTF-16 without one', iconv.encode(text(), 'utf-16be')],
    ['Mac Roman with old line ends', iconv.encode(text(',', '\r'), 'macintosh')],
    ['MS-DOS', iconv.encode(text(';', '\r\n'), 'cp850')],
    ['a sep= line', `sep=|\n${text('|')}`],
    [
      'a title, gaps and totals',
      `Attendees, as of today\n\n${text(';')};;\nTotal: 1;;\nExported on Monday\n`,
    ],
    [
      'totals whose label comes last',
      'Order,Name,Company,Ticket code\n,Zoé Lefèvre,Süd,007\n4,,TOTALS,\n',
    ],
    ['dividing lines', `${text()}-----,---,---\n\`\`\`\n`],
    ['capitals and spaces', text(' , ').replace('Ticket code', 'TICKET_CODE')],
    ['codes as decimals', text().replace('007', '007.0')],
    ['codes as formulas', text().replace('007', '="007"')],
  ])('%s', async (_form, file) => {
    expect((await imported(file)).list).toMatchObject([
      { name: 'Zoé Lefèvre', company: 'Süd', ticketCode: '007' },
    ]);
  });

  test.each([
    ['windows-1250', 'Łucja Żak'],
    ['windows-1251', 'Дмитрий Волков'],
    ['shift_jis', '山田さくら'],
  ])('%s is recognised, and the guess is said aloud', async (encoding, name) => {
    const { list, report } = await imported(iconv.encode(`Name\n${name}\n`, encoding));
    expect(list).toMatchObject([{ name }]);
    expect(report.notes[0]).toContain(encoding);
  });

  test("a workbook's numbers and dates", async () => {
    const time = { value: new Date('2026-05-04T09:05:00Z'), format: 'dd/mm/yyyy hh:mm' };
    const file = await writeExcelFile([
      ['Name', 'Barcode', 'Checked in'],
      ['Ada', 700001800001001, time],
      ['Bo', 9.1e23, null],
    ]).toBuffer();
    const { list, report } = await imported(file);
    expect(list).toMatchObject([
      { ticketCode: '700001800001001', checkedInAt: '2026-05-04T07:05:00.000Z' },
      { name: 'Bo', ticketCode: null },
    ]);
    expect(report.notes).toEqual([expect.stringMatching(/row 3.*codes are lost/)]);
  });
});

describe('platforms that have no sample', () => {
  test.each([
    [
      'Nombre;Apellidos;Correo electrónico;Empresa;Tipo de entrada;Código de barras;Estado\nAna;de la Cruz;a@example.org;Lumen;VIP;77;Pendiente de pago',
    ],
    [
      'Prénom du participant;Nom du participant;E-mail du participant;Entreprise;Tarif;Code-barres;Statut;Nom de l’acheteur\nAna;de la Cruz;a@example.org;Lumen;VIP;77;En attente;Pat',
    ],
    [
      'Name;Vorname;E-Mail-Adresse;Firma;Ticketart;Ticketnummer;Bezahlt\nde la Cruz;Ana;a@example.org;Lumen;VIP;77;nein',
    ],
    [
      'registrantFullName,workEmail,organization,passType,qrCode,paymentStatus,billingName\nAna de la Cruz,a@example.org,Lumen,VIP,https://t.example/c?code=77,Unpaid,Pat',
    ],
  ])('%s', async (file) => {
    const expected = {
      name: 'Ana de la Cruz',
      email: 'a@example.org',
      company: 'Lumen',
      ticketType: 'VIP',
      ticketCode: '77',
      status: 'pending',
    };
    expect((await imported(file)).list).toMatchObject([expected]);
  });
});

describe('what rows can hold', () => {
  test('unknown and repeated columns are kept, with buyer, order and preferred name', async () => {
    const { list } = await imported(
      'Name,Nickname,Buyer name,Order #,Diet,Diet,__proto__\nAda,Addy,Pat,42,Vegan,No nuts,x\n',
    );
    expect(list).toMatchObject([
      {
        preferredName: 'Addy',
        buyer: 'Pat',
        orderNumber: '42',
        extras: { Diet: 'Vegan', 'Diet (2)': 'No nuts', proto: 'x' },
      },
    ]);
  });

  test.each([
    ['Ja', true, null],
    ['non', false, null],
    ['2', true, null],
    ['0', false, null],
    ['Checked In', true, null],
    ['04.05.2026 09:05', true, '2026-05-04T07:05:00.000Z'],
    ['5/14/26 9:05 PM', true, '2026-05-14T19:05:00.000Z'],
    ['4 mai 2026 à 9h05', true, '2026-05-04T07:05:00.000Z'],
    ['May 4, 2026 9:05 AM PDT', true, '2026-05-04T16:05:00.000Z'],
    ['2026-05-04 09:05:00 -0400', true, '2026-05-04T13:05:00.000Z'],
    ['2026-02-30 09:05', true, null],
  ])('a check-in column with %s', async (cell, checkedIn, checkedInAt) => {
    expect((await imported(`Name;Checked in\nAda;${cell}\n`)).list).toMatchObject([
      { checkedIn, checkedInAt },
    ]);
  });

  test('a row can stand for several tickets, unless its order lists each of them', async () => {
    const file = 'Name,Order,Quantity,Guests\nAda,1,2,1\nBo,2,2,\nCy,2,2,\n';
    const { hub, list } = await imported(file);
    expect(list.map(({ name, buyer }) => name ?? `for ${buyer}`)).toEqual([
      'Ada',
      'for Ada',
      'for Ada',
      'Bo',
      'Cy',
    ]);
    expect((await hub.importFile(file)).counts).toMatchObject({ new: 0, unchanged: 5 });
  });

  test('every skipped row has its number and reason, and nobody is lost to a repeated code', async () => {
    const { list, report } = await imported(
      'Company,Name,Code billet\nTotal,Ada,A\n\nTotal,Ada,A\nX,Bo,A\nY,,\nCompany,Name,Code billet\n',
    );
    expect(list).toMatchObject([
      { name: 'Ada', company: 'Total' },
      { name: 'Bo', ticketCode: null },
    ]);
    expect(report.skipped.map(({ row, reason }) => `${row}: ${reason}`)).toEqual([
      '4: It repeats the ticket of row 2.',
      '6: It has no name, e-mail, code or order.',
      '7: It repeats the header.',
    ]);
  });

  test('a list without codes says that tickets will not scan', async () => {
    expect((await imported('Name\nLee, Ada\n')).report).toMatchObject({
      notes: [expect.stringContaining('will not scan')],
      firstRows: [{ name: 'Lee, Ada' }],
    });
  });
});

describe('a newer export', () => {
  test('updates in place by code, id, or e-mail and name, and keeps the missing', async () => {
    const header = 'Name,Email,Barcode,Attendee ID,Company\n';
    const { hub, list } = await imported(
      `${header}Ada,a@example.org,A,,\nBo,b@example.org,B,b1,\nCy,c@example.org,,,\nDi,,D,,\n`,
    );
    const report = await hub.importFile(
      `${header}CY,C@example.org,C,,Lumen\nBo Renamed,,B2,b1,\nSomeone Else,,A,,\nEd,,E,,\n`,
    );
    expect(report).toMatchObject({
      counts: { new: 1, changed: 3, missing: 1 },
      missing: [{ name: 'Di' }],
    });
    expect(await listAt(hub)).toMatchObject([
      { id: list[0]!.id, name: 'Someone Else' },
      { id: list[1]!.id, ticketCode: 'B2' },
      { id: list[2]!.id, company: 'Lumen' },
      { name: 'Di' },
      { name: 'Ed' },
    ]);
  });

  test('undoes no check-in, undo, correction or deletion made at a desk', async () => {
    const file = (company: string) =>
      `Name,Company,Checked in\nAda Lovlace,${company},no\nBo,${company},yes\nCy,${company},no\n`;
    const { hub, list } = await imported(file('Old'));
    const desk = await hub.addStation();
    const [ada, bo, cy] = list.map(({ id }) => id);
    await desk.attendees.update(ada!, { name: 'Ada Lovelace' });
    desk.admit(ada!);
    desk.doorService.undo([{ attendeeId: bo!, factId: desk.directory.get(bo!)!.checkIns[0]!.id }]);
    await desk.attendees.delete(cy!);
    await hub.settle();

    expect((await hub.importFile(file('New'))).counts).toMatchObject({
      new: 0,
      changed: 2,
      skipped: 1,
    });
    expect(await listAt(hub)).toMatchObject([
      { name: 'Ada Lovelace', company: 'New', checkedIn: true },
      { name: 'Bo', checkedIn: false },
    ]);
  });

  test("a person's second ticket is a ticket of its own, and a walk-in's badge keeps working", async () => {
    const { hub } = await imported('Name,Email,Barcode\nAda,a@example.org,A\n');
    await hub.api('POST', '/attendees', { name: 'Bo', email: 'b@example.org', ticketCode: 'WALK' });
    await hub.importFile('Name,Email,Barcode\nAda,a@example.org,A2\nBo,b@example.org,B\n');
    expect(await listAt(hub)).toMatchObject([
      { ticketCode: 'A' },
      { ticketCode: 'B', otherCodes: ['WALK'] },
      { ticketCode: 'A2' },
    ]);
  });
});

test('the summary says so when only a heading has stopped tickets', async () => {
  const hub = await startTestHub();
  const { summary } = await hub.importFile(
    'Name,Email\nAda Ott,a@x.org\nCancelled\nBo Ott,b@x.org',
  );
  expect(describeStatusSource(summary).key).toBe('import.summary.fromLayout');
});
