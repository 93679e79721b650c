import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { playScripted } from '#shared/game/scriptedPlayers';
import { hour, instantOf } from '#shared/time/clock';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { readEveryAttendee } from '#electron/hub/storage/recordReads';
import { chooseBoard, submitGame } from '#electron/station/game/gameService';
import { createPrintQueue } from '#electron/station/printing/printQueue';
import { backUp, bytesIn, idOf, loseHost, namesAt, reconnect } from '../../support/hostLoss';
import { operation } from '../../support/stations';
import { databases, startTestHub } from '../../support/testHub';

const list = `Name,Email,Ticket code,Company,Buyer,Buyer email,Diet
Zebulon Quixotic,zq77@example.org,zcode991,Xylograph,Zebulon Quixotic,zq77@example.org,kumquat
Ada,ada@example.org,A,Lumen,Zebulon Quixotic,zq77@example.org,
`;
const details = /zebulon|quixotic|quixote|zq77|zcode991|xylograph|kumquat/;

describe.each(databases)('erasing one person, on %s', (database) => {
  async function hall() {
    const hub = await startTestHub(database);
    await hub.api('POST', '/imports', list, { 'idempotency-key': 'list' });
    const [organiser, desk, kiosk] = [
      await hub.addStation('organiser'),
      await hub.addStation('registrar'),
      await hub.addStation('self-service'),
    ];
    const id = idOf(desk, 'zcode991');
    const erase = () =>
      organiser.pending.submit({ type: 'attendee.erase', subjectId: id, payload: {} });
    return { hub, organiser, desk, kiosk, id, erase };
  }

  test('is for an organiser alone', async () => {
    const { hub, desk, id } = await hall();
    expect(() =>
      desk.pending.submit({ type: 'attendee.erase', subjectId: id, payload: {} }),
    ).toThrow('may not');
    const answer = await hub.clientFor(desk.token)('POST', '/operations', {
      operations: [operation('attendee.erase', id, {})],
    });
    expect(answer.body.refusals).toMatchObject([{ problem: { code: 'forbidden' } }]);
    expect((await hub.api('POST', `/attendees/${randomUUID()}/erase`)).status).toBe(404);
  });

  test('leaves no trace at the hub, at any station or in a later backup, and the counts are right', async () => {
    const { hub, desk, kiosk, id, erase } = await hall();
    const [game, dashboard] = [await hub.addStation('game'), await hub.addStation('dashboard')];
    const duplicate = await desk.attendees.post({
      name: 'Zebulon Quixote',
      email: 'zq77@example.com',
    });
    desk.attention.merge(duplicate.id, id);
    desk.doorService.admit([id, idOf(desk, 'Ada')]);
    const ride = {
      companyId: randomUUID(),
      company: { name: 'Cabs', rate: null, phone: null },
      departureTime: instantOf(Date.now() + hour),
    };
    kiosk.pending.submit({
      type: 'ride.request',
      subjectId: randomUUID(),
      payload: { ...ride, passengerName: 'Zebulon Quixotic' },
    });
    submitGame(game, {
      ...playScripted(chooseBoard(game, 'classic'), 100)!,
      players: [{ readings: ['zcode991'], label: null }, { initials: 'A' }],
    });
    await hub.settle();
    const folders = [
      ...hub.stations.map(({ folder }) => folder),
      ...(hub.place.url ? [] : [hub.folder.path]),
    ];
    expect(folders.filter((folder) => details.test(bytesIn(folder)))).toEqual(folders);

    erase();
    await hub.settle();
    await expect
      .poll(() => folders.flatMap((folder) => bytesIn(folder).match(details) ?? []), {
        interval: 200,
      })
      .toEqual([]);
    expect(bytesIn(path.dirname(await backUp(hub)))).not.toMatch(details);
    const counts = { all: 1, registered: 1, headcount: 1, 'inside:main': 1 };
    for (const { live } of [desk, kiosk, dashboard]) expect(live.tallies).toMatchObject(counts);
    expect([desk.live.attention!.conflicts, game.live.leaderboards!.classic![0]!.names]).toEqual([
      [],
      [null, 'A'],
    ]);
    expect(desk.directory.find('lumn', { limit: 1 })).toMatchObject([{ name: 'Ada' }]);
  });

  test('is undone by no import, no desk that was offline, and no restore', async () => {
    const { hub, desk, id, erase } = await hall();
    const backup = await backUp(hub);
    desk.goOffline();
    await desk.attendees.update(id, { company: 'Xylograph Two' });
    desk.admit(id);
    erase();
    await expect.poll(() => namesAt(hub)).toEqual(['Ada']);
    expect((await hub.importFile(list)).skipped).toMatchObject([
      { reason: 'This attendee was erased.' },
    ]);
    await restoreBackup(backup, hub.folder, hub.place.url);
    expect(await namesAt(hub)).toEqual(['Ada']);
    desk.goOnline();
    await hub.settle();
    expect(JSON.stringify(await readEveryAttendee(hub.database.reader)).toLowerCase()).not.toMatch(
      details,
    );
    expect([await desk.names(), desk.live.attention!.refusals]).toEqual([['Ada'], []]);
  });

  test('comes back from a kiosk when the host is lost, and beats a desk’s older copy', async () => {
    const { hub, organiser, desk, kiosk, erase } = await hall();
    const backup = await backUp(hub);
    desk.goOffline();
    erase();
    await hub.settle(organiser, kiosk);
    const next = await loseHost(hub, backup, database);
    await reconnect(next, desk, kiosk);
    expect(JSON.stringify(await readEveryAttendee(next.database.reader)).toLowerCase()).not.toMatch(
      details,
    );
    expect(await desk.names()).toEqual(['Ada']);
  });

  test('takes a buyer off their tickets by address or else by name, in any case', async () => {
    const hub = await startTestHub(database);
    await hub.importFile(`Name,Email,Ticket code,Buyer,Buyer email
Émile Quill,eq@example.org,E,,
Ada,,A,ÉMILE QUILL,
Bo,,B,E. Quill,EQ@example.org
Cy,,C,Émile Quill,namesake@example.org`);
    const [buyer] = await hub.attendees();
    await hub.api('POST', `/attendees/${buyer!.id}/erase`);
    expect((await hub.attendees()).map((each) => each.buyer)).toEqual([null, null, 'Émile Quill']);
  });

  test('keeps out a walk-in whom a later file lists, and spares a namesake', async () => {
    const hub = await startTestHub(database);
    const namesakes = 'Name,Email\nMaria Garcia,\nMaria Garcia,\n';
    await hub.importFile(namesakes);
    await hub.api('POST', '/attendees', { name: 'Bo', email: 'bo@example.org' });
    const [first, second, bo] = await hub.attendees();
    for (const { id } of [first!, bo!]) await hub.api('POST', `/attendees/${id}/erase`);
    await hub.importFile(namesakes);
    await hub.importFile('Name,Email,Ticket code\nBo,bo@example.org,T-1\n');
    expect(await hub.attendees()).toMatchObject([{ id: second!.id }]);
  });
});

test('a badge that failed to print goes when its owner is erased', async () => {
  const hub = await startTestHub();
  await hub.importFile('Name\nAda\nBo\n');
  let titles: string[] = [];
  const printQueue = createPrintQueue({
    printer: { trouble: async () => null, print: () => Promise.reject(new Error('Out of paper.')) },
    saved: { all: () => [], save: () => undefined, remove: () => undefined },
    announce: ({ jobs }) => (titles = jobs.map(({ title }) => title)),
    log: () => undefined,
  });
  onTestFinished(printQueue.stop);
  const desk = await hub.addStation('registrar', 'North', { printQueue });
  desk.directory.everyone().forEach(desk.badges.print);
  expect(titles).toEqual(['Ada', 'Bo']);
  await hub.api('POST', `/attendees/${idOf(desk, 'Ada')}/erase`);
  await hub.settle();
  expect(titles).toEqual(['Bo']);
});
