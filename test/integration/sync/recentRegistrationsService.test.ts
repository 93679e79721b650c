import { expect, test } from 'vitest';
import { startTestHub } from '../../support/testHub';

function recorder() {
  const names: string[] = [];
  return { names, update: (changes) => names.push(...changes.map(({ body }) => body.name)) };
}

test('addObserver throws at once on an object without update', async () => {
  const { recentRegistrationsService: service } = await (await startTestHub()).addStation();
  expect(() => service.addObserver({} as never)).toThrow('"observer"');
});

test('observers come and go, and one that throws harms no other', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  const service = desk.recentRegistrationsService;
  const [stays, leaves] = [recorder(), recorder()];
  service.addObserver({ update: () => JSON.parse('broken') });
  for (const observer of [stays, stays, leaves]) service.addObserver(observer);
  service.removeObserver(leaves);
  expect([service.hasObserver(stays), service.hasObserver(leaves)]).toEqual([true, false]);

  await hub.api('POST', '/attendees', { name: 'Ada' });
  await hub.settle();
  expect([stays.names, leaves.names]).toEqual([['Ada'], []]);
  expect(desk.logged).toContain('an observer failed');

  service.clearObservers();
  service.updateObservers([{ body: { name: 'Bo' } }] as never);
  expect(stays.names).toEqual(['Ada']);
});

test('polls never overlap, and across an outage miss and repeat nothing', async () => {
  const hub = await startTestHub();
  const desk = await hub.addStation();
  const observer = recorder();
  desk.recentRegistrationsService.addObserver(observer);
  let [polls, open, maxOpen] = [0, 0, 0];
  desk.setNetwork(async (_request, send) => {
    maxOpen = Math.max(maxOpen, ++open);
    const answer = await send().finally(() => open--);
    if (++polls % 3 === 0) throw new Error('The answer was lost.');
    return answer;
  });
  const names = Array.from({ length: 30 }, (_, at) => `Guest ${at}`);
  for (const name of names) await hub.api('POST', '/attendees', { name });
  await hub.settle();
  expect(observer.names).toEqual(names);
  expect(maxOpen).toBe(1);

  await desk.recentRegistrationsService.stopPolling();
  expect(open).toBe(0);
});

test.each(['registrar', 'dashboard'] as const)(
  'the count and the last ten stay right after deletions, at a %s station',
  async (role) => {
    const hub = await startTestHub();
    const { live } = await hub.addStation(role);
    const ids = [];
    for (const name of 'ABCDEFGHIJKL')
      ids.push((await hub.api('POST', '/attendees', { name })).body.id);
    const recent = () => live.mostRecentRegistrations!.map(({ name }) => name).join('');
    await hub.settle();
    expect([live.totalAttendeeCount, recent()]).toEqual([12, 'LKJIHGFEDC']);

    await hub.api('DELETE', `/attendees/${ids[10]}`);
    await hub.settle();
    expect([live.totalAttendeeCount, recent()]).toEqual([11, 'LJIHGFEDCB']);
  },
);
