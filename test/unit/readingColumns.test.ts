import { describe, expect, test } from 'vitest';
import { english } from '#shared/messages/translator';
import { read, sampleFile } from '../support/importSamples';

/** Ada, Bo and Cy, with one more value each in each further column. */
function listWith(columns: Record<string, string>) {
  const cells = Object.values(columns).map((values) => values.split('|'));
  const rows = ['Ada', 'Bo', 'Cy'].map((name, row) => [name, ...cells.map((each) => each[row])]);
  return [['Name', ...Object.keys(columns)], ...rows].map((row) => row.join(';')).join('\n');
}

const confirmed = { Status: 'Confirmed|Confirmed|Confirmed' };

describe('a column that may stop a ticket', () => {
  test.each([
    [{ Phase: 'Paid|Refunded|Awaiting payment' }, 'valid cancelled pending'],
    [{ 'Holder standing': 'ok|ok|void' }, 'valid valid cancelled'],
    [{ 'Gizmo status': 'Approved|Pending|Rejected' }, 'valid pending cancelled'],
    [{ State: 'completed|cancel|draft' }, 'valid cancelled pending'],
    [{ is_deleted: 'f|t|f' }, 'valid cancelled valid'],
    [{ deleted_at: 'NULL|2026-04-02 09:00:00|0000-00-00 00:00:00' }, 'valid cancelled valid'],
    [{ 'Cancellation reason': '|Ill|' }, 'valid cancelled valid'],
    [{ 'Ticket valid': 'TRUE|FALSE|TRUE' }, 'valid cancelled valid'],
    [{ Désactivé: 'Non|Oui|Non' }, 'valid cancelled valid'],
    [{ Approved: 'yes|no|yes' }, 'valid pending valid'],
    [{ Paid: 'x||x' }, 'valid pending valid'],
    [{ Paid: 'yes|no|no', Price: '40|40|0' }, 'valid pending valid'],
    [{ 'Paid at': '2026-04-02 09:00||', Price: '€40|€40|€0' }, 'valid pending valid'],
    [{ ...confirmed, 'Balance due': '0.00|40.00|0.00' }, 'valid pending valid'],
    [{ Waitlisted: 'No|Yes|No' }, 'valid pending valid'],
    [
      { Price: '40.00|40.00|40.00', 'Amount refunded': '0.00|-40.00|5.00' },
      'valid cancelled valid',
    ],
    [{ 'Check-in status': 'Pending|Cancelled|Checked in' }, 'valid cancelled valid'],
    [{ 'Will you attend?': 'Yes|No|Maybe' }, 'valid cancelled pending'],
    [{ 'Order status': 'Complete|Incomplete|Complete' }, 'valid pending valid'],
    [{ 'Ticket status': 'complete|incomplete|void' }, 'valid valid cancelled'],
  ])('is used where it is clear: %j', async (columns, statuses) => {
    const reading = await read(listWith(columns));
    expect([reading.questions, reading.statuses.join(' ')]).toEqual([[], statuses]);
  });

  test.each([
    [{ 'Gizmo cancelled': 'no|yes|no' }, 'cancelled'],
    [{ ...confirmed, 'Refund requested': 'no|yes|no' }, 'cancelled'],
    [{ 'Transferred to': '|di@example.org|' }, 'cancelled'],
    [{ 'Amount refunded': '0|25|0' }, 'cancelled'],
    [{ Anulováno: '0|1|0' }, 'cancelled'],
    [{ ...confirmed, Price: '25|25|25', Refund: '0.00|25.00|0.00' }, 'cancelled'],
    [{ Price: '40|40|0', 'Amount paid': '40|0|0' }, 'paid'],
    [{ 'Payment date': '2026-04-02||2026-04-03' }, 'paid'],
    [{ Gizmo: 'Accepted|Declined|Accepted' }, 'status'],
    [{ ...confirmed, Gizmo: 'Paid|Chargeback|Paid' }, 'status'],
    [{ Notes: '|refunded on Monday|' }, 'status'],
    [{ 'Workshop status': 'Booked|Cancelled|Booked' }, 'status'],
    [{ 'Will you attend Gizmoconf?': 'yes|no|yes' }, 'status'],
    [{ Verified: 'yes|no|yes' }, 'approved'],
  ])('is asked about where it is not: %j', async (columns, field) => {
    const column = Object.keys(columns).at(-1)!;
    const file = listWith(columns);
    expect((await read(file)).questions).toMatchObject([
      { kind: 'column', column, field, message: expect.stringContaining('(row 3)') },
    ]);
    const used = await read(file, { columns: { [column]: field } });
    expect([used.questions, used.statuses.map((status) => status === 'valid')]).toEqual([
      [],
      [true, false, true],
    ]);
    const kept = await read(file, { columns: { [column]: 'extra' } });
    expect([kept.questions, kept.statuses]).toEqual([[], ['valid', 'valid', 'valid']]);
  });

  test.each([{ 'Gizmo status': 'A|B|A' }, { state: 'n|p|c' }])(
    'is asked about if it is the only status, in words of its own: %j',
    async (columns) => {
      expect((await read(listWith(columns))).questions).toMatchObject([{ kind: 'column' }]);
    },
  );

  test('has its own answer to a word that means something else in another column', async () => {
    const file = listWith({
      Status: 'Completed|Completed|Completed',
      'Refund status': '|Completed|None',
    });
    const [{ word }] = (await read(file)).questions;
    expect((await read(file, { words: { [word]: 'cancelled' } })).statuses).toEqual([
      'valid',
      'cancelled',
      'valid',
    ]);
  });

  test('takes an answer about "0" that leaves the check-in column alone', async () => {
    const file = listWith({ Status: '1|0|1', 'Checked in': '1|0|0' });
    expect((await read(file, { words: { 1: 'valid', 0: 'cancelled' } })).people).toMatchObject([
      { status: 'valid', arrival: {} },
      { status: 'cancelled' },
      { status: 'valid', arrival: null },
    ]);
  });
});

test.each([
  { State: 'OK|CA|NY' },
  { Estado: 'Jalisco|Sonora|Puebla' },
  { 'Marital status': 'Single|Married|Single' },
  { 'Visa status': 'Approved|Pending|Rejected' },
  { 'Membership status': 'Active|Expired|Active' },
  { 'Email status': 'Sent|Failed|Sent' },
  { 'Email confirmed': 'yes|no|yes' },
  { Newsletter: 'yes|no|no' },
  { Vegan: 'yes|no|no' },
  { 'I accept the cancellation policy': 'yes|yes|no' },
  { 'Gizmos are never refunded': 'yes|yes|yes' },
  { 'Refund protection': 'yes|no|no' },
  { 'Attending the dinner?': 'Yes|No|Maybe' },
  { 'Attended before?': 'yes|no|yes' },
  { Attendance: 'In person|Online|In person' },
  { 'Arrival date': '2026-05-03|2026-05-04|2026-05-03' },
  { 'Valid until': '2026-05-04|2026-05-05|2026-05-04' },
  { Locked: 'true|false|false' },
  { Payment: 'Card|Cash|Card' },
  { Notes: 'Pending a visa|Free after five|' },
  { 'Mobile number': '4915112345678|4915112345679|4915112345670' },
  { 'Transaction ID': 'ch_3Nq8Zk2e|ch_9Lm2Xp4r|ch_7Tt5Wd1s' },
  { 'Emergency contact': 'di@example.org|ed@example.org|flo@example.org' },
  { Price: '40|40|40', Refunded: '0.00|5.00|0.00' },
  { ...confirmed, 'Conference dinner': 'Booked|Cancelled|Booked' },
  { ...confirmed, 'Gizmo track': 'Attending|Not attending|Attending' },
  { ...confirmed, 'Paid at': '2026-04-02 09:00||' },
])('an innocent column asks nothing, and changes nobody: %j', async (columns) => {
  const { questions, people, statuses } = await read(listWith(columns));
  expect([questions, statuses]).toEqual([[], ['valid', 'valid', 'valid']]);
  expect(people.filter(({ arrival, ticketCode, email }) => arrival ?? ticketCode ?? email)).toEqual(
    [],
  );
});

test('a doubtful column asks nothing if its tickets are stopped anyway', async () => {
  const file = listWith({ Status: 'Paid|Cancelled|Paid', 'Gizmo refunded': 'no|yes|no' });
  expect((await read(file)).questions).toEqual([]);
});

test.each([
  [{ Gizmo: 'a@example.org|b@example.org|' }, { email: 'a@example.org' }],
  [{ Gizmo: 'K7Q2M9XA|H8W4T3ZB|P5C2R9YC' }, { ticketCode: 'K7Q2M9XA' }],
  [{ Ticket: '70001801|70001802|70001803' }, { ticketCode: '70001801' }],
  [{ Gizmo: 'Checked in|Not checked in|Checked in' }, { arrival: { at: null } }],
  [
    { 'Scanned at the gizmo': '2026-05-04 09:00||' },
    { arrival: { at: '2026-05-04T09:00:00.000Z' } },
  ],
  [{ 'Attendee email': '||', Email: 'a@example.org||' }, { email: 'a@example.org' }],
  [{ Email: 'none|b@example.org|' }, { email: null }],
  [{ 'Guest name': '|Di|' }, { name: 'Ada' }],
  [{ 'Guest 2 name': 'Di|Ed|Flo' }, { name: 'Ada' }],
  [
    { 'Attendee first name': 'Di|Ed|Flo', 'Attendee last name': 'Ott|Ott|Ott' },
    { name: 'Di Ott', buyer: 'Ada' },
  ],
])('a column is known by what it holds: %j', async (columns, first) => {
  const { questions, people } = await read(listWith(columns));
  expect([questions, people[0]]).toMatchObject([[], first]);
});

test.each([
  ['46146.375', '2026-05-04T09:00:00.000Z'],
  ['1777885200', '2026-05-04T09:00:00.000Z'],
  ['2026年5月4日 9時05分', '2026-05-04T09:05:00.000Z'],
  ['2026. 5. 4. 오후 2:05', '2026-05-04T14:05:00.000Z'],
  ['4 maja 2026 09:05', '2026-05-04T09:05:00.000Z'],
  ['Main door (2026-05-04 09:05:07)', '2026-05-04T09:05:07.000Z'],
])('the arrival "%s" is at %s', async (cell, at) => {
  expect((await read(`Name;Check-in time\nAda;${cell}`)).people).toMatchObject([
    { arrival: { at } },
  ]);
});

test.each([
  [
    'Italian',
    'Nome;Cognome;Indirizzo e-mail;Azienda;Tipologia biglietto;N. codice a barre;Stato partecipante',
    'Rimborsato',
  ],
  [
    'Portuguese',
    'Nome;Sobrenome;E-mail;Instituição;Tipo de ingresso;Código de barras;Situação da inscrição',
    'Estornado',
  ],
  [
    'Dutch',
    'Voornaam;Achternaam;E-mailadres;Organisatie;Tickettype;Ticketnummer;Betaalstatus',
    'Terugbetaald',
  ],
  [
    'Polish',
    'Imię;Nazwisko;Adres e-mail;Nazwa firmy;Rodzaj biletu;Kod biletu;Status płatności',
    'Anulowane',
  ],
  [
    'Japanese',
    '名;姓;メールアドレス;会社名;チケット名;チケットID;申込ステータス',
    'キャンセル済み',
  ],
  ['Korean', '이름;성;이메일;소속;티켓명;티켓 번호;결제 상태', '환불 완료'],
  ['Simplified Chinese', '名;姓氏;电子邮箱;单位名称;票种;票号;订单状态', '已退款'],
  ['Traditional Chinese', '名;姓;參加人Email;服務單位;票券名稱;票號;狀態', '已退票'],
])('a list in %s is read whole', async (_language, header, status) => {
  const { questions, people } = await read(
    `${header}\nAna;Ott;a@example.org;Lumen;VIP;77;${status}`,
  );
  const expected = { name: 'Ana Ott', email: 'a@example.org', company: 'Lumen', ticketType: 'VIP' };
  expect([questions, people]).toMatchObject([
    [],
    [{ ...expected, ticketCode: '77', status: 'cancelled' }],
  ]);
});

describe('a language that Foyer does not know', () => {
  const file =
    'Jina;Barua pepe;Kampuni;Imefutwa\nAda;a@example.org;Lumen;Hapana\nBo;b@example.org;Lumen;Ndiyo';

  test('is not half read, even when the names are found', async () => {
    expect((await read(file)).questions).toMatchObject([{ kind: 'name-column' }]);
    expect((await read(file, { columns: { Jina: 'name' } })).questions).toMatchObject([
      { kind: 'columns', columns: ['Kampuni', 'Imefutwa'] },
    ]);
    expect((await read('Name;Разряд\nAda;x')).questions).toMatchObject([{ kind: 'columns' }]);
  });

  test('is asked about word by word, once its column of cancellations is chosen', async () => {
    const columns = { Jina: 'name', Imefutwa: 'cancelled' } as const;
    expect((await read(file, { columns })).questions).toMatchObject([
      { word: 'Hapana' },
      { word: 'Ndiyo' },
    ]);
    const { statuses } = await read(file, {
      columns,
      words: { Hapana: 'valid', Ndiyo: 'cancelled' },
    });
    expect(statuses).toEqual(['valid', 'cancelled']);
  });

  test('is asked about only once, where the rest are details', async () => {
    const { questions, remembered } = await read(file, {
      columns: { Jina: 'name' },
      keepUnknown: true,
    });
    expect([questions, remembered]).toMatchObject([[], [{ columns: { Kampuni: 'extra' } }]]);
  });
});

describe('rows that are not people', () => {
  test('add-ons show with their person, unless they are cancelled or in another’s name', async () => {
    const { people, skipped } =
      await read(`Order,Position ID,Status,Product,Variation,Name,Add-on to position ID,Size
K1,1,paid,Conference,,Ada,,
K1,2,paid,Conference,,Bo,,
K1,3,paid,T-shirt,Blue,,1,M
K1,4,canceled,Workshop,,,1,
K1,5,paid,Workshop,,Bo,2,
K1,6,paid,Dinner,,Cy,2,
K2,2,paid,Mug,,,1,`);
    expect(people).toMatchObject([
      { name: 'Ada', addOns: ['T-shirt, Blue'], extras: { Size: 'M' } },
      { name: 'Bo', addOns: ['Workshop'] },
      { name: 'Cy', ticketType: 'Dinner' },
    ]);
    expect(skipped.map(({ reasonMessage }) => english.format(reasonMessage!))).toEqual([
      'It is an add-on, and shows in the details of row 2.',
      'It is a cancelled add-on.',
      'It is an add-on, and shows in the details of row 3.',
      'It is an add-on to a ticket that is not in the file.',
    ]);
  });

  test('add-ons are also known by a column that says what each row is', async () => {
    const file = 'Order,Name,Item,Item type\n1,Ada,Conference,Ticket\n1,Ada,Mug,Add-on\n';
    expect((await read(file)).people).toMatchObject([
      { ticketType: 'Conference', addOns: ['Mug'] },
    ]);
  });

  test.each([
    [
      'with more known headers',
      'Name,Company\nAda,Lumen\n\nOrder,Name,Product,Barcode\n1,Bo,Mug,7',
      'row 4',
    ],
    ['with no gap above it', 'Name,Company\nAda,Lumen\nName,Product\nBo,Mug', 'row 3'],
    ['under a title', 'Name,Company\nAda,Lumen\n\nShop\nName,Product\nBo,Mug', 'row 4'],
    ['beside the first', 'Name,Company,,Name,Product\nAda,Lumen,,Bo,Mug\n,,,Cy,Mug', 'column D'],
  ])('a second table %s is reported, and not imported', async (_where, file, place) => {
    const { people, notes } = await read(file);
    expect(people).toMatchObject([{ name: 'Ada' }]);
    expect(english.format(notes[0]!)).toContain(`A second table begins in ${place}.`);
  });

  test('a gap, or the header of a new page, does not end the list', async () => {
    const { people } = await read('Name,Company\nAda,Lumen\n\nBo,Lumen\n\nName,Company\nCy,Lumen');
    expect(people).toHaveLength(3);
  });

  test('the statuses’ columns are named', async () => {
    expect((await read(sampleFile('more/ticket-tailor-orders.csv'))).statusColumns).toEqual([
      'Order cancelled',
    ]);
  });
});
