import { expect, test } from 'vitest';
import type { TestStation } from '../../support/stations';
import { startTestHub } from '../../support/testHub';

const list = `Name,Ticket code,Status,Diet,Workshops,Add-ons
Ada Quill,A-1,paid,Vegan,"Polars, Rust",Dinner
Bo Marsh,B-2,paid,vegan,Rust in depth,
Cy Vegan,C-3,paid,,Rust,Dinner
Megan Reed,D-4,paid,Halal,,
Eve Stone,E-5,cancelled,Vegan,,`;
const [diet, workshops] = [{ column: 'Diet' }, { column: 'Workshops' }];
const everyone = { filter: 'all', listId: 'main' } as const;

async function hall(file = list) {
  const hub = await startTestHub();
  await hub.importFile(file);
  const desk = await hub.addStation();
  return { hub, desk, idOf: (code: string) => desk.directory.withCode(code)!.id };
}
const page = (desk: TestStation, query: object) =>
  desk.attendees.getAll({ ...everyone, query: '', offset: 0, limit: 50, ...query });
const names = async (desk: TestStation, query: object) =>
  (await page(desk, query)).rows.map(({ attendee }) => attendee.name);

test("a field's values are counted, and follow each change", async () => {
  const { desk, idOf } = await hall();
  expect(desk.live.fields).toEqual([diet, workshops, 'addOns']);
  expect(desk.store.fields.valuesOf(diet)).toEqual({
    values: [
      { value: 'Vegan', count: 2 },
      { value: 'Halal', count: 1 },
    ],
    more: 0,
    none: 1,
  });
  await desk.attendees.update(idOf('D-4'), { columns: { Diet: 'Vegan', Seat: '12' } });
  await desk.attendees.delete(idOf('A-1'));
  expect(desk.store.fields.valuesOf(diet, everyone).values).toEqual([{ value: 'Vegan', count: 3 }]);
  expect(desk.live.fields).toContainEqual({ column: 'Seat' });
});

test('the list filters by whole values, by several at once, and by having none', async () => {
  const { desk, idOf } = await hall();
  const rust = { field: workshops, value: 'rust' };
  desk.admit(idOf('A-1'));
  expect(await names(desk, { having: [rust] })).toEqual(['Ada Quill', 'Cy Vegan']);
  expect(await page(desk, { having: [rust], filter: 'not-arrived' })).toMatchObject({
    total: 1,
    counts: { all: 2, arrived: 1 },
  });
  expect(await names(desk, { having: [rust, { field: diet, value: null }] })).toEqual(['Cy Vegan']);
  expect(await names(desk, { having: [rust], query: 'bo' })).toEqual([]);
  expect(await names(desk, { having: [{ field: 'groups', value: 'Tickets' }] })).toHaveLength(5);
});

test('search finds a value below names and above typos, and Enter asks about such a hit', async () => {
  const { desk, idOf } = await hall();
  expect(await names(desk, { query: 'vegan' })).toEqual([
    ...['Cy Vegan', 'Ada Quill', 'Bo Marsh', 'Eve Stone', 'Megan Reed'],
  ]);
  expect((await page(desk, { query: 'hala' })).rows).toMatchObject([
    { valueMatch: { field: diet, value: 'Halal', ranges: [[0, 4]] } },
  ]);
  const typed = { query: 'halal', shownId: idOf('D-4'), readings: [] };
  expect(desk.doorService.admitTyped(typed, { isLookUp: false })).toHaveProperty('doubt');
  expect(desk.directory.get(idOf('D-4'))?.checkIns).toEqual([]);
});

test('the values of a long list are indexed after its copy, with the changes made meanwhile', async () => {
  const rows = Array.from({ length: 450 }, (_, at) => `Guest No${at},G-${at},Seat ${at},Vegan`);
  const { desk, idOf } = await hall(['Name,Ticket code,Seat,Diet', ...rows].join('\n'));
  for (const code of ['G-0', 'G-449'])
    await desk.attendees.update(idOf(code), { columns: { Diet: 'Halal' } });
  expect((await page(desk, { having: [{ field: diet, value: 'Vegan' }] })).total).toBe(448);
  expect(desk.store.fields.valuesOf({ column: 'Seat' })).toMatchObject({ more: 250, none: 0 });
  await expect.poll(() => desk.live.fields).toContainEqual(diet);
});

test('two desks that edit two columns of one person offline both win', async () => {
  const { hub, desk: north, idOf } = await hall();
  const south = await hub.addStation();
  const id = idOf('A-1');
  for (const desk of [north, south]) desk.goOffline();
  await north.attendees.update(id, { columns: { Diet: 'Halal' } });
  await south.attendees.update(id, { columns: { Workshops: '', Seat: '12' }, addOns: [] });
  for (const desk of [south, north]) desk.goOnline();
  for (const desk of [north, south])
    await expect.poll(() => desk.directory.get(id)?.extras).toEqual({ Diet: 'Halal', Seat: '12' });

  await hub.api('PATCH', `/attendees/${id}`, { columns: { Seat: '14' } });
  await expect.poll(() => north.directory.get(id)?.extras).toEqual({ Diet: 'Halal', Seat: '14' });
});
