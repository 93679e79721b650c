// Each of these is a case that the simulation came upon, cut down to what it takes.
import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { playScripted } from '#shared/game/scriptedPlayers';
import { standingPaymentsOf } from '#shared/payments/deskPayments';
import { erasedPassenger } from '#shared/rides/ride';
import { hour, instantOf, minute } from '#shared/time/clock';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { readEveryAttendee } from '#electron/hub/storage/recordReads';
import { eraseAttendee } from '#electron/station/attendees/eraseAttendee';
import { chooseBoard, submitGame } from '#electron/station/game/gameService';
import { backUp as backUpFile } from '../../support/hostLoss';
import { scratchFolder } from '../../support/scratch';
import { onlyReceiving, openStation, operation } from '../../support/stations';
import { databases, startTestHub, type TestHub } from '../../support/testHub';

const list = 'Name,Email,Ticket code\nAda,ada@example.org,T-1\nBo,bo@example.org,T-2\n';

const rideFor = (passengerName: string) => ({
  companyId: randomUUID(),
  company: { name: 'Cabs', rate: null, phone: null },
  passengerName,
  departureTime: '2100-01-01T00:00:00.000Z',
});

async function eventWithList(database) {
  const hub = await startTestHub(database);
  await hub.importFile(list);
  const [ada, bo] = await hub.attendees();
  return { hub, ada: ada!, bo: bo! };
}

/** Takes a backup, and returns how to go back to it. */
async function backUp(hub: TestHub) {
  const file = await backUpFile(hub);
  return () => restoreBackup(file, hub.folder, hub.place.url);
}

describe.each(databases)('on %s', (database) => {
  test('importing again doubles nobody whose merged duplicate comes first in the file', async () => {
    const { hub, ada, bo } = await eventWithList(database);
    const desk = await hub.addStation();
    desk.attention.merge(ada.id, bo.id);
    await hub.settle();
    await hub.importFile(list);
    expect(await hub.attendees()).toMatchObject([{ id: bo.id, name: 'Bo', otherCodes: ['T-1'] }]);
  });

  test('a ticket that a desk merged into a walk-in is no twin of theirs after a restore', async () => {
    const { hub, ada } = await eventWithList(database);
    const desk = await hub.addStation();
    await desk.attendees.update(ada.id, { ticketType: 'Speaker' });
    await hub.settle();
    const restore = await backUp(hub);
    const { id } = await desk.attendees.post({
      name: 'Ada',
      email: 'ada@example.org',
      ticketType: 'Guest',
    });
    desk.attention.merge(ada.id, id);
    await hub.settle();
    await restore();
    desk.reconnect();
    await hub.settle();
    expect(desk.directory.survivorOf(ada.id)).toMatchObject({ id, ticketType: 'Guest' });
  });

  test('the answer to a batch holds both sides of a merge, and all that an erasure changed', async () => {
    const { hub, ada, bo } = await eventWithList(database);
    const send = async (type: string, subjectId: string, payload = {}) => {
      const operations = [operation(type, subjectId, payload)];
      const { body } = await hub.api('POST', '/operations', { format: 2, operations });
      return body.changes.map((change) => change.body.id).sort();
    };
    const rideId = randomUUID();
    await send('ride.request', rideId, rideFor('Bo'));
    await send('attendee.merge', ada.id, { into: bo.id });
    expect(await send('attendee.update', bo.id, { company: 'Acme' })).toEqual(
      [ada.id, bo.id].sort(),
    );
    expect(await send('attendee.erase', bo.id)).toEqual([ada.id, bo.id, rideId].sort());
  });

  test('a clock that is set back while the app is closed leaves the last deed before at its time', async () => {
    const morning = Date.parse('2026-05-04T09:00:00Z');
    const time = { now: morning, error: 0 };
    const hub = await startTestHub(database, { clock: () => time.now });
    await hub.importFile(list);
    const [ada] = await hub.attendees();
    const clocks = { wall: () => time.now + time.error, steady: () => time.now };
    const desk = await hub.addStation('registrar', 'Desk', { clocks });
    desk.goOffline();
    desk.admit(ada!.id);
    await desk.close();
    Object.assign(time, { now: morning + 10 * minute, error: -hour });
    await hub.settle(await desk.restart());
    expect((await hub.attendees())[0]!.checkIns).toMatchObject([{ at: instantOf(morning) }]);
  });

  test('an offer that the organiser has accepted holds when a restore takes the offer away', async () => {
    const hub = await startTestHub(database);
    const desk = await hub.addStation();
    const enrolled = { ...(await hub.enrolAs('organiser')), url: () => hub.url };
    const restore = await backUp(hub);
    await hub.api('PUT', '/settings/selfService', { walkIns: true });
    await hub.settle();
    await restore();
    desk.reconnect();
    await hub.settle();
    await desk.close();

    const organiser = openStation(scratchFolder(), enrolled);
    onTestFinished(organiser.close);
    await hub.settle(organiser);
    organiser.goOffline();
    const [offer] = organiser.attention.list().offers;
    organiser.pending.submit({
      type: 'offer.decide',
      subjectId: offer!.id,
      payload: { accept: true },
    });
    await restore();
    organiser.goOnline();
    await hub.settle(organiser);
    expect(organiser.attention.list().refusals).toEqual([]);
    expect(organiser.settings().selfService).toEqual({ walkIns: true });
  });

  test('a desk that missed an erasure brings the name back on no ride or score', async () => {
    const { hub, ada } = await eventWithList(database);
    const desk = await hub.addStation();
    const restore = await backUp(hub);
    desk.pending.submit({ type: 'ride.request', subjectId: randomUUID(), payload: rideFor('Ada') });
    const game = playScripted(chooseBoard(desk, 'classic'), 100)!;
    submitGame(desk, {
      ...game,
      players: [{ initials: 'CY' }, { readings: ['T-1'], label: 'Ada' }],
    });
    await hub.settle();
    desk.goOffline();
    await hub.api('POST', '/operations', { operations: [operation('attendee.erase', ada.id, {})] });
    await restore();
    desk.goOnline();
    await hub.settle();
    expect(desk.store.replica.all('ride')).toMatchObject([{ passengerName: erasedPassenger }]);
    expect(desk.store.replica.all('score')).toMatchObject([{ names: ['CY', null] }]);
  });

  test('a waiting merge leaves nothing behind when its duplicate is erased', async () => {
    const { hub, ada, bo } = await eventWithList(database);
    const desk = await hub.addStation();
    desk.setNetwork(onlyReceiving);
    desk.attention.merge(ada.id, bo.id);
    expect(desk.directory.get(bo.id)!.otherCodes).toEqual(['T-1']);
    await hub.api('POST', `/attendees/${ada.id}/erase`);
    await expect.poll(() => desk.directory.get(ada.id)!.erased).toBeDefined();
    expect(desk.directory.get(bo.id)).toMatchObject({ otherCodes: [], mergedFrom: [] });
  });

  test('a waiting merge brings along what another desk does to its duplicate', async () => {
    const { hub, ada, bo } = await eventWithList(database);
    const desk = await hub.addStation();
    desk.setNetwork(onlyReceiving);
    desk.attention.merge(ada.id, bo.id);
    await hub.api('POST', '/check-ins', { attendeeId: ada.id });
    await expect.poll(() => desk.directory.get(ada.id)!.checkIns).toHaveLength(1);
    expect(desk.directory.get(bo.id)!.checkIns).toHaveLength(1);
  });

  test('a chain of waiting merges brings that along to its end', async () => {
    const { hub, ada, bo } = await eventWithList(database);
    const last = (await hub.api('POST', '/attendees', { name: 'Last of three' })).body;
    const desk = await hub.addStation();
    desk.setNetwork(onlyReceiving);
    desk.attention.merge(ada.id, bo.id);
    desk.attention.merge(bo.id, last.id);
    await hub.api('POST', '/check-ins', { attendeeId: ada.id });
    await expect.poll(() => desk.directory.get(ada.id)!.checkIns).toHaveLength(1);
    expect(desk.directory.get(last.id)!.checkIns).toHaveLength(1);
  });

  test('two hubs that merged a pair in opposite directions keep one person, though their copies cross', async () => {
    const { hub, ada, bo } = await eventWithList(database);
    const other = await startTestHub(database);
    await restoreBackup(await backUpFile(hub), other.folder, other.place.url);
    const send = (to: TestHub, ...operations) => to.api('POST', '/operations', { operations });
    await send(hub, operation('attendee.merge', ada.id, { into: bo.id }));
    await send(other, operation('attendee.merge', bo.id, { into: ada.id }));

    const copiesAt = ({ database }: TestHub) => readEveryAttendee(database.reader);
    const give = (to: TestHub, copies) =>
      send(
        to,
        ...copies.map((body) =>
          operation('record.merge', body.id, { copy: { kind: 'attendee', body } }),
        ),
      );
    for (let round = 0; round < 4; round++) {
      const [ours, theirs] = [await copiesAt(hub), await copiesAt(other)];
      await Promise.all([give(hub, theirs), give(other, ours)]);
    }
    const [kept, keptThere] = [await hub.attendees(), await other.attendees()];
    expect(kept).toHaveLength(1);
    expect(keptThere).toMatchObject([{ id: kept[0]!.id }]);
  });

  test('an erasure takes in a duplicate whose merge another erasure has overtaken', async () => {
    const { hub, ada, bo } = await eventWithList(database);
    const organiser = await hub.addStation('organiser');
    organiser.goOffline();
    organiser.attention.merge(ada.id, bo.id);
    eraseAttendee(organiser, bo.id);
    await hub.api('POST', '/operations', { operations: [operation('attendee.erase', bo.id, {})] });
    organiser.goOnline();
    await hub.settle();
    expect(await hub.attendees()).toEqual([]);
  });
});

describe('after a desk’s merge', () => {
  async function deskWithTicket(file: string) {
    const hub = await startTestHub();
    await hub.importFile(file);
    const desk = await hub.addStation();
    return { hub, desk, ticketId: desk.directory.withCode('T-1')!.id };
  }

  test('the same file transfers no ticket that went through two walk-ins, and another holder does', async () => {
    const file = 'Name,Ticket code\nAda Quill,T-1\n';
    const { hub, desk, ticketId } = await deskWithTicket(file);
    const first = await desk.attendees.post({ name: 'Bo Marsh' });
    const { id } = await desk.attendees.post({ name: 'Cy Ferro' });
    await desk.attendees.update(id, { columns: { Diet: 'Vegan' } });
    desk.desk.giveWristband(id, ['W-1']);
    desk.attention.merge(ticketId, first.id);
    desk.attention.merge(first.id, id);
    await hub.settle();

    await hub.importFile(file);
    expect(await hub.attendees()).toMatchObject([
      { id, extras: { Diet: 'Vegan' }, otherCodes: expect.arrayContaining(['T-1', 'W-1']) },
    ]);
    for (const name of ['Di Okoro', 'Ada Quill']) {
      await desk.attendees.update(id, { columns: { Diet: 'Vegan' } });
      await hub.settle();
      await hub.importFile(file.replace('Ada Quill', name));
      expect((await hub.attendees()).map((each) => [each.name, each.extras])).toEqual([[name, {}]]);
      await hub.settle();
    }
  });

  test.each(['ticket', 'walk-in'])(
    'the list’s empty cells leave what the walk-in said, where the %s is kept',
    async (kept) => {
      const file = 'Name,Ticket code,Company,Diet\nAda Quill,T-1,,\nBo Marsh,T-2,Acme,Halal\n';
      const { hub, desk, ticketId } = await deskWithTicket(file);
      const said = { company: 'Quillworks', extras: { Diet: 'Vegan' } };
      const { id } = await desk.attendees.post({ name: 'Ada Quill', someoneElse: true, ...said });
      if (kept === 'ticket') desk.attention.merge(id, ticketId);
      else desk.attention.merge(ticketId, id);
      await hub.settle();
      const ada = async () => (await hub.attendees()).find(({ name }) => name === 'Ada Quill');

      await hub.importFile(file);
      expect(await ada()).toMatchObject(said);
      await hub.importFile(file.replace('T-1,,', 'T-1,Inkwell,Kosher'));
      expect(await ada()).toMatchObject({ company: 'Inkwell', extras: { Diet: 'Kosher' } });
    },
  );

  test('a column that the duplicate filled in follows an earlier correction that arrives late', async () => {
    const { hub, desk, ticketId } = await deskWithTicket(
      'Name,Ticket code,Diet,Seat\nAda Quill,T-1,Halal,A1\nAda Quill,T-2,,B2\n',
    );
    const keptId = desk.directory.withCode('T-2')!.id;
    const late = await hub.addStation();
    late.goOffline();
    await late.attendees.update(ticketId, { columns: { Diet: 'Vegan', Seat: 'C3' } });
    // So that the merge's stamp is the later one.
    await delay(200);
    desk.attention.merge(ticketId, keptId);
    await expect.poll(() => hub.attendees()).toHaveLength(1);
    late.goOnline();
    await hub.settle();
    expect(await hub.attendees()).toMatchObject([{ extras: { Diet: 'Vegan', Seat: 'B2' } }]);
  });

  test.each([
    ['walk-in', 'pending'],
    ['ticket', 'valid'],
  ])(
    'the %s’s payment, taken back at a desk that has not heard of it, leaves the other entry %s',
    async (paid, after) => {
      const { hub, desk, ticketId } = await deskWithTicket(
        'Name,Ticket code,Status\nAda Quill,T-1,pending\n',
      );
      const { id } = await desk.attendees.post({ name: 'Ada Quill', someoneElse: true });
      const [payer, kept] = paid === 'ticket' ? [ticketId, id] : [id, ticketId];
      desk.desk.pay(payer, { amount: 40, currency: 'EUR', means: 'cash' });
      await hub.settle();
      desk.goOffline();
      const merge = operation('attendee.merge', payer, { into: kept });
      await hub.api('POST', '/operations', { operations: [merge] });
      expect(await hub.attendees()).toMatchObject([{ id: kept, status: 'valid' }]);

      desk.desk.takeBackPayment(payer, standingPaymentsOf(desk.directory.get(payer))[0]!.id);
      desk.goOnline();
      await hub.settle();
      const [attendee] = await hub.attendees();
      expect([attendee!.status, standingPaymentsOf(attendee!)]).toEqual([after, []]);
    },
  );
});
