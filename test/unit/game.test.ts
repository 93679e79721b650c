import { expect, test } from 'vitest';
import { createContractRegistry } from '#shared/contracts/contractRegistry';
import { directions, neighboursOf, stepsFrom } from '#shared/game/board';
import { createComputerPartner } from '#shared/game/computerPartner';
import { createGameLogic } from '#shared/game/gameLogic';
import { withListener, noDisplay, replaysTo, startMatch } from '#shared/game/match';
import { colleagues, startMediator } from '#shared/game/mediator';
import { withMediatorContracts } from '#shared/game/mediatorContracts';
import { pressesOf, replayOf, replaySchema } from '#shared/game/replay';
import { createScriptedPlayers, playScripted } from '#shared/game/scriptedPlayers';
import { createTimeline } from '#shared/game/timeline';
import { seededRandom } from '#shared/random/seededRandom';

const day = '2026-05-04';
const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed);

function logicOf(kind, seed = 1) {
  const told: unknown[] = [];
  const mediator = {
    onBotCaught: (...who) => told.push(who),
    onBotStartled: () => undefined,
    onAllCaught: () => told.push('all'),
  };
  return { logic: createGameLogic(mediator, kind, seededRandom(seed)), told };
}

test('a colleague that is handed more or less than its interface of the mediator refuses it', () => {
  const checked = withMediatorContracts(createContractRegistry(), colleagues);
  const method = () => undefined;
  expect(() => checked.createPlayer({ onPlayerMoved: method, onBotMoved: method })).toThrow(
    '"mediatorForPlayer"',
  );
  expect(() => checked.createBot({ onBotMoved: method })).toThrow('"mediatorForBot"');
  expect(() => checked.createGameLogic({})).toThrow('"mediatorForLogic"');
  expect(() =>
    startMatch({ kind: 'daily', seed: 1 }, noDisplay, {
      colleagues: checked,
      controls: () => method,
      now: () => 0,
    }),
  ).not.toThrow();
});

test('the classic board is a full grid of 6 by 7 in the unit square, with five bots', () => {
  const { nodes, bots } = logicOf('classic').logic.layout;
  expect([
    nodes.length,
    new Set(nodes.map(({ y }) => y)).size,
    nodes.flatMap(neighboursOf).length / 2,
    new Set(bots).size,
  ]).toEqual([42, 6, 71, 5]);
  expect(nodes.filter(({ x, y }) => x <= 0 || x >= 1 || y <= 0 || y >= 1)).toEqual([]);
});

test('a press moves one node, and where there is no path nothing happens', () => {
  const visited: number[] = [];
  const match = startMatch(
    { kind: 'classic', seed: 1 },
    withListener(noDisplay, { movePlayer: (_player, { id }) => visited.push(id) }),
  );
  for (const direction of directions) match.press(0, 0, direction);
  expect(visited).toEqual([28, 35, 36]);
});

test('a bot steps to a neighbour every 0.7 to 1.1 seconds', () => {
  const timeline = createTimeline();
  let last;
  const pauses: number[] = [];
  const display = withListener(noDisplay, {
    drawBoard: ({ bots }) => (last = bots.map((node) => ({ node, at: 0 }))),
    moveBot(bot, node) {
      expect(neighboursOf(last[bot].node)).toContain(node);
      pauses.push(timeline.now() - last[bot].at);
      last[bot] = { node, at: timeline.now() };
    },
  });
  startMediator({
    board: { kind: 'classic', seed: 3 },
    timeline,
    display,
    input: () => () => undefined,
    onWin: () => undefined,
  });
  timeline.advanceTo(30_000);
  expect(pauses.length).toBeGreaterThan(50);
  expect(pauses.filter((pause) => pause < 700 || pause > 1_100)).toEqual([]);
});

test.each(['player', 'bot'])(
  'a bot and a player cannot pass on a path when the %s moves first',
  (first) => {
    const { logic, told } = logicOf('classic');
    const here = logic.layout.players[0];
    const there = here.paths.right!;
    logic.botMoved(0, there);
    const moves = [() => logic.playerMoved(0, there), () => logic.botMoved(0, here)];
    moves[first === 'player' ? 0 : 1]!();
    expect(told).toEqual([[0, 0]]);
  },
);

test.each(['won', 'given up'])(
  'when a game is %s, the mediator unhooks its input and every timer',
  (ending) => {
    const [timeline, players] = [createTimeline(), createScriptedPlayers('classic')];
    let press;
    let wins = 0;
    const input = (hook) => ((press = hook), () => (press = undefined));
    const end = startMediator({
      board: { kind: 'classic', seed: 5 },
      timeline,
      display: players,
      input,
      onWin: () => wins++,
    });
    expect(timeline.pendingCount()).toBe(5);
    if (ending === 'won') while (press) press(0, players.nextMove(0));
    else end();
    expect([press, timeline.pendingCount(), wins]).toEqual([
      undefined,
      0,
      ending === 'won' ? 1 : 0,
    ]);
  },
);

test('every daily board has paths removed, is connected, and has no dead end', () => {
  for (const seed of seeds(300)) {
    const { nodes } = logicOf('daily', seed).logic.layout;
    expect(stepsFrom(nodes[0]!).size).toBe(42);
    expect(nodes.flatMap(neighboursOf).length / 2).toBeLessThan(60);
    expect(Math.min(...nodes.map((node) => neighboursOf(node).length))).toBe(2);
  }
});

test('two scripted players at a human pace win every daily board, and a replay gives their time', () => {
  for (const seed of seeds(300)) {
    const game = playScripted({ kind: 'daily', seed, day }, 150);
    expect(game, `seed ${seed}`).not.toBeNull();
    expect([replaysTo(game!), replaysTo({ ...game!, time: game!.time + 1 })]).toEqual([
      true,
      false,
    ]);
  }
});

test('however fast one player chases, a daily bot is caught only with the other beside its way out', () => {
  const distances = new Set<number>();
  for (const seed of seeds(30)) {
    const chaser = createScriptedPlayers('classic');
    let fromPartner, chaserAt;
    const watcher = {
      drawBoard: ({ players }) => (fromPartner = stepsFrom(players[1])),
      movePlayer: (_player, node) => (chaserAt = node),
      removeBot: () => distances.add(fromPartner.get(chaserAt)),
    };
    const match = startMatch({ kind: 'daily', seed }, withListener(chaser, watcher));
    for (let time = 0; time < 10_000; time += 50) match.press(time, 0, chaser.nextMove(0) ?? 'up');
  }
  expect(distances).toEqual(new Set([2]));
});

test('a packed replay gives back every press, also presses that are out of order', () => {
  const games = seeds(20).map((seed) => playScripted({ kind: 'daily', seed, day }, 150 + seed)!);
  for (const game of [...games, { ...games[0]!, presses: games[0]!.presses.toReversed() }])
    expect(pressesOf(replaySchema.parse(replayOf(game)))).toEqual(game.presses);
});

test.each(['classic', 'daily'] as const)(
  'on a %s board, the computer takes the free side, helps to win, and notices a second person',
  (kind) => {
    for (const seed of seeds(20)) {
      const [side, told] = [seed % 2, [] as unknown[]];
      const partner = createComputerPartner(kind, {
        onSideTaken: (taken) => told.push(taken),
        onSecondPerson: () => told.push('second person'),
      });
      const person = createScriptedPlayers(kind);
      let press;
      let time = 0;
      const match = startMatch({ kind, seed }, withListener(person, partner.watcher), {
        controls: partner.join((onPress) => ((press = onPress), () => undefined)),
        now: () => time,
      });
      partner.advanceTo((time = 1_000));
      expect(match.presses).toEqual([]);
      press(side, 'down');
      press(1 - side, 'up');
      expect([told, match.presses.length]).toEqual([[1 - side, 'second person'], 1]);

      for (; match.winningTime() === null && time < 300_000; time += 250) {
        match.advanceTo(time);
        partner.advanceTo(time);
        const direction = person.nextMove(side);
        if (direction) press(side, direction);
      }
      expect(match.winningTime(), `seed ${seed}`).not.toBeNull();
      expect(match.presses.some(([, player]) => player !== side)).toBe(true);
    }
  },
);
