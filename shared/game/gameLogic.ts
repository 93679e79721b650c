import { shuffled, type Random } from '../random/seededRandom';
import { columns, fullGrid, maze, neighboursOf, stepsFrom, type BoardNode } from './board';
import type { Layout, MediatorForLogic, PlayerId } from './interfaces';
import type { BoardKind } from './gameRecord';

const variants = {
  classic: { bots: 5, botsFlee: false, board: fullGrid },
  daily: { bots: 4, botsFlee: true, board: (random: Random) => maze(random, 18) },
};

export interface GameLogic {
  layout: Layout;
  playerMoved(player: PlayerId, to: BoardNode): void;
  botMoved(bot: number, to: BoardNode): void;
  isDangerous(node: BoardNode): boolean;
}

function layOut(kind: BoardKind, random: Random): Layout {
  const nodes = variants[kind].board(random);
  // The bottom corners, each on the side of the player's keys.
  const players = [nodes.at(-columns), nodes.at(-1)] as Layout['players'];
  const distances = players.map((start) => stepsFrom(start));
  const farEnough = nodes.filter((node) => distances.every((steps) => (steps.get(node) ?? 0) > 2));
  return { nodes, players, bots: shuffled(farEnough, random).slice(0, variants[kind].bots) };
}

/**
 * The game's rules. Moves are sequential, so a bot and a player cannot swap places: whichever moves first
 * lands on the other.
 */
export function createGameLogic(
  mediator: MediatorForLogic,
  kind: BoardKind,
  random: Random,
): GameLogic {
  const layout = layOut(kind, random);
  const players = [...layout.players];
  const bots = new Map(layout.bots.entries());

  function findCatches(): void {
    for (const [bot, node] of bots) {
      const catcher = players.indexOf(node);
      if (catcher === -1) continue;
      bots.delete(bot);
      mediator.onBotCaught(bot, catcher as PlayerId);
      if (bots.size === 0) mediator.onAllCaught();
    }
  }

  const isDangerous = (node: BoardNode): boolean =>
    variants[kind].botsFlee &&
    players.some((player) => player === node || neighboursOf(player).includes(node));

  return {
    layout,
    isDangerous,

    playerMoved(player, to) {
      players[player] = to;
      findCatches();
      for (const [bot, node] of bots) if (isDangerous(node)) mediator.onBotStartled(bot);
    },

    botMoved(bot, to) {
      bots.set(bot, to);
      findCatches();
    },
  };
}
