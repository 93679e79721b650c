import { describe, expect, test } from 'vitest';
import { hour, minute } from '#shared/time/clock';
import { databases, startTestHub } from '../../support/testHub';

async function twoOfflineDesks(database) {
  const hub = await startTestHub(database);
  const ada = (await hub.api('POST', '/attendees', { name: 'Ada', ticketCode: 'A' })).body;
  const desks = [
    await hub.addStation('registrar', 'North'),
    await hub.addStation('registrar', 'South'),
  ] as const;
  desks.forEach((desk) => desk.goOffline());
  const reconnect = () => (desks.forEach((desk) => desk.goOnline()), hub.settle());
  return { hub, ada, north: desks[0], south: desks[1], reconnect };
}

describe.each(databases)('conflicts, on %s', (database) => {
  test('one ticket admitted at two offline desks counts once, and both facts are shown', async () => {
    const { hub, ada, north, south, reconnect } = await twoOfflineDesks(database);
    expect([north, south].map((desk) => desk.admit(ada.id).verdict.kind)).toEqual([
      'welcome',
      'welcome',
    ]);
    await reconnect();
    for (const { live } of [north, south]) {
      expect(live.tallies).toMatchObject({ 'arrived:main': 1, 'inside:main': 1, headcount: 1 });
      expect(live.attention!.conflicts).toHaveLength(1);
      expect(
        live.attention!.conflicts[0]!.conflict.facts.map(({ stationName }) => stationName).sort(),
      ).toEqual(['North', 'South']);
    }
    north.attention.accept(ada.id, north.live.attention!.conflicts[0]!.conflict.key);
    await hub.settle();
    expect(south.live.attention!.conflicts).toEqual([]);
    expect((await hub.attendees())[0]!.checkIns).toHaveLength(2);
  });

  test('one walk-in entered at two desks is offered for merging, and then both codes work', async () => {
    const { hub, north, south, reconnect } = await twoOfflineDesks(database);
    const first = await north.attendees.post({ name: 'Zoé Lefèvre', email: 'zoe@example.fr' });
    const second = await south.attendees.post({
      name: 'zoe lefevre',
      email: 'Zoe@example.fr',
      company: 'Lumen',
    });
    north.admit(first.id);
    south.admit(second.id);
    await reconnect();
    const [{ attendee, other, conflict }] = north.live.attention!.conflicts;
    expect(conflict.kind).toBe('duplicate');
    const holders = (desk) =>
      [first, second].map(({ ticketCode }) => desk.scanner.holderOf([ticketCode])?.attendee.id);

    north.goOffline();
    north.attention.merge(attendee.id, other.id);
    expect(holders(north)).toEqual([other.id, other.id]);
    south.goOffline();
    await south.attendees.update(attendee.id, { preferredName: 'Zo' });
    await reconnect();
    expect(holders(south)).toEqual([other.id, other.id]);
    expect((await hub.attendees())[1]).toMatchObject({
      company: 'Lumen',
      preferredName: 'Zo',
      checkIns: [{}, {}],
    });
    expect(south.live).toMatchObject({
      totalAttendeeCount: 2,
      attention: { conflicts: [] },
      tallies: { headcount: 1 },
    });
  });

  test('two desks that merge a pair in opposite directions leave one person', async () => {
    const { hub, ada, north, south, reconnect } = await twoOfflineDesks(database);
    const twin = (await hub.api('POST', '/attendees', { name: 'Ada', ticketCode: 'B' })).body;
    north.attention.merge(ada.id, twin.id);
    south.attention.merge(twin.id, ada.id);
    await reconnect();
    const [only, ...others] = await hub.attendees();
    expect([[only!.ticketCode, ...only!.otherCodes].sort(), others]).toEqual([['A', 'B'], []]);
  });

  test.each([
    ['PATCH', 'admitted-cancelled'],
    ['DELETE', 'admitted-deleted'],
  ])(
    'a check-in made offline is kept and flagged after a %s of its ticket',
    async (method, kind) => {
      const { hub, ada, north, south, reconnect } = await twoOfflineDesks(database);
      await hub.api(method, `/attendees/${ada.id}`, { status: 'cancelled' });
      const { factId } = north.admit(ada.id);
      await reconnect();
      expect(south.live.attention).toMatchObject({
        refusals: [],
        conflicts: [{ conflict: { kind, facts: [{ id: factId }] } }],
      });
    },
  );

  test('edits of different fields both win, and of one field the later does', async () => {
    const { hub, ada, north, south } = await twoOfflineDesks(database);
    await north.attendees.update(ada.id, { company: 'Earlier', email: 'ada@example.org' });
    await new Promise((resolve) => setTimeout(resolve, 1_000));
    south.goOnline();
    await expect.poll(() => south.live.connection!.state).toBe('online');
    await south.attendees.update(ada.id, { company: 'Later' });
    await hub.settle(south);
    north.goOnline();
    await hub.settle();
    expect(north.everyone()).toMatchObject([{ company: 'Later', email: 'ada@example.org' }]);
  });

  test.each([
    ['is hours behind', -5 * hour, -5 * hour],
    ['is hours ahead', 5 * hour, 5 * hour],
    ['is set back while offline', 0, -5 * hour],
    ['is set forward while offline', 0, 5 * hour],
  ])('a desk whose clock %s records the true time and order', async (_case, before, after) => {
    // The true time moves only when the test moves it.
    let now = Date.parse('2026-05-04T09:00:00Z');
    let error = before;
    const hub = await startTestHub(database, { clock: () => now });
    const { id } = (await hub.api('POST', '/attendees', { name: 'Ada' })).body;
    const desk = await hub.addStation('registrar', 'Wrong', {
      clocks: { wall: () => now + error, steady: () => now },
    });
    desk.goOffline();
    await expect.poll(() => desk.live.connection!.state).toBe('offline');
    error = after;
    now += 10 * minute;
    desk.admit(id);
    now += 10 * minute;
    await hub.api('POST', '/attendees', { name: 'Bo' });
    desk.goOnline();
    await hub.settle();
    now += minute;
    await hub.api('POST', '/check-ins', { attendeeId: id, direction: 'out' });
    expect((await hub.attendees())[0]!.checkIns).toMatchObject([
      { kind: 'in', at: '2026-05-04T09:10:00.000Z' },
      { kind: 'out' },
    ]);
  });
});
