import { expect, onTestFinished, test } from 'vitest';
import { maxMatches } from '#shared/screens/attendeeList';
import { scratchFolder } from '../../support/scratch';
import { networkDown, openStation, type TestStation } from '../../support/stations';
import { startTestHub } from '../../support/testHub';

const guests = Array.from({ length: 4_500 }, (_, at) => `Guest No${at},G-${at}`);
const list = ['Name,Ticket code', 'Ada Quill,AQ-1', ...guests, 'Bo Quill,BQ-2'].join('\n');

const search = (desk: TestStation, query: string) =>
  desk.directory.page({ query, filter: 'all', listId: 'main', offset: 0, limit: 5 });
const found = (desk: TestStation, query: string) =>
  search(desk, query).rows.map(({ attendee }) => attendee.name);

test('in a long first copy scans work before search does, and search is finished without the hub', async () => {
  const hub = await startTestHub();
  await hub.importFile(list);
  const enrolled = { ...(await hub.enrolAs('registrar')), url: () => hub.url };
  const folder = scratchFolder();

  // It is shut down when the first names, but not the last, can be searched for.
  let midway: unknown;
  const first = openStation(folder, enrolled, {
    publish(topic) {
      if (topic !== 'connection' || midway) return;
      queueMicrotask(() => {
        const wordsUpTo = first.store.searchBacklog.wordsUpTo();
        if (midway || wordsUpTo < 2_000 || wordsUpTo === Infinity) return;
        midway = {
          verdict: first.doorService.scan(['BQ-2']).results[0].verdict.kind,
          byPart: found(first, 'quill'),
          byWhole: found(first, 'bo quill'),
        };
        void first.close();
      });
    },
  });
  onTestFinished(first.close);
  await expect
    .poll(() => midway)
    .toEqual({ verdict: 'welcome', byPart: [], byWhole: ['Bo Quill'] });
  await first.close();

  const desk = openStation(folder, enrolled, { http: () => Promise.reject(networkDown()) });
  onTestFinished(desk.close);
  expect(found(desk, 'quill')).toEqual([]);
  await expect.poll(() => found(desk, 'quill')).toEqual(['Ada Quill', 'Bo Quill']);
  expect(found(desk, 'gest no4499')).toContain('Guest No4499');
  expect(search(desk, 'guest')).toMatchObject({ total: maxMatches, cutShort: true });
  expect(desk.directory.withCode('BQ-2')?.checkIns).toHaveLength(1);
});

test.each(['before', 'after'])(
  'a long list that is imported %s a desk joins ends in one segment of its index',
  async (when) => {
    const hub = await startTestHub();
    if (when === 'before') await hub.importFile(list);
    const desk = await hub.addStation();
    if (when === 'after') await hub.importFile(list);
    await expect.poll(() => found(desk, 'quill')).toEqual(['Ada Quill', 'Bo Quill']);
    await expect.poll(() => desk.live.connection?.catchingUp).toBeNull();
    const segments = desk.store.db.all('SELECT DISTINCT segid FROM search_idx');
    expect(segments).toHaveLength(1);
  },
);
