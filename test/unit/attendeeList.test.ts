// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { AttendeeList } from '#renderer/registrar/list/attendeeList.svelte';
import { failure } from '../support/failure';
import { fakeDesk, guests } from '../support/fakeDesk';
import { fakePage, onScreen, settle } from '../support/fakePage.svelte';

async function openList() {
  const people = guests(300);
  const { bridge } = fakePage(fakeDesk(people));
  const failures: unknown[] = [];
  const scanner = { burstEnded: () => Promise.resolve() };
  const search = { query: '', filter: 'all', ticketType: null, listId: 'workshop', day: null };
  const list = new AttendeeList(() => ({ ...search }), scanner, {
    onPage: () => undefined,
    onFailure: (error) => failures.push(error),
  });
  await list.refresh();
  const topName = onScreen(() => list.rowAt(0)?.attendee.name);
  return { list, search, people, bridge, scanner, failures, topName };
}

test('a request that fails is reported, leaves the rows, and does not block the next', async () => {
  const { list, people, bridge, failures, topName } = await openList();
  bridge.refuse('desk.list', failure('storage', 'The disk is busy.'));
  await list.refresh();
  expect(failures).toMatchObject([{ message: 'The disk is busy.' }]);
  expect(topName()).toBe('Guest 0');

  Object.assign(bridge.handlers, fakeDesk(people.slice(1)));
  await list.refresh();
  expect(topName()).toBe('Guest 1');
});

test('the answer to a query that has been typed over is never shown', async () => {
  const { list, search, bridge, topName } = await openList();
  const releaseOld = bridge.delayNext('desk.list');
  search.query = 'Guest 1';
  const asking = list.restart();
  const releaseNew = bridge.delayNext('desk.list');
  search.query = 'Guest 17';
  releaseOld();
  await settle();
  expect(topName()).toBe('Guest 0');
  releaseNew();
  await asking;
  expect(topName()).toBe('Guest 17');
});

test('the first keys of a scan do not make the rows flicker', async () => {
  const { list, search, scanner, topName } = await openList();
  let endScan!: () => void;
  const scanning = new Promise<void>((resolve) => (endScan = resolve));
  scanner.burstEnded = () => scanning;
  search.query = '42';
  const asking = list.restart();
  await settle();
  expect(topName()).toBe('Guest 0');
  search.query = '';
  endScan();
  await asking;
  expect(topName()).toBe('Guest 0');
});

test('the rows from before a scan are fetched again only if the attendees have changed', async () => {
  const { list, search, people, bridge, topName } = await openList();
  async function scan(meanwhile = () => undefined) {
    search.query = '4';
    const asking = list.restart();
    meanwhile();
    search.query = '';
    await Promise.all([asking, list.restart()]);
    await list.restart();
    return bridge.inputsOf('desk.list').map(({ query }) => query);
  }
  expect(await scan()).toEqual(['', '4']);

  Object.assign(bridge.handlers, fakeDesk(people.slice(1)));
  expect(await scan(() => void list.refresh())).toEqual(['', '4', '4', '']);
  expect(topName()).toBe('Guest 1');
});

test('changes that come during a request are asked for once, afterwards', async () => {
  const { list, search, bridge } = await openList();
  const release = bridge.delayNext('desk.list');
  const asking = [list.refresh(), list.refresh(), list.refresh()];
  search.filter = 'arrived';
  release();
  await Promise.all(asking);
  expect(bridge.inputsOf('desk.list').slice(1)).toMatchObject([
    { filter: 'all', listId: 'workshop' },
    { filter: 'arrived', listId: 'workshop' },
  ]);
});

test('only the rows around the view are held, each under its place in the whole list', async () => {
  const { list, people } = await openList();
  await list.setViewport(200, 10);
  expect(list.page).toMatchObject({ total: 300, offset: 188, rows: { length: 34 } });
  expect(list.rowAt(205)?.attendee.name).toBe('Guest 205');
  expect([list.indexOf(people[205]!.id), list.indexOf(people[0]!.id)]).toEqual([205, -1]);
});

test.each([
  ['down', 203, 208],
  ['up', 197, 192],
])('scrolling %s fetches more only as the edge comes near', async (_, near, further) => {
  const { list, bridge } = await openList();
  await list.setViewport(200, 10);
  await list.setViewport(near);
  expect(bridge.inputsOf('desk.list')).toHaveLength(2);
  await list.setViewport(further);
  expect(bridge.inputsOf('desk.list')).toHaveLength(3);
});

test('a new search starts at the top', async () => {
  const { list, search, topName } = await openList();
  await list.setViewport(200);
  search.query = 'Guest 2';
  await list.restart();
  expect([list.firstInView, topName()]).toEqual([0, 'Guest 2']);
});
