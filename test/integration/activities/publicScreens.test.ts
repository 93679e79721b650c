import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { badgeFor } from '#shared/badges/badgeContent';
import { defaultSettings } from '#shared/settings/settings';
import { pressesOf } from '#shared/game/replay';
import { playScripted } from '#shared/game/scriptedPlayers';
import { day, minute } from '#shared/time/clock';
import { bestGameToday, chooseBoard, submitGame } from '#electron/station/game/gameService';
import { bytesIn } from '../../support/hostLoss';
import { operation } from '../../support/stations';
import { databases, startTestHub } from '../../support/testHub';

describe.each(databases)('a screen that stands in public, on %s', (database) => {
  test('a game token learns no more names from scores than from badges, and the rest follow in time', async () => {
    let now = Date.now();
    const hub = await startTestHub(database, { clock: () => now });
    const codes = Array.from({ length: 30 }, (_, at) => `T-${100 + at}`);
    await hub.importFile(
      `Name,Ticket code\n${codes.map((code) => `Guest ${code},${code}`).join('\n')}`,
    );
    const game = await hub.as('game');
    const played = playScripted({ kind: 'classic', seed: 1, day: '2026-05-04' }, 100);
    const operations = codes.map((code) =>
      operation('score.submit', randomUUID(), {
        ...played,
        players: [{ readings: [code], label: null }, null],
      }),
    );
    const named = ({ body }) => body.changes.filter((change) => change.body.names?.[0]).length;
    const answer = await game('POST', '/operations', { operations });
    expect([answer.body.refusals, answer.body.changes.length, named(answer)]).toEqual([[], 30, 20]);
    expect((await game('POST', '/players', { readings: ['T-129'] })).status).toBe(429);
    expect(named(await game('GET', '/changes'))).toBe(20);
    now += minute;
    await hub.api('POST', '/attendees', { name: 'Anyone' });
    await expect.poll(async () => named(await game('GET', '/changes'))).toBe(30);
  });

  test('nothing that a dashboard is sent scans as a ticket, and a badge with the id still does', async () => {
    const hub = await startTestHub(database);
    await hub.importFile('Name\nAda Quill\nBo Reed\n');
    const [dashboard, kiosk] = [await hub.as('dashboard'), await hub.addStation('self-service')];
    const sent =
      (await dashboard('GET', '/summary')).text +
      (await dashboard('GET', '/changes?format=2')).text;
    const ids = new Set(sent.match(/[\da-f-]{36}/g));
    expect([...ids].filter((id) => kiosk.scanner.holderOf([id]))).toEqual([]);
    expect(new Set((await dashboard('GET', '/summary')).body.recent.map(({ id }) => id)).size).toBe(
      2,
    );
    expect(
      kiosk.selfService.scan([badgeFor((await hub.attendees())[0]!, defaultSettings).code]),
    ).toMatchObject({
      kind: 'welcome',
    });
  });

  test('a kiosk token registers only a plain walk-in, and only while those are on', async () => {
    const hub = await startTestHub(database);
    const kiosk = await hub.as('self-service');
    const register = async (payload, at?: string) =>
      (
        await kiosk('POST', '/operations', {
          operations: [operation('attendee.create', randomUUID(), payload, at)],
        })
      ).body.refusals[0]?.problem.code;
    expect(await register({ name: 'Off' })).toBe('forbidden');
    await hub.api('PUT', '/settings/selfService', { walkIns: true });
    const whileOn = new Date().toISOString();
    for (const more of [
      { ticketType: 'VIP' },
      { ticketCode: 'T-1' },
      { status: 'valid' },
      { someoneElse: true },
    ]) {
      expect(await register({ name: 'Grand', ...more })).toBe('forbidden');
    }
    expect(await register({ name: 'Plain', company: 'Lumen' })).toBeUndefined();
    await hub.api('PUT', '/settings/selfService', { walkIns: false });
    expect(await register({ name: 'Was offline' }, whileOn)).toBeUndefined();
    expect((await hub.attendees()).map(({ name, status }) => [name, status])).toEqual([
      ['Plain', 'valid'],
      ['Was offline', 'pending'],
    ]);
  });

  test('a walk-in at a kiosk that has not heard that walk-ins are off is kept, for a desk to look at', async () => {
    const hub = await startTestHub(database);
    await hub.api('PUT', '/settings/selfService', { walkIns: true });
    const kiosk = await hub.addStation('self-service');
    kiosk.goOffline();
    await hub.api('PUT', '/settings/selfService', { walkIns: false });
    await sleep(200);
    expect(await kiosk.selfService.register({ name: 'Ada' })).toMatchObject({ kind: 'welcome' });
    kiosk.goOnline();
    await hub.settle();
    expect(await hub.attendees()).toMatchObject([
      { name: 'Ada', status: 'pending', checkIns: [{}] },
    ]);
  });

  test('no address stays on a kiosk’s disk, no ticket code on a game station’s, and nothing in an outbox', async () => {
    const hub = await startTestHub(database);
    await hub.importFile('Name,Ticket code\nAda,secretcode77\n');
    await hub.api('PUT', '/settings/selfService', { walkIns: true });
    const [kiosk, game] = [await hub.addStation('self-service'), await hub.addStation('game')];
    for (const station of [kiosk, game]) station.goOffline();
    await kiosk.selfService.register({ name: 'Bo', email: 'hushhush@example.org' });
    expect(await kiosk.selfService.register({ name: 'Bo', email: 'hushhush@example.org' })).toEqual(
      { kind: 'see-desk' },
    );
    submitGame(game, {
      ...playScripted(chooseBoard(game, 'classic'), 100)!,
      players: [{ readings: ['secretcode77'], label: null }, null],
    });
    const traces = () => [
      bytesIn(kiosk.folder).includes('hushhush'),
      bytesIn(game.folder).includes('secretcode77'),
    ];
    expect(traces()).toEqual([true, true]);
    for (const station of [kiosk, game]) station.goOnline();
    await hub.settle();
    expect(traces()).toEqual([false, false]);
    expect([kiosk, game].flatMap(({ store }) => store.db.all('SELECT id FROM outbox'))).toEqual([]);
    expect((await hub.attendees())[1]!.email).toBe('hushhush@example.org');
  });
});

test('another station can replay the day’s best game, and the next best once that is removed', async () => {
  let now = Date.now() - day;
  const hub = await startTestHub('SQLite', { clock: () => now });
  const clocks = { wall: () => now, steady: () => now };
  const [desk, game] = [
    await hub.addStation('organiser', 'Desk', { clocks }),
    await hub.addStation('game', 'Game', { clocks }),
  ];
  await hub.settle();
  function play(turnLength: number, initials: string) {
    const played = playScripted({ ...chooseBoard(desk, 'classic'), seed: 1 }, turnLength)!;
    return { ...played, ...submitGame(desk, { ...played, players: [{ initials }, null] }) };
  }
  play(20, 'OLD');
  await hub.settle();
  now += day;
  expect(bestGameToday(game, 'classic')).toBeNull();
  const [best, slow] = [play(100, 'AB'), play(400, 'CD')];
  expect(slow).toMatchObject({ rank: 3, gap: slow.time - best.time });
  await hub.settle();
  expect(pressesOf(bestGameToday(game, 'classic')!.replay!)).toEqual(best.presses);
  expect(bestGameToday(game, 'daily')).toBeNull();
  desk.pending.submit({ type: 'score.remove', subjectId: best.id, payload: {} });
  await hub.settle();
  expect(bestGameToday(game, 'classic')!.names).toEqual(['CD', null]);
});
