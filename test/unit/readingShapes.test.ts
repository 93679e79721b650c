import { utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { english } from '#shared/messages/translator';
import { read } from '../support/importSamples';

/** A workbook from each sheet's comma-separated text, and the ranges that are merged in it. */
function workbook(sheets: Record<string, string | string[]>, hidden: string[] = []): Buffer {
  const book = utils.book_new();
  for (const [name, content] of Object.entries(sheets)) {
    const [text = '', ...merges] = [content].flat();
    const sheet = utils.aoa_to_sheet(text.split('\n').map((line) => line.split(',')));
    sheet['!merges'] = merges.map(utils.decode_range);
    utils.book_append_sheet(book, sheet, name);
    if (hidden.includes(name)) utils.book_set_sheet_visibility(book, name, 1);
  }
  return write(book, { type: 'buffer' });
}

/** Each ticket's name, and its status unless it is valid. Fails if the file raises a question. */
async function listOf(...file: Parameters<typeof read>) {
  const { people, questions } = await read(...file);
  expect(questions).toEqual([]);
  return people
    .map(({ name, status = 'valid' }) => `${name ?? '?'} ${status}`.replace(' valid', ''))
    .join(', ');
}

describe('several header rows', () => {
  test.each([
    [
      'groups above',
      'Name,,Payment,\nFirst,Last,Amount,Received?\nAda,Ott,9,Yes\nBo,Ott,9,No',
      'Ada Ott, Bo Ott pending',
    ],
    [
      'someone else’s name',
      'Emergency contact,,Delegate,\nName,Phone,Name,Email\nCy,1,Ada,a@x.org',
      'Ada',
    ],
    ['a survey’s ids', 'Q1,Q2\nName,Email\n{id 1},{id 2}\nAda,a@x.org', 'Ada'],
    ['two languages', 'Nom,Courriel\nName,Email\nAda,a@x.org', 'Ada'],
    ['a first person whose values are header words', 'Name,Type,Status\nAda,Guest,Paid', 'Ada'],
  ])('%s', async (_kind, file, list) => expect(await listOf(file)).toBe(list));

  test('a merged cell holds for each of its rows', async () => {
    const file = workbook({ List: ['Name,Status\nAda,Cancelled\nBo,\nCy,Paid', 'B2:B3'] });
    expect(await listOf(file)).toBe('Ada cancelled, Bo cancelled, Cy');
  });
});

describe('headings between the rows', () => {
  test('stop those under them, and are no people, unlike a lone name', async () => {
    const file =
      'Name,Company\nSpeakers,\nAda,X\nBo Marsh,\nWaiting list,\nCy,X\nCancelled (2),\nDi,X\nAda,X';
    expect(await listOf(file)).toBe('Ada cancelled, Bo Marsh, Cy pending, Di cancelled');
  });

  test.each([
    ['Off the list,', 'Off the list'],
    ['LIMBO,', 'LIMBO'],
    ['Cancelled,\nSpeakers,', 'Cancelled › Speakers'],
  ])('%j is asked about, and the answer holds', async (heading, word) => {
    const file = `Name,Company\nAda,X\n${heading}\nBo,X`;
    expect((await read(file)).questions).toMatchObject([{ kind: 'status-word', word }]);
    expect(await listOf(file, { words: { [word]: 'cancelled' } })).toBe('Ada, Bo cancelled');
  });
});

test('a lone word among whole names is asked about, and is a person if it stops nobody', async () => {
  const file = 'Name,Company\nAda Ott,X\nWren,\nBo Ott,X';
  expect(await listOf(file, { words: { Wren: 'valid' } })).toBe('Ada Ott, Wren, Bo Ott');
  expect((await read(file)).questions).toMatchObject([{ word: 'Wren' }]);
});

test('a heading stops its people although its row is numbered', async () => {
  expect(await listOf('Nr,Name\n1,Ada Ott\n2,Cancelled\n3,Bo Ott')).toBe(
    'Ada Ott, Bo Ott cancelled',
  );
});

test('a stray status in an empty row, or a sheet named for the event, stops nobody', async () => {
  const file = workbook({ 'Open Day': 'Name,Status\nAda,Paid\n,Cancelled\nBo,Paid', Notes: '' });
  expect(await listOf(file)).toBe('Ada, Bo');
});

describe('several sheets', () => {
  test('are one list, in which the worse status holds, and the rest are named', async () => {
    const file = workbook({
      Guests: 'Name,Email\nAda,a@x.org\nBo,b@x.org',
      Crew: 'Volunteer,Phone\nCy,1\nAda,2',
      Refunded: 'Email,Date\nb@x.org,2026-01-04',
      Budget: 'Item,Cost\nHall,900',
    });
    expect(await listOf(file)).toBe('Ada, Bo cancelled, Cy');
    const { notes, people } = await read(file);
    expect(notes.map((note) => english.format(note))).toContain(
      'Nobody is imported from these sheets: "Budget".',
    );
    expect(people.filter(({ arrival }) => arrival)).toEqual([]);
    expect(await listOf(file, { sheet: 'Crew' })).toBe('Cy, Ada');
  });

  test('one of another year is asked about, and can be left out', async () => {
    const file = workbook({ Guests: 'Name\nAda', 'Guests 2019': 'Name\nBo' });
    expect((await read(file)).questions).toMatchObject([{ word: 'Guests 2019' }]);
    expect(await listOf(file, { words: { 'Guests 2019': 'skip' } })).toBe('Ada');
  });
});

describe('guests in their host’s row', () => {
  test.each([
    [
      'share the host’s status',
      'Name,RSVP,Plus one name\nAda,Yes,Cy\nBo,No,Di',
      'Ada, Cy, Bo cancelled, Di cancelled',
    ],
    [
      'are named or counted',
      'Name,Number of guests,Names of guests\nAda,3,Bo & Cy\nDi,0,none',
      'Ada, Bo, Cy, ?, Di',
    ],
    ['may decline alone', 'Name,Guest name,Guest RSVP\nAda,Bo,No\nCy,,', 'Ada, Bo cancelled, Cy'],
    [
      'keep the ticket of their own row',
      'Name,RSVP,Spouse\nAda,Yes,Bo\nBo,No,Ada',
      'Ada, Bo cancelled',
    ],
  ])('%s', async (_rule, file, list) => expect(await listOf(file)).toBe(list));

  test('a partner, who may be a company, is asked about', async () => {
    const file = 'Name,Partner\nAda,Bo\nCy,';
    expect((await read(file)).questions).toMatchObject([{ column: 'Partner', field: 'guests' }]);
    expect(await listOf(file, { columns: { Partner: 'guests' } })).toBe('Ada, Bo, Cy');
  });
});

describe('one person on several rows', () => {
  test('is one speaker with all their talks, whose level is no ticket type', async () => {
    const { people } = await read(
      'Talk,Level,Name,Status\nMaps,Advanced,Ada,Rejected\nSeas,Beginner,Ada,Accepted',
    );
    expect(people).toMatchObject([
      { status: 'valid', extras: { Talk: 'Maps\nSeas', Level: 'Advanced\nBeginner' } },
    ]);
  });

  test.each([
    [
      'the later reply holds',
      'Timestamp,Name,Email,RSVP\n2026-03-09 08:00,Ada,a@x.org,No\n2026-03-01 08:00,Ada,a@x.org,Yes',
      'Ada cancelled',
    ],
    [
      'an empty status does not undo a cancellation',
      'Shift,Name,Status\n1,Ada,Cancelled\n2,Ada,',
      'Ada cancelled',
    ],
    [
      'two addresses are two people',
      'Talk,Name,Email\nMaps,Ada,a@x.org\nSeas,Ada,b@x.org',
      'Ada, Ada',
    ],
  ])('%s', async (_rule, file, list) => expect(await listOf(file)).toBe(list));
});

describe('answers', () => {
  test.each([
    ['Name,Will you attend?\nAda,"Yes, gladly"\nBo,"No, I can’t make it"', 'Ada, Bo cancelled'],
    ['Name,Q3\nAda,Count me in\nBo,Sorry - unable to attend', 'Ada, Bo cancelled'],
    ['Name,Have you paid?\nAda,"Yes, by card"\nBo,"Not yet, at the door"', 'Ada, Bo pending'],
    ['Name,Paid,Amount\nAda,Y,55\nBo,N,0', 'Ada, Bo pending'],
    ['Name,Paid,Amount\nAda,Y,55\nBo,N,0\nCy,N,55', 'Ada, Bo, Cy pending'],
    ['Name,Type,Paid,Amount\nAda,Day,Y,55\nBo,Crew,N,0', 'Ada, Bo'],
    ['Name,Vegetarian,Parking\nAda,Yes,"No, thanks"\nBo,No,Yes please', 'Ada, Bo'],
  ])('%j needs no question', async (file, list) => expect(await listOf(file)).toBe(list));

  test.each([
    'Name,RSVP\nAda,Yes\nBo,"Yes, but I can’t come"',
    'Name,Gizmo\nAda,Yes\nBo,No\nCy,Yes',
    'Name,Gizmo\nAda,done\nBo,to do',
    'Name,Gizmo\nAda,sorted\nBo,chasing',
    'Name,Notes\nAda,\nBo,rang to say he can’t make it',
  ])('%j is asked about', async (file) => {
    expect((await read(file)).questions).toMatchObject([
      { message: expect.stringContaining('row 3') },
    ]);
  });
});

test('a hidden sheet is read if its name stops tickets, and otherwise only named', async () => {
  const sheets = {
    Guests: 'Name\nAda Ott\nBo Ott',
    Cancelled: 'Name\nBo Ott',
    Old: 'Name\nCy Ott',
  };
  const file = workbook(sheets, ['Cancelled', 'Old']);
  expect(await listOf(file)).toBe('Ada Ott, Bo Ott cancelled');
  expect((await read(file)).notes).toContainEqual(
    expect.objectContaining({ key: 'import.note.sheetsNotRead' }),
  );
});

describe('the event’s own fee', () => {
  test.each([
    ['Invoice paid', 'yes', 'no'],
    ['Rechnung beglichen', 'ja', 'nein'],
    ['Entry fee', 'paid', 'outstanding'],
    ['Règlement', 'reçu', 'en attente'],
    ['Fee due,Fee settled', '180,yes', '180,no'],
  ])('is read under "%s"', async (header, paid, unpaid) => {
    expect(await listOf(`Name,${header}\nAda,${paid}\nBo,${unpaid}`)).toBe('Ada, Bo pending');
  });

  test('is not taken to be the fee for a dinner', async () => {
    expect((await read('Name,Dinner fee paid\nAda,yes\nBo,no')).statuses).toEqual([
      'valid',
      'valid',
    ]);
  });
});

describe('the people in a row', () => {
  test.each([
    ['a given and a family name', 'Given,Family\nAda,Ott', 'Ada Ott'],
    ['a household beside whole names', 'Name,Family\nAda Ott,Quill', 'Ada Ott'],
    [
      'a team',
      'Captain,Member 2,Member 3\nAda Ott,Bo Ott,Cy Ott\nDi Ott,,',
      'Ada Ott, Bo Ott, Cy Ott, Di Ott',
    ],
    ['a talk’s speakers', 'Talk,Speaker 1,Speaker 2\nLogs,Ada Ott,Bo Ott', 'Ada Ott, Bo Ott'],
    [
      'a seat whose guest is not known yet',
      'Table,Name,Ticket code\n1,Ada Ott,A-1\n1,TBC,A-2',
      'Ada Ott, ?',
    ],
  ])('%s', async (_kind, file, list) => expect(await listOf(file)).toBe(list));

  test('a guest’s name is never taken for the host’s', async () => {
    const file = 'Old boy,Bringing someone?,Their name\nAda Ott,Yes,Bo Ott\nCy Ott,No,';
    expect((await read(file)).questions).toHaveLength(1);
    expect(await listOf(file, { columns: { 'Old boy': 'name' } })).toBe('Ada Ott, Bo Ott, Cy Ott');
  });
});

describe('an invitation', () => {
  const [yes, no] = ['"Yes, gladly"', '"No, I have a clash"'];

  test('for one date is read, and with a second date it is asked about', async () => {
    const header = 'Name,Can you attend on 4 June?';
    expect(await listOf(`${header}\nAda,${yes}\nBo,${no}`)).toBe('Ada, Bo cancelled');
    const twoDays = await read(
      `${header},Can you attend on 5 June?\nAda,${yes},${no}\nBo,${no},${yes}`,
    );
    expect(twoDays.statuses).toEqual(['valid', 'valid']);
    expect(twoDays.questions).not.toEqual([]);
  });

  test.each([
    ['到场安排', '按时到', '去不了'],
    ['Wie sieht es aus', 'Passt', 'Klappt nicht'],
  ])(
    'with an unknown answer that holds a negation is asked about: %s',
    async (header, ...cells) => {
      const { questions } = await read(
        `Name,Email,${header}\nAda,a@x.org,${cells[0]}\nBo,b@x.org,${cells[1]}`,
      );
      expect(questions).toMatchObject([{ kind: 'column', column: header }]);
    },
  );
});

test('a header that is repeated in another case goes on with the same table', async () => {
  const file = 'NAME,EMAIL\nAda Ott,a@x.org\n\nCancelled\nName,Email\nBo Ott,b@x.org';
  expect(await listOf(file)).toBe('Ada Ott, Bo Ott cancelled');
});

test('a price with an exponent is a price, so a zero beside it is a free ticket', async () => {
  expect(await listOf('Name,Price,Paid\nAda,1.25E+03,no\nBo,0.00E+00,no')).toBe('Ada pending, Bo');
});

describe('a status in an unusual place', () => {
  test.each([
    [
      'behind a name',
      'Name\nAda Ott (Addie)\nBo Ott (cancelled)\nCy Ott - NOT COMING',
      'Ada Ott (Addie), Bo Ott cancelled, Cy Ott cancelled',
    ],
    [
      'behind a first name',
      'First name,Last name,Email\nAda (waiting list),Ott,a@x.org',
      'Ada Ott pending',
    ],
    ['under "Booking"', 'Name,Booking\nAda,Confirmed\nBo,Cancelled', 'Ada, Bo cancelled'],
    [
      'for all of a booking',
      'Attendee 1,Attendee 2,Status\nAda Ott,Bo Ott,Refunded',
      'Ada Ott cancelled, Bo Ott cancelled',
    ],
  ])('is read %s', async (_kind, file, list) => expect(await listOf(file)).toBe(list));

  test.each([
    ['dates of payment under an unknown header', 'Name,Payment landed on\nAda,2027-04-02\nBo,'],
    ['a lone word in the column of family names', 'Last name,First name\nOtt,Ada\nLapsed,\nOtt,Bo'],
  ])('is asked about: %s', async (_kind, file) =>
    expect((await read(file)).questions).toHaveLength(1),
  );
});
