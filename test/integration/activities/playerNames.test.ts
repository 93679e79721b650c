import { describe, expect, test } from 'vitest';
import { playScripted } from '#shared/game/scriptedPlayers';
import { minute } from '#shared/time/clock';
import { badgeLookupLimit } from '#electron/hub/game/playerName';
import { readAll } from '#electron/hub/storage/recordReads';
import { identifyPlayer, submitGame } from '#electron/station/game/gameService';
import { importAt, openHall, servedBy } from '../../support/hall';
import { backUp, idOf, loseHost, reconnect } from '../../support/hostLoss';
import { databases, startTestHub } from '../../support/testHub';

const played = playScripted({ kind: 'classic', seed: 1, day: '2026-05-04' }, 100)!;
const playWith = (station, badge: string) =>
  submitGame(station, { ...played, players: [{ readings: [badge], label: null }, null] });
const playersAt = (station) =>
  station.store.replica
    .all('score')
    .map(({ names }) => names[0])
    .filter(Boolean);

async function useUpLookups(game) {
  for (let count = 0; count < badgeLookupLimit.attempts; count++)
    expect(await identifyPlayer(game, ['NOBODY'])).toBe('unknown');
}

describe.each(databases)('a player whom the hub cannot name yet, on %s', (database) => {
  test('is named when their registration arrives, and no screen learns the badge', async () => {
    const hub = await startTestHub(database);
    const [desk, game, wall] = [
      await hub.addStation('registrar'),
      await hub.addStation('game'),
      await hub.addStation('dashboard'),
    ];
    desk.goOffline();
    const { id } = await desk.attendees.post({ name: 'Ada Quill' });
    playWith(game, id);
    await expect.poll(() => wall.store.replica.all('score')).toHaveLength(1);
    expect(JSON.stringify(wall.store.replica.all('score'))).not.toContain(id);

    desk.goOnline();
    await expect.poll(() => playersAt(wall)).toEqual(['Ada Q.']);
    expect(wall.store.replica.all('score')[0]).not.toHaveProperty('badges');
  });

  test('is named by a restored hub, which gets the score from the game alone', async () => {
    const now = Date.now();
    const hub = await startTestHub(database, { clock: () => now });
    await hub.importFile('Name,Ticket code\nAda Quill,T-100\n');
    const game = await hub.addStation('game');
    const backup = await backUp(hub);
    await useUpLookups(game);
    playWith(game, 'T-100');
    await hub.settle();
    expect(playersAt(game)).toEqual([]);

    await reconnect(await loseHost(hub, backup, database), game);
    await expect.poll(() => playersAt(game)).toEqual(['Ada Q.']);
  });
});

test('a stand-in that lacks a player leaves the name to the hub', async () => {
  const hall = await openHall();
  const north = await hall.join('North', 'standby');
  const game = await hall.join('Game', 'game');
  hall.lan.split(['North']);
  await importAt(hall.script.http, 'Name,Ticket code\nEve Late,E-500\n');
  await hall.home.switchOff();
  hall.lan.split();
  await servedBy('North', north, game);
  playWith(game, 'E-500');
  await expect.poll(() => north.store.replica.all('score')).toHaveLength(1);
  expect(playersAt(north)).toEqual([]);

  await hall.home.switchOn();
  await expect.poll(() => playersAt(game)).toEqual(['Eve L.']);
});

test('a badge that nobody has costs its station one look-up, however long it waits', async () => {
  let now = Date.now();
  const hub = await startTestHub('SQLite', { clock: () => now });
  await hub.importFile('Name,Ticket code\nAda Quill,T-100\n');
  const game = await hub.addStation('game');
  await useUpLookups(game);
  for (let count = 1; count < badgeLookupLimit.attempts; count++) playWith(game, `NOBODY-${count}`);
  playWith(game, 'T-100');
  await hub.settle();
  now += minute;
  await hub.api('POST', '/attendees', { name: 'Anyone' });
  await expect.poll(() => playersAt(game)).toEqual(['Ada Q.']);
  expect(await identifyPlayer(game, ['T-100'])).toBe('later');

  now += minute;
  await hub.importFile('Name,Ticket code\nAda Quill,T-100\nBo Reed,NOBODY-1\n');
  await expect.poll(() => playersAt(game).sort()).toEqual(['Ada Q.', 'Bo R.']);
  await useUpLookups(game);
});

test('a waiting badge goes when its holder is erased, or its score removed', async () => {
  const now = Date.now();
  const hub = await startTestHub('SQLite', { clock: () => now });
  await hub.importFile('Name,Ticket code\nAda Quill,T-100\nBo Reed,T-200\n');
  const [game, organiser] = [await hub.addStation('game'), await hub.addStation('organiser')];
  const ada = idOf(organiser, 'T-100');
  await useUpLookups(game);
  const [, , stranger, bo] = ['T-100', ada, 'NOBODY', 'T-200'].map((code) => playWith(game, code));
  await hub.settle();

  await hub.api('POST', `/attendees/${ada}/erase`);
  organiser.pending.submit({ type: 'score.remove', subjectId: stranger!.id, payload: {} });
  await hub.settle();
  const scores = await readAll(hub.database.reader, 'score');
  expect(scores.filter(({ badges }) => badges).map(({ id }) => id)).toEqual([bo!.id]);
});
