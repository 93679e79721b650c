import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeAttendees } from '#electron/files/writing/writeAttendees';
import { publishAttendee } from '#shared/attendees/publishedAttendee';
import { exportFormats } from '#shared/imports/importOptions';
import { defaultSettings } from '#shared/settings/settings';
import { startTestHub } from '../../support/testHub';

const settings = {
  ...defaultSettings,
  event: { ...defaultSettings.event, timeZone: 'America/St_Johns' },
};

const pieces = [
  '=',
  '+',
  '-',
  '@',
  "'",
  '"',
  ',',
  ';',
  '\t',
  '\n',
  ' ',
  '  ',
  '0',
  '007',
  '9.1E+23',
  'n/a',
  'Total',
  'Name',
  '_x0041_',
  '<&>',
  'é',
  'e\u0301',
  '王',
  'ل',
  '🙂',
  'a',
  'B',
  '#',
  'sep=',
  'https://x.example/',
];
const text = fc
  .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join(''))
  .filter((value) => value.trim() !== '');
const maybe = fc.option(text);
const person = fc.record({
  details: fc.record({
    ...{
      name: text,
      preferredName: maybe,
      email: maybe,
      company: maybe,
      ticketType: maybe,
      ticketCode: maybe,
      buyer: maybe,
      orderNumber: maybe,
      externalId: maybe,
    },
    status: fc.constantFrom('valid', 'pending', 'cancelled'),
    extras: fc.dictionary(
      fc.constantFrom('Diet', 'Status', 'Guests', '=Size', 'Buyer first name'),
      text,
    ),
  }),
  fate: fc.constantFrom('expected', 'arrived', 'unassigned', 'deleted'),
});

test.each(exportFormats)("Foyer's own %s export imports back unchanged", async (format) => {
  const property = fc.asyncProperty(
    fc.array(person, { minLength: 1, maxLength: 8 }),
    fc.constantFrom(',', ';'),
    async (people, delimiter) => {
      const [source, target] = [await startTestHub(), await startTestHub()];
      await source.api('POST', '/attendees', { name: 'First' });
      for (const { details, fate } of people) {
        const { id } = (await source.api('POST', '/attendees', details)).body;
        if (fate === 'arrived')
          await source.api('POST', '/check-ins', { attendeeId: id, override: true });
        if (fate === 'unassigned') await source.api('PATCH', `/attendees/${id}`, { name: null });
        if (fate === 'deleted') await source.api('DELETE', `/attendees/${id}`);
      }
      const attendees = await source.attendees();
      const file = await writeAttendees(attendees, settings, { format, delimiter });

      await target.importFile(file);
      expect((await target.attendees()).map((each) => publishAttendee(each, []))).toEqual(
        attendees.map((each) => publishAttendee(each, [])),
      );
      expect((await source.importFile(file)).counts).toMatchObject({
        new: 0,
        changed: 0,
        unchanged: attendees.length,
      });
      await Promise.all([source.close(), target.close()]);
    },
  );
  await fc.assert(property, { seed: 2026, numRuns: 15 });
});

test('no CSV cell starts like a formula, and Excel is told that it is UTF-8', async () => {
  const hub = await startTestHub();
  await hub.api('POST', '/attendees', {
    name: '=HYPERLINK("x")',
    company: '+1;=2',
    email: '@a',
    buyer: '-1',
    extras: { '=Header': '=1' },
  });
  const csv = await writeAttendees(await hub.attendees(), settings, {
    format: 'csv',
    delimiter: ',',
  });
  const cells: string[] = parse(csv, { bom: true }).flat();
  expect(csv.toString('hex', 0, 3)).toBe('efbbbf');
  expect(cells).toContain(`'=HYPERLINK("x")`);
  expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
});

test('the list, the counts and the export agree', async () => {
  const hub = await startTestHub();
  await hub.importFile(
    'Name,Status\nA,paid\nB,paid\nC,unpaid\nD,cancelled\nE,cancelled\nF,attended\nG,paid\n',
  );
  const desk = await hub.addStation();
  const [a, , c, d, , , g] = desk.everyone();
  for (const { id } of [a!, c!, d!, g!]) desk.admit(id, true);
  await desk.attendees.delete(g!.id);
  await hub.settle();

  const exported = (await hub.api('GET', '/export?format=json')).body;
  const filters = {
    all: () => true,
    arrived: (x) => x.checkedIn,
    'not-arrived': (x) => !x.checkedIn && x.status !== 'cancelled',
    pending: (x) => x.status === 'pending',
  };
  for (const [filter, keeps] of Object.entries(filters)) {
    const { rows, total } = desk.directory.page({
      query: '',
      filter,
      listId: 'main',
      offset: 0,
      limit: 50,
    });
    expect(rows.map(({ attendee }) => attendee.name)).toEqual(
      exported.filter(keeps).map(({ name }) => name),
    );
    expect(total).toBe(rows.length);
  }
  expect((await hub.api('GET', '/summary')).body.tallies).toEqual(desk.live.tallies);
  expect(exported[0]).toMatchObject({
    checkedInDesk: 'registrar',
    checkedInAt: expect.any(String),
  });
});
