import { directions, neighboursOf, stepsFrom, type BoardNode, type Direction } from './board';
import type { Display, PlayerId } from './interfaces';
import { maxGameMs, type BoardChoice, type BoardKind, type GameRecord } from './gameRecord';
import { startMatch } from './match';

/** Two computer players for the attract screen and for practice. They follow the game through the `Display` interface. */
export interface ScriptedPlayers extends Display {
  /** Undefined if the player should stay where it is. */
  nextMove(player: PlayerId): Direction | undefined;
}

const unreachable = 1_000;

function towards(
  from: BoardNode,
  goal: BoardNode,
  closed: BoardNode[] = [],
): Direction | undefined {
  const steps = stepsFrom(goal, closed);
  const here = steps.get(from) ?? unreachable;
  return directions.find((direction) => {
    const next = from.paths[direction];
    return next && (steps.get(next) ?? unreachable) < here;
  });
}

/**
 * A way to corner a bot: one player approaches through `door`, while the other guards its other exits from
 * `post`.
 */
interface Trap {
  bot: BoardNode;
  door: BoardNode;
  post: BoardNode;
}

function trapsFor(bot: BoardNode): Trap[] {
  const exits = neighboursOf(bot);
  const posts = new Set(exits.flatMap(neighboursOf).filter((node) => node !== bot));
  return exits.flatMap((door) =>
    [...posts]
      .filter((post) => exits.every((exit) => exit === door || neighboursOf(post).includes(exit)))
      .map((post) => ({ bot, door, post })),
  );
}

export function createScriptedPlayers(kind: BoardKind): ScriptedPlayers {
  let players: BoardNode[] = [];
  let bots = new Map<number, BoardNode>();

  function nearestBot(from: BoardNode): BoardNode | undefined {
    const steps = stepsFrom(from);
    return [...bots.values()].sort((a, b) => (steps.get(a) ?? 0) - (steps.get(b) ?? 0))[0];
  }

  /** The trap that can be set soonest without startling its bot, and who is to guard it. */
  function bestTrap(): (Trap & { guard: number }) | undefined {
    const plans = [...bots.values()].flatMap(trapsFor).flatMap((trap) => {
      const closed = [trap.bot, ...neighboursOf(trap.bot)];
      const [toPost, toDoor] = [stepsFrom(trap.post, closed), stepsFrom(trap.door, closed)];
      return [0, 1].map((guard) => {
        const lengths = players.map(
          (node, id) => (id === guard ? toPost : toDoor).get(node) ?? unreachable,
        );
        return { ...trap, guard, cost: lengths.reduce((sum, length) => sum + length) };
      });
    });
    return plans.filter(({ cost }) => cost < unreachable).sort((a, b) => a.cost - b.cost)[0];
  }

  return {
    drawBoard(layout) {
      players = [...layout.players];
      bots = new Map(layout.bots.entries());
    },
    movePlayer: (player, to) => void (players[player] = to),
    moveBot: (bot, to) => void bots.set(bot, to),
    removeBot: (bot) => void bots.delete(bot),

    nextMove(player) {
      const here = players[player];
      const prey = here && nearestBot(here);
      if (!here || !prey) return undefined;
      const trap = kind === 'daily' && !neighboursOf(here).includes(prey) ? bestTrap() : undefined;
      if (!trap) return towards(here, prey);

      const closed = [trap.bot, ...neighboursOf(trap.bot)];
      if (trap.guard === player) return towards(here, trap.post, closed);
      const isGuarded = players[trap.guard] === trap.post;
      return isGuarded || !neighboursOf(here).includes(trap.door)
        ? towards(here, trap.door, closed)
        : undefined;
    },
  };
}

/** Plays a whole game, with one move every `turnLength` milliseconds. Null if it is not won in time. */
export function playScripted(
  board: BoardChoice,
  turnLength: number,
): Omit<GameRecord, 'players'> | null {
  const players = createScriptedPlayers(board.kind);
  const match = startMatch(board, players);
  for (let turn = 1; match.winningTime() === null && turn * turnLength <= maxGameMs; turn++) {
    const player = turn % 2 ? 0 : 1;
    match.advanceTo(turn * turnLength);
    const direction = players.nextMove(player);
    if (direction) match.press(turn * turnLength, player, direction);
  }
  match.end();
  const time = match.winningTime();
  return time === null ? null : { board, time, presses: [...match.presses] };
}
