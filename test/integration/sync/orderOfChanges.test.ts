import { describe, expect, test, vi } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { hour, instantOf, minute } from '#shared/time/clock';
import { onlyReceiving, type TestStation } from '../../support/stations';
import { databases, startTestHub } from '../../support/testHub';

describe.each(databases)('the order of changes, on %s', (database) => {
  /** Two offline desks. The true time moves only when the test moves it. */
  async function hall() {
    const time = {
      now: Date.parse('2026-05-04T09:00:00Z'),
      hubError: 0,
      northError: 0,
      northAsleep: 0,
    };
    const hub = await startTestHub(database, { clock: () => time.now + time.hubError });
    await hub.importFile('Name,Ticket code,Company\nAda,A,Old\nAda again,B,Old\n');
    const [ada, duplicate] = (await hub.attendees()).map(({ id }) => id) as [string, string];
    const north = await hub.addStation('registrar', 'North', {
      clocks: { wall: () => time.now + time.northError, steady: () => time.now - time.northAsleep },
    });
    const south = await hub.addStation('registrar', 'South', {
      clocks: { wall: () => time.now, steady: () => time.now },
    });
    for (const desk of [north, south]) desk.goOffline();
    const at = (clock: string) => void (time.now = Date.parse(`2026-05-04T${clock}:00Z`));
    async function deliver(...desks: TestStation[]) {
      for (const desk of desks) await hub.settle((desk.goOnline(), desk));
      await hub.settle(...desks);
    }
    const passages = async () =>
      (await hub.attendees())[0]!.checkIns.map((fact) => `${fact.kind} ${fact.at!.slice(11, 16)}`);
    return { hub, time, at, deliver, passages, ada, duplicate, north, south };
  }

  test.each(['merge', 'deletion'])(
    'deleting a duplicate that another desk merges spares the person, and is flagged, when the %s arrives first',
    async (first) => {
      const { hub, deliver, ada, duplicate, north, south } = await hall();
      north.attention.merge(duplicate, ada);
      await south.attendees.delete(duplicate);
      await deliver(...(first === 'merge' ? [north, south] : [south, north]));
      expect(await hub.attendees()).toMatchObject([{ id: ada, otherCodes: ['B'] }]);
      const [{ attendee, conflict, other }] = north.live.attention!.conflicts;
      expect([conflict.kind, attendee.id, other.id]).toEqual(['deleted-duplicate', duplicate, ada]);
      north.attention.accept(duplicate, conflict.key);
      await hub.settle();
      expect(south.live.attention!.conflicts).toEqual([]);
      expect((await hub.api('DELETE', `/attendees/${duplicate}`)).status).toBe(404);
    },
  );

  test('correcting a wrong clock goes through a record’s waiting edits once, however many they are', async () => {
    const { hub, time, ada, north } = await hall();
    time.northError = hour;
    for (let count = 0; count < 30; count++)
      north.pending.submit({
        type: 'attendee.update',
        subjectId: ada,
        payload: { company: `No. ${count}` },
      });
    const reads = vi.spyOn(north.store.outbox, 'waitingFor');
    north.setNetwork(onlyReceiving);
    await expect.poll(() => north.store.outbox.waiting()[0]!.at).toBe(instantOf(time.now));
    expect(reads.mock.calls).toEqual([[ada]]);
    north.goOnline();
    await hub.settle(north);
    expect((await hub.attendees())[0]!.company).toBe('No. 29');
  });

  test('a page that was fetched ahead, and then lay waiting, does not set the clock', async () => {
    const { hub, time, ada, north } = await hall();
    for (const name of ['Bo', 'Cy']) await hub.api('POST', '/attendees', { name });
    north.admit(ada);
    const admittedAt = instantOf(time.now);
    north.setNetwork(async (request, send) => {
      const isFetchedAhead = request.query?.limit !== undefined;
      if (request.query) request.query.limit = 1;
      const answer = await onlyReceiving(request, send);
      if (isFetchedAhead) time.now += 5 * minute;
      return answer;
    });
    await expect.poll(north.names).toContain('Cy');
    expect(north.store.outbox.waiting()).toMatchObject([{ at: admittedAt }]);
  });

  test('deleting the entry that another desk merges into is flagged, unless the merge was in sight', async () => {
    const { hub, deliver, ada, duplicate, north, south } = await hall();
    north.attention.merge(duplicate, ada);
    await south.attendees.delete(ada);
    await deliver(north, south);
    expect(north.live.attention!.conflicts).toMatchObject([
      { attendee: { id: ada }, conflict: { kind: 'deleted-survivor' } },
    ]);
    north.pending.submit({ type: 'attendee.undelete', subjectId: ada, payload: {} });
    await north.attendees.delete(ada);
    await hub.settle();
    expect(south.live.attention!.conflicts).toEqual([]);
  });

  test.each([false, true])(
    'a clock that jumps ahead offline changes neither times nor order (restarted: %s)',
    async (restarted) => {
      const { hub, time, at, deliver, passages, ada, north, south } = await hall();
      at('09:05');
      await north.attendees.update(ada, { preferredName: 'Before the jump' });
      time.northError = 30 * minute;
      at('09:20');
      north.pass(ada, 'main', 'in');
      await north.attendees.update(ada, { company: 'Older' });
      at('09:30');
      await south.attendees.update(ada, { company: 'Newer' });
      at('09:40');
      north.pass(ada, 'main', 'out');
      at('10:00');
      await deliver(south);
      await deliver(restarted ? await north.restart() : north);
      expect(await passages()).toEqual(['in 09:20', 'out 09:40']);
      expect((await hub.attendees())[0]).toMatchObject({
        company: 'Newer',
        correctedAt: { preferredName: '2026-05-04T09:05:00.000Z' },
      });
    },
  );

  test('a sleep is not taken for the jump', async () => {
    const { time, at, deliver, passages, ada, north } = await hall();
    time.northError = 30 * minute;
    at('09:20');
    north.pass(ada, 'main', 'in');
    time.northAsleep = 2 * hour;
    at('11:40');
    north.pass(ada, 'main', 'out');
    at('12:30');
    await deliver(north);
    expect(await passages()).toEqual(['in 09:20', 'out 11:40']);
  });

  test('after the host’s clock is put back, corrections stay, and what comes later wins', async () => {
    const { hub, time, deliver, passages, ada, north } = await hall();
    await hub.api('PATCH', `/attendees/${ada}`, {
      company: 'Corrected',
      email: 'first@example.org',
    });
    await hub.api('POST', '/check-ins', { attendeeId: ada });
    time.hubError = -2 * hour;
    await deliver(north);
    north.pass(ada, 'main', 'out');
    await north.attendees.update(ada, { email: 'second@example.org' });
    await hub.settle(north);
    expect((await hub.attendees())[0]!.email).toBe('second@example.org');
    await hub.api('PATCH', `/attendees/${ada}`, { email: 'third@example.org' });
    await hub.importFile('Name,Ticket code,Company\nAda,A,Old\n');
    expect((await hub.attendees())[0]).toMatchObject({
      company: 'Corrected',
      email: 'third@example.org',
    });
    expect(await passages()).toEqual(['in 09:00', 'out 07:00']);
  });

  test('two organisers who each change the lists offline both have their way', async () => {
    const hub = await startTestHub(database);
    const list = (id: string) => ({ ...mainEntrance, id, name: id });
    await hub.api('PUT', '/settings/lists', [mainEntrance, list('old')]);
    const desks = [await hub.addStation('organiser'), await hub.addStation('organiser')];
    const saved = [
      [mainEntrance, list('dinner')],
      [{ ...mainEntrance, capacity: 9 }, list('old'), list('constructor')],
    ];
    for (const [at, desk] of desks.entries()) {
      desk.goOffline();
      desk.pending.submit({
        type: 'setting.save',
        subjectId: 'lists',
        payload: { section: 'lists', value: saved[at]! },
      });
    }
    for (const desk of desks) desk.goOnline();
    await hub.settle();
    const [main, ...others] = desks[0]!.settings().lists;
    expect([main!.capacity, others.map(({ id }) => id).sort()]).toEqual([
      9,
      ['constructor', 'dinner'],
    ]);
  });
});
