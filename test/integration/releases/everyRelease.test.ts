import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { hour, instantOf } from '#shared/time/clock';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { backUp, idOf, namesAt, reconnect } from '../../support/hostLoss';
import { addStationOf, loadRelease, today } from '../../support/released';
import { operation } from '../../support/stations';
import { startTestHub } from '../../support/testHub';

describe.each([1, 2] as const)('the format-%i release', (format) => {
  let released: typeof today;
  beforeAll(async () => void (released = await loadRelease(format)));

  test('its stations work against this hub, through all that is new and through a restore', async () => {
    const hub = await startTestHub();
    await hub.importFile('Name,Ticket code\nAda,A\nBo,B\nGone,G\n');
    await hub.api('PUT', '/settings/selfService', { walkIns: true });
    const [desk, kiosk, organiser] = [
      await addStationOf(released, hub),
      await addStationOf(released, hub, 'self-service'),
      await addStationOf(released, hub, 'organiser'),
    ];
    const revoked = await hub.enrolAs('game');
    const backup = await backUp(hub);
    const [ada, bo, gone] = (await hub.attendees()).map(({ id }) => id);
    await hub.api('DELETE', `/stations/${revoked.station.id}`);
    await hub.api('POST', `/attendees/${gone}/erase`);
    const passage = { listId: 'main', direction: 'in', override: null };
    await hub.api('POST', '/operations', {
      operations: [operation('checkIn.record', randomUUID(), passage)],
    });
    await hub.settle(desk, kiosk, organiser);

    kiosk.admit(ada);
    await kiosk.attendees.post({ name: 'Walk-in', email: 'walk@example.org', company: null });
    for (const company of ['First', 'Second']) await desk.attendees.update(bo, { company });
    const value = [mainEntrance, { ...mainEntrance, id: 'dinner' }];
    organiser.pending.submit({
      type: 'setting.save',
      subjectId: 'lists',
      payload: { section: 'lists', value },
    });
    async function expectAllThere() {
      await hub.settle(desk, kiosk, organiser);
      expect(await desk.attendees.getAll()).toMatchObject([
        { name: 'Ada', checkedIn: true },
        { name: 'Bo', company: 'Second' },
        { email: 'walk@example.org' },
      ]);
      expect(kiosk.settings().lists).toEqual(value);
      for (const station of [desk, kiosk, organiser]) {
        // From format 2 on, a desk flags the check-in of someone whom the hub does not know.
        const isFlagged = format > 1 && station !== kiosk;
        const conflicts = isFlagged ? [{ conflict: { kind: 'admitted-unknown' } }] : [];
        expect(station.live ?? station.news).toMatchObject({
          connection: { state: 'online' },
          attention: { refusals: [], conflicts },
        });
      }
    }
    await expectAllThere();
    await restoreBackup(backup, hub.folder, hub.place.url);
    await expectAllThere();
  });

  test('its desk shows a column that today’s desk has edited, and keeps that through its own edit and a restore', async () => {
    const hub = await startTestHub();
    await hub.importFile('Name,Ticket code,Diet,Seat\nAda,A,Vegan,1\n');
    const [desk, old] = [await hub.addStation(), await addStationOf(released, hub, 'organiser')];
    await hub.api('PUT', '/settings/dashboard', { shortNames: true, countedBy: ['groups'] });
    const backup = await backUp(hub);
    const ada = idOf(desk, 'A');
    await desk.attendees.update(ada, { columns: { Diet: 'Halal', Seat: '' } });
    await hub.settle(desk, old);
    await old.attendees.update(ada, { company: 'Quill Ltd' });
    const payload = { section: 'dashboard', value: { shortNames: false } };
    old.pending.submit({ type: 'setting.save', subjectId: 'dashboard', payload });

    async function expectAllThere() {
      await hub.settle(desk, old);
      for (const { extras, company } of [(await hub.attendees())[0]!, old.directory.get(ada)])
        expect([extras, company]).toEqual([{ Diet: 'Halal' }, 'Quill Ltd']);
    }
    await expectAllThere();
    expect(desk.settings().dashboard).toEqual({ shortNames: false, countedBy: ['groups'] });
    // The older desk gives its copy back first.
    desk.goOffline();
    await restoreBackup(backup, hub.folder, hub.place.url);
    await hub.settle(old);
    desk.goOnline();
    await expectAllThere();
  });

  test('its hub is sent no edit of a column, and a change of several people’s type works', async () => {
    const old = await released.startTestHub();
    await old.importFile('Name,Ticket code,Diet\nAda,A,Vegan\n');
    const desk = await addStationOf(today, old);
    await old.settle(desk);
    const people = [idOf(desk, 'A')];
    await expect(
      desk.bulk.change(people, { field: { column: 'Diet' }, value: 'Halal' }),
    ).rejects.toThrow(/host/);
    await desk.bulk.change(people, { field: 'ticketType', value: 'Crew' });
    await old.settle(desk);
    expect(await old.attendees()).toMatchObject([
      { ticketType: 'Crew', extras: { Diet: 'Vegan' } },
    ]);
    await desk.bulk.undo();
    await old.settle(desk);
    expect(await old.attendees()).toMatchObject([{ ticketType: null }]);
  });

  /** A telephone company, and a request for a ride with it some hours from now. */
  async function offerRides(hub) {
    const companyId = randomUUID();
    const company = {
      name: 'Cabs',
      vehicle: 'cab',
      rate: null,
      phone: null,
      destination: 'Airport',
    };
    await hub.api('PUT', `/transport/${companyId}`, { ...company, kind: 'telephone', config: {} });
    await hub.importFile('Name,Ticket code\nAda,A\n');
    const now = Date.now();
    return (hours: number, more = {}) => ({
      id: randomUUID(),
      companyId,
      passengerName: 'Ada',
      departureTime: instantOf(now + hours * hour),
      ...more,
    });
  }
  const statesAt = (station) =>
    station.store.replica
      .all('ride')
      .map(({ state }) => state)
      .sort();

  test('its stations read changed and held rides, and its kiosk’s refusal reaches today’s organiser', async () => {
    const hub = await startTestHub();
    const ride = await offerRides(hub);
    const [oldDesk, oldKiosk] = [
      await addStationOf(released, hub, 'organiser'),
      await addStationOf(released, hub, 'self-service'),
    ];
    const desk = await hub.addStation('organiser');
    const attendeeId = idOf(desk, 'A');
    desk.rides.book(ride(6, { attendeeId, replaces: desk.rides.book(ride(5, { attendeeId })) }));
    await hub.settle(desk, oldKiosk);
    const { id, ...request } = ride(6);
    const [company] = desk.settings().transportCompanies;
    const submit = (subjectId, more) =>
      oldKiosk.pending.submit({
        type: 'ride.request',
        subjectId,
        payload: { ...request, company, ...more },
      });
    submit(id);
    submit(randomUUID(), { departureTime: instantOf(0) });

    await expect.poll(() => statesAt(oldDesk)).toEqual(['cancelled', 'requested', 'waiting']);
    await hub.settle(desk, oldDesk, oldKiosk);
    expect(desk.live.attention!.refusals).toMatchObject([{ ride: { passengerName: 'Ada' } }]);
    desk.rides.keep(id);
    desk.attention.discard(desk.live.attention!.refusals[0]!.subjectId);
    await expect.poll(() => statesAt(oldKiosk)).toEqual(['requested']);
    await hub.settle(desk, oldDesk, oldKiosk);
    for (const station of [oldDesk, oldKiosk])
      expect((station.live ?? station.news).attention.unreadable ?? 0).toBe(0);
  });

  test('its hub takes today’s rides, and is sent no change that would order a second car', async () => {
    const old = await released.startTestHub();
    const ride = await offerRides(old);
    const kiosk = await addStationOf(today, old, 'self-service');
    await old.settle(kiosk);
    kiosk.kioskRides.scan(['A']);
    const id = kiosk.kioskRides.book(ride(5));
    await expect.poll(() => statesAt(kiosk)).toEqual(['requested']);
    expect(() => kiosk.kioskRides.book(ride(6, { replaces: id }))).toThrow('newer Foyer');
    expect(() => kiosk.kioskRides.cancel(id)).toThrow('newer Foyer');
    expect(() => kiosk.kioskRides.book(ride(5))).toThrow('already booked');
  });

  test('its hub serves today’s desk and kiosk', async () => {
    const old = await released.startTestHub();
    await old.importFile('Name,Ticket code\nAda,A\nBo,B\n');
    await old.api('PUT', '/settings/selfService', { walkIns: true });
    const [desk, kiosk] = [
      await addStationOf(today, old),
      await addStationOf(today, old, 'self-service'),
    ];
    await old.settle(desk, kiosk);
    kiosk.admit(idOf(kiosk, 'A'));
    await kiosk.attendees.post({ name: 'Walk-in' });
    await desk.attendees.update(idOf(desk, 'B'), { company: 'Corrected Ltd' });
    await old.settle(desk, kiosk);

    expect((await old.api('GET', '/attendees')).body.items).toMatchObject([
      { name: 'Ada', checkedIn: true },
      { name: 'Bo', company: 'Corrected Ltd' },
      { name: 'Walk-in' },
    ]);
    expect(desk.admit(idOf(desk, 'A')).verdict.kind).toBe('already-in');
    expect(desk.live.attention).toMatchObject({ refusals: [], conflicts: [] });
  });

  test('its hub and its desk are upgraded in place, and the unsent work arrives', async () => {
    const old = await released.startTestHub();
    await old.importFile('Name,Ticket code\nAda,A\nBo,B\n');
    const oldDesk = await addStationOf(released, old);
    await old.settle(oldDesk);
    await old.close();
    oldDesk.admit(idOf(oldDesk, 'A'));
    await oldDesk.attendees.delete(idOf(oldDesk, 'B'));
    await oldDesk.attendees.post({ name: 'Walk-in' });

    const hub = await startTestHub(old.place);
    const desk = await oldDesk.upgrade(hub);
    await reconnect(hub, desk);
    expect(await namesAt(hub)).toEqual(['Ada', 'Walk-in']);
    expect(desk.live).toMatchObject({
      tallies: { headcount: 1 },
      attention: { refusals: [], conflicts: [] },
    });
  });
});
