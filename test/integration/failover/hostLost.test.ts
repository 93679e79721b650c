import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { codesOf, createTombstone } from '#shared/attendees/attendee';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { playScripted } from '#shared/game/scriptedPlayers';
import { nextStamp, noStamp } from '#shared/merge/stamp';
import { hostStation } from '#shared/protocol/roles';
import { hour, instantOf } from '#shared/time/clock';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { enrol } from '#electron/hub/stations/stationStore';
import { readAll, readEveryAttendee } from '#electron/hub/storage/recordReads';
import { chooseBoard, submitGame } from '#electron/station/game/gameService';
import { commandLine } from '../../support/commandLine';
import { backUp, idOf, loseHost, namesAt, reconnect } from '../../support/hostLoss';
import { scratchFolder } from '../../support/scratch';
import { openStation, operation, type TestStation } from '../../support/stations';
import { databases, startTestHub } from '../../support/testHub';

const dinner = { ...mainEntrance, id: 'dinner', name: 'Dinner' };
const withCodes = (...names: string[]) =>
  `Name,Ticket code\n${names.map((name) => `${name},T-${name}`).join('\n')}\n`;
const refusalsAt = (...stations: TestStation[]) =>
  stations.flatMap(({ live }) => live.attention!.refusals);

describe.each(databases)('after the host is lost, on %s', (database) => {
  /** A hall whose backup has Ada, and all the stations. */
  async function hall(list = withCodes('Ada')) {
    const hub = await startTestHub(database);
    await hub.importFile(list);
    await hub.api('PUT', '/settings/selfService', { walkIns: true });
    const [desk, kiosk] = [
      await hub.addStation('registrar', 'North'),
      await hub.addStation('self-service', 'Kiosk'),
    ];
    const backup = await backUp(hub);
    return {
      hub,
      desk,
      kiosk,
      backup,
      lose: () => hub.settle().then(() => loseHost(hub, backup, database)),
    };
  }

  test('a list imported since the backup comes back from one desk, with its numbers', async () => {
    const { hub, desk, kiosk, lose } = await hall();
    await hub.importFile(withCodes('Ada', ...Array.from({ length: 250 }, (_, at) => `Guest${at}`)));
    const before = await hub.attendees();
    const next = await lose();
    await reconnect(next, kiosk, desk);
    expect(await next.attendees()).toEqual(before);
    expect(kiosk.live.totalAttendeeCount).toBe(251);
  });

  test('two people never end with one number', async () => {
    const { hub, desk, lose } = await hall();
    await hub.importFile(withCodes('Bo', 'Cy', 'Di'));
    const next = await lose();
    const { id } = (await next.api('POST', '/attendees', { name: 'Deleted' })).body;
    await next.api('DELETE', `/attendees/${id}`);
    await next.api('POST', '/attendees', { name: 'New' });
    await reconnect(next, desk);
    const numbers = (await readEveryAttendee(next.database.reader)).map(({ number }) => number);
    expect(numbers).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test.each(['before', 'after'])(
    'a kiosk’s unsent check-in for someone from that list counts when the list is imported again %s it arrives',
    async (when) => {
      const { hub, desk, kiosk, backup } = await hall();
      desk.goOffline();
      await hub.importFile(withCodes('Ada', 'Bo'));
      await hub.settle(kiosk);
      const next = await loseHost(hub, backup, database);
      expect(kiosk.selfService.scan(['T-Bo'])).toMatchObject({ kind: 'welcome' });

      if (when === 'before') await next.importFile(withCodes('Ada', 'Bo'));
      await reconnect(next, kiosk, desk);
      if (when === 'after') {
        expect(desk.live.attention!.conflicts).toMatchObject([
          { attendee: { name: 'Bo' }, conflict: { kind: 'admitted-unknown' } },
        ]);
        expect(desk.live.tallies).toMatchObject({ all: 1 });
        await next.importFile(withCodes('Ada', 'Bo'));
        await next.settle();
      }
      expect(desk.doorService.scan(['T-Bo']).results[0].verdict).toMatchObject({
        kind: 'already-in',
        first: { stationName: 'Kiosk' },
      });
      expect([
        desk.live.attention!.conflicts,
        refusalsAt(kiosk),
        desk.live.tallies!.headcount,
      ]).toEqual([[], [], 1]);
    },
  );

  test('what only a kiosk and a game station still have comes back whole', async () => {
    const { hub, desk, kiosk } = await hall();
    const game = await hub.addStation('game');
    const backup = await backUp(hub);
    await kiosk.selfService.register({ name: 'Walk-in', email: 'walk@example.org' });
    desk.admit(idOf(desk, 'Ada'));
    submitGame(game, {
      ...playScripted(chooseBoard(game, 'classic'), 100)!,
      players: [{ initials: 'ab' }, null],
    });
    await hub.settle();
    const before = await hub.attendees();
    const next = await loseHost(hub, backup, database);
    await reconnect(next, kiosk, game);
    const brief = (attendees) =>
      attendees.map(({ name, email, checkIns }) => [name, email, checkIns.map(({ id }) => id)]);
    expect(brief(await next.attendees())).toEqual(brief(before));
    expect(await readAll(next.database.reader, 'score')).toMatchObject([{ names: ['AB', null] }]);
  });

  test('a check-in list stays at its doors, and is offered to the organiser', async () => {
    const { hub, desk, kiosk, lose } = await hall();
    await hub.api('PUT', '/settings/lists', [mainEntrance, dinner]);
    for (const station of [desk, kiosk]) station.preferences.listId = 'dinner';
    const next = await lose();
    const workshop = { ...mainEntrance, id: 'workshop', name: 'Workshop' };
    await next.api('PUT', '/settings/lists', [mainEntrance, workshop]);
    const organiser = await next.addStation('organiser');
    await reconnect(next, desk, kiosk);

    expect([desk, kiosk].map(({ doorService }) => doorService.door().list)).toEqual([
      dinner,
      dinner,
    ]);
    expect(organiser.settings().lists).toEqual([mainEntrance, workshop]);
    const [offer, ...others] = organiser.live.attention!.offers;
    expect([offer!.stationName, others]).toEqual(['North', []]);
    expect(() =>
      desk.pending.submit({
        type: 'offer.decide',
        subjectId: offer!.id,
        payload: { accept: true },
      }),
    ).toThrow('may not');
    organiser.pending.submit({
      type: 'offer.decide',
      subjectId: offer!.id,
      payload: { accept: true },
    });
    await next.settle();
    expect((await next.api('GET', '/settings')).body.lists).toEqual([
      mainEntrance,
      workshop,
      dinner,
    ]);
    expect(organiser.live.attention!.offers).toEqual([]);
  });

  test('a list that the organiser declines leaves the desk', async () => {
    const { hub, desk, lose } = await hall();
    await hub.api('PUT', '/settings/lists', [mainEntrance, dinner]);
    const next = await lose();
    const organiser = await next.addStation('organiser');
    await reconnect(next, desk);
    const subjectId = organiser.live.attention!.offers[0]!.id;
    organiser.pending.submit({ type: 'offer.decide', subjectId, payload: { accept: false } });
    await next.settle();
    expect([desk.settings().lists, organiser.live.attention!.offers]).toEqual([[mainEntrance], []]);
  });

  test('an organiser’s desk gives settings back unasked', async () => {
    const { hub } = await hall();
    const organiser = await hub.addStation('organiser');
    const backup = await backUp(hub);
    await hub.api('PUT', '/settings/lists', [mainEntrance, dinner]);
    await hub.api('PUT', '/settings/selfService', { walkIns: false });
    await hub.settle();
    const next = await loseHost(hub, backup, database);
    await reconnect(next, organiser);
    expect((await next.api('GET', '/settings')).body).toMatchObject({
      lists: [mainEntrance, dinner],
      selfService: { walkIns: false },
    });
  });

  test('a booked ride comes back booked', async () => {
    const { hub, desk, kiosk, lose } = await hall();
    const companyId = randomUUID();
    const company = {
      name: 'Pretend Cabs',
      vehicle: 'cab',
      rate: null,
      phone: null,
      destination: 'Airport',
    };
    await hub.api('PUT', `/transport/${companyId}`, { ...company, kind: 'telephone', config: {} });
    await hub.settle();
    const id = kiosk.rides.book({
      id: randomUUID(),
      companyId,
      passengerName: 'Ada',
      departureTime: instantOf(Date.now() + hour),
    });
    await expect.poll(() => desk.rides.all()).toMatchObject([{ state: 'requested' }]);
    desk.pending.submit({ type: 'ride.confirm', subjectId: id, payload: { confirmation: 'C-1' } });
    const next = await lose();
    await reconnect(next, desk);
    expect(await readAll(next.database.reader, 'ride')).toMatchObject([
      { id, state: 'booked', confirmation: 'C-1' },
    ]);
  });

  test('importing a list without codes again doubles nobody, namesakes included', async () => {
    const { hub, desk, lose } = await hall('Name\nAda\n');
    const list = 'Name\nAda\nMaria Garcia\nMaria Garcia\nBo\n';
    await hub.importFile(list);
    await hub.settle();
    desk.doorService.admit([idOf(desk, 'Maria Garcia'), idOf(desk, 'Bo')]);
    const next = await lose();
    await next.importFile('Name\nBo\nMaria Garcia\nAda\n');
    await reconnect(next, desk);
    expect(await namesAt(next)).toEqual(['Ada', 'Bo', 'Maria Garcia', 'Maria Garcia']);
    expect(desk.live.tallies).toMatchObject({ all: 4, headcount: 2 });
  });

  test('importing again reverts no correction, cancellation or deletion, and takes what is newer', async () => {
    const { hub, desk, lose } = await hall();
    const list = (company: string) =>
      `Name,Ticket code,Company,Status\n${['Bo', 'Cy', 'Di'].map((name) => `${name},T-${name},${company},paid`).join('\n')}`;
    await hub.importFile(list('Old'));
    await hub.settle();
    await desk.attendees.update(idOf(desk, 'Bo'), { company: 'Corrected' });
    await desk.attendees.update(idOf(desk, 'Cy'), { status: 'cancelled' });
    await desk.attendees.delete(idOf(desk, 'Di'));
    const next = await lose();
    await next.importFile(list('New'));
    await reconnect(next, desk);
    const expected = [
      ['Ada', null, 'valid'],
      ['Bo', 'Corrected', 'valid'],
      ['Cy', 'New', 'cancelled'],
    ];
    const brief = async () =>
      (await next.attendees()).map(({ name, company, status }) => [name, company, status]);
    expect(await brief()).toEqual(expected);
    await next.importFile(list('New'));
    expect(await brief()).toEqual(expected);
  });

  test('a merge stays merged, also where the restored hub has merged the pair the other way', async () => {
    const { hub, desk, lose } = await hall(withCodes('Ada', 'Ada2', 'Bo', 'Bo2'));
    const [ada, ada2, bo, bo2] = (await hub.attendees()).map(({ id }) => id);
    desk.admit(ada2!);
    desk.attention.merge(ada2!, ada!);
    desk.attention.merge(bo2!, bo!);
    const next = await lose();
    await next.api('POST', '/operations', {
      operations: [operation('attendee.merge', bo!, { into: bo2 })],
    });
    await reconnect(next, desk);
    expect((await next.attendees()).map((attendee) => codesOf(attendee).sort())).toEqual([
      ['T-Ada', 'T-Ada2'],
      ['T-Bo', 'T-Bo2'],
    ]);
    expect(desk.doorService.scan(['T-Ada']).results[0].verdict.kind).toBe('already-in');
  });

  test.each(['the lost host', 'the restored hub', 'both'])(
    'a walk-in whom an import matches at %s keeps the code on their badge',
    async (where) => {
      const { hub, desk, lose } = await hall();
      const list = 'Name,Email,Ticket code\nBo,bo@example.org,T-Bo\n';
      const { id, ticketCode } = await desk.attendees.post({ name: 'Bo', email: 'bo@example.org' });
      desk.admit(id);
      await hub.settle();
      if (where !== 'the restored hub') await hub.importFile(list);
      const next = await lose();
      if (where !== 'the lost host') await next.importFile(list);
      await reconnect(next, desk);
      expect(await namesAt(next)).toEqual(['Ada', 'Bo']);
      expect(
        [ticketCode!, 'T-Bo', id].map(
          (code) => desk.scanner.holderOf([code])?.attendee.checkIns.length,
        ),
      ).toEqual([1, 1, 1]);
    },
  );

  test('a code that each hub gave to another person is flagged, and nobody is merged away', async () => {
    const { desk, lose } = await hall();
    await desk.attendees.post({ name: 'Bo', ticketCode: 'T-9' });
    const next = await lose();
    await next.importFile('Name,Ticket code\nCy,T-9\n');
    await reconnect(next, desk);
    expect(await namesAt(next)).toEqual(['Ada', 'Bo', 'Cy']);
    expect(desk.live.attention!.conflicts).toMatchObject([
      { conflict: { kind: 'duplicate' }, other: { name: 'Cy' } },
    ]);
  });

  test('a revoked token stays revoked, once any station has reconnected', async () => {
    const { hub, desk, kiosk, backup } = await hall();
    await hub.api('DELETE', `/stations/${desk.id}`);
    await hub.settle(kiosk);
    const next = await loseHost(hub, backup, database);
    await reconnect(next, kiosk);
    expect((await next.clientFor(desk.token)('GET', '/attendees')).body.code).toBe('revoked');
  });

  test('a version of a record has one seal, so a kiosk knows a copy that it has queued before', async () => {
    const { hub, kiosk } = await hall(withCodes('Ada'));
    const [ada] = await hub.attendees();
    await hub.api('PATCH', `/attendees/${ada!.id}`, { name: 'Ada Quill' });
    await hub.settle(kiosk);
    const sealAt = ({ store }) =>
      store.db.get('SELECT seal FROM records WHERE id = ?', ada!.id).seal;
    const first = sealAt(kiosk);
    expect(sealAt(await hub.addStation('self-service'))).toBe(first);

    await hub.api('PATCH', `/attendees/${ada!.id}`, { name: 'Ada Quell' });
    await hub.settle(kiosk);
    const nonceOf = (seal: string) => seal.slice(0, 16);
    expect(nonceOf(sealAt(kiosk))).not.toBe(nonceOf(first));
  });

  test('giving back grants no power', async () => {
    const { hub, desk, kiosk } = await hall(withCodes('Ada', 'Bo'));
    const game = await hub.addStation('game');
    const [ada, bo] = await hub.attendees();
    await hub.api('POST', `/attendees/${bo!.id}/erase`);
    const stamp = nextStamp(instantOf(Date.now() + hour), noStamp);
    const give = (station, kind, body, seal?) =>
      hub.clientFor(station.token)('POST', '/operations', {
        operations: [operation('record.merge', body.id, { copy: { kind, body }, seal })],
      });
    await hub.settle();
    const { seal } = desk.store.db.get('SELECT seal FROM records WHERE id = ?', bo!.id)!;
    const score = {
      id: randomUUID(),
      kind: 'classic',
      day: '2026-05-04',
      time: 1,
      names: ['X'],
      playedAt: ada!.registeredAt,
      removed: false,
    };

    await give(desk, 'attendee', createTombstone(ada!.id, 1, []), seal);
    await give(desk, 'attendee', { ...ada, mergedInto: bo!.id, stamps: { mergedInto: stamp } });
    await give(desk, 'revocation', { id: kiosk.id, revokedAt: ada!.registeredAt });
    await give(desk, 'setting', {
      id: 'selfService',
      value: { walkIns: false },
      savedAt: ada!.registeredAt,
      stamp,
    });
    await give(game, 'score', score);
    await give(kiosk, 'attendee', { ...ada, ticketType: 'VIP', stamps: { ticketType: stamp } });
    await give(kiosk, 'attendee', { ...ada, id: randomUUID(), name: 'Stranger', ticketCode: 'S' });
    expect((await give(game, 'attendee', ada)).body.refusals).toMatchObject([
      { problem: { code: 'forbidden' } },
    ]);

    await hub.settle();
    expect(await hub.attendees()).toMatchObject([{ name: 'Ada', ticketType: null }]);
    expect([
      kiosk.live.connection!.state,
      kiosk.settings().selfService,
      game.live.leaderboards,
    ]).toEqual(['online', { walkIns: true }, {}]);
    expect(
      (await readAll(hub.database.reader, 'offer')).map(({ copy }) => copy.kind).sort(),
    ).toEqual(['attendee', 'revocation', 'score', 'setting']);
  });
});

test('a revoked token stays revoked after a restore over a damaged database, with no station there', async () => {
  const hub = await startTestHub();
  const { token, station } = await hub.enrolAs('registrar');
  const backup = await backUp(hub);
  await hub.api('DELETE', `/stations/${station.id}`);
  await hub.close();
  writeFileSync(hub.folder.hubFile, 'rubbish'.repeat(1_000));
  await restoreBackup(backup, hub.folder);
  expect(
    (await (await startTestHub(hub.place)).clientFor(token)('GET', '/attendees')).body.code,
  ).toBe('revoked');
});

test.each(databases)(
  'a joined desk that restores a backup from %s becomes the host, with its unsent work',
  async (database) => {
    const [hub, other] = [await startTestHub(database), await startTestHub()];
    const backup = await backUp(hub);
    await hub.importFile(withCodes('Ada'));
    const desk = await hub.addStation();
    desk.store.state.set('access', { url: hub.url, pin: null, token: desk.token });
    await hub.close();
    desk.admit(idOf(desk, 'Ada'));
    const foyer = commandLine(scratchFolder());
    const restore = (file: string) => foyer.attempt('restore', file, '--data-dir', desk.folder);
    expect((await restore(backup)).stderr).toContain('already open');
    await desk.close();
    expect((await restore(await backUp(other))).stderr).toContain('has joined an event');
    expect((await restore(backup)).stderr).toContain('now hosts');

    const next = await startTestHub({ folder: desk.folder });
    const enrolled = await next.database.write((db) =>
      enrol(db, hostStation, instantOf(Date.now())),
    );
    const host = openStation(desk.folder, { ...enrolled, url: () => next.url });
    onTestFinished(host.close);
    await next.settle(host);
    expect([host.store.state.get('access'), await next.attendees()]).toMatchObject([
      undefined,
      [{ name: 'Ada', checkIns: [{}] }],
    ]);
  },
);
