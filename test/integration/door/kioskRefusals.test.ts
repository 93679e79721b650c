import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { restoreBackup } from '#electron/hub/backups/restoreBackup';
import { readAll } from '#electron/hub/storage/recordReads';
import { backUp } from '../../support/hostLoss';
import { databases, startTestHub } from '../../support/testHub';

/** A walk-in registers while the kiosk is offline, and a ticket with the same code is imported meanwhile. */
async function refusedWalkIn(database = 'SQLite', { hasLeft = false } = {}) {
  const hub = await startTestHub(database);
  await hub.api('PUT', '/settings/selfService', { walkIns: true });
  const [organiser, registrar, kiosk] = [
    await hub.addStation('organiser'),
    await hub.addStation('registrar'),
    await hub.addStation('self-service', 'North door'),
  ];
  kiosk.goOffline();
  await kiosk.selfService.register({ name: 'Wanda Walkin', email: 'wanda@example.org' });
  const [{ id, ticketCode }] = kiosk.everyone();
  await hub.importFile(`Name,Ticket code\nAda,${ticketCode}\n`);
  const backup = await backUp(hub);
  if (hasLeft) kiosk.selfService.leave();
  kiosk.goOnline();
  await hub.settle();
  return {
    hub,
    organiser,
    registrar,
    kiosk,
    id,
    backup,
    kept: () => readAll(hub.database.reader, 'refusal'),
  };
}

describe.each(databases)('on %s', (database) => {
  test('a kiosk’s refused walk-in is told, and the organiser fixes it from the desk', async () => {
    const { hub, organiser, registrar, kiosk, id, kept } = await refusedWalkIn(database);
    expect(kiosk.live).toMatchObject({ ownRefusal: { subjectId: id }, refusedCount: 1 });
    expect(organiser.live.attention).toMatchObject({
      refusals: [
        {
          name: 'Wanda Walkin',
          from: { stationName: 'North door' },
          details: { email: 'wanda@example.org' },
        },
      ],
      conflicts: [],
    });
    expect([registrar, kiosk].flatMap(({ store }) => store.replica.all('refusal'))).toEqual([]);

    organiser.attention.resend(id, { ticketCode: 'NEW-1' });
    await hub.settle();
    expect(kiosk.directory.get(id)).toMatchObject({
      name: 'Wanda Walkin',
      ticketCode: 'NEW-1',
      checkIns: [{ stationName: 'North door' }],
    });
    expect([kiosk.live.refusedCount, organiser.live.attention!.refusals]).toEqual([0, []]);
    expect(await kept()).toMatchObject([{ open: null }]);
  });
});

test('the next visitor is not told, and a fix at the kiosk clears the organiser’s entry', async () => {
  const { hub, organiser, kiosk, id } = await refusedWalkIn('SQLite', { hasLeft: true });
  expect([kiosk.live.ownRefusal, organiser.live.attention!.refusals.length]).toEqual([
    undefined,
    1,
  ]);
  kiosk.attention.resend(id, { ticketCode: 'W00000000001' });
  await hub.settle();
  expect(organiser.live.attention!.refusals).toEqual([]);
});

test('a refusal outlasts a restore, and goes with an erasure', async () => {
  const { hub, organiser, kiosk, id, backup, kept } = await refusedWalkIn();
  await restoreBackup(backup, hub.folder, hub.place.url);
  await expect.poll(kept).toMatchObject([{ open: { name: 'Wanda Walkin' } }]);
  await hub.settle();
  organiser.pending.submit({ type: 'attendee.erase', subjectId: id, payload: {} });
  await hub.settle();
  expect(
    JSON.stringify([await kept(), organiser.live.attention, kiosk.store.outbox.refused()]),
  ).not.toMatch(/wanda/i);
});

test('a game station’s refused time reaches its players and the organiser, who discards it for both', async () => {
  const hub = await startTestHub();
  const [organiser, game] = [await hub.addStation('organiser'), await hub.addStation('game')];
  const subjectId = randomUUID();
  const board = { kind: 'classic', seed: 1, day: '2026-05-04' };
  game.pending.submit({
    type: 'score.submit',
    subjectId,
    payload: { board, presses: [], time: 5, players: [{ initials: 'ab' }, null] },
  });
  await hub.settle();
  expect([game.live.ownRefusal, organiser.live.attention!.refusals]).toMatchObject([
    { subjectId },
    [{ name: 'AB', types: ['score.submit'] }],
  ]);
  organiser.attention.discard(subjectId);
  await hub.settle();
  expect([game.live.refusedCount, organiser.live.attention!.refusals]).toEqual([0, []]);
});
