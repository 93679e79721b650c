import { describe, expect, test } from 'vitest';
import { chooseBoard, identifyPlayer, submitGame } from '#electron/station/game/gameService';
import { playScripted } from '#shared/game/scriptedPlayers';
import { databases, startTestHub } from '../../support/testHub';

describe.each(databases)('scores, on %s', (database) => {
  test('the hub rejects a time that the presses do not give, and a daily board of one’s own', async () => {
    const hub = await startTestHub(database);
    const station = await hub.addStation('game');
    const board = chooseBoard(station, 'daily');
    const game = { ...playScripted(board, 100)!, players: [null, null] };
    submitGame(station, { ...game, time: game.time - 1 });
    submitGame(station, { ...game, presses: [] });
    submitGame(station, { ...game, ...playScripted({ ...board, seed: 1 }, 100) });
    await hub.settle();
    expect(station.live.attention!.refusals.map(({ problem }) => problem.field)).toEqual([
      'time',
      'time',
      'board',
    ]);
    expect(station.live.leaderboards).toEqual({});
  });

  test('a game played offline reaches every leaderboard with short names, until it is removed', async () => {
    const hub = await startTestHub(database);
    await hub.importFile('Name,Ticket code\nAda Quillfeather,T-100\n');
    const [station, organiser] = [await hub.addStation('game'), await hub.addStation('organiser')];
    expect([
      await identifyPlayer(station, ['T-100']),
      await identifyPlayer(station, ['T-999']),
    ]).toEqual([{ name: 'Ada Q.' }, 'unknown']);
    expect(chooseBoard(station, 'daily')).toEqual(chooseBoard(organiser, 'daily'));

    station.goOffline();
    expect(await identifyPlayer(station, ['T-100'])).toBe('later');
    const board = chooseBoard(station, 'classic');
    const slow = submitGame(station, { ...playScripted(board, 900)!, players: [null, null] });
    const fast = submitGame(station, {
      ...playScripted(board, 20)!,
      players: [{ readings: ['T-100'], label: 'Forged' }, { initials: 'bo' }],
    });
    expect([slow, fast]).toMatchObject([
      { rank: 1, of: 1 },
      { rank: 1, of: 2 },
    ]);
    station.goOnline();
    await hub.settle();
    expect(organiser.live.leaderboards!.classic!.map(({ names }) => names)).toEqual([
      ['Ada Q.', 'BO'],
      [null, null],
    ]);

    organiser.pending.submit({ type: 'score.remove', subjectId: fast.id, payload: {} });
    await hub.settle();
    expect(station.live.leaderboards!.classic).toMatchObject([{ id: slow.id }]);
  });
});
