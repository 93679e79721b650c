import { seededRandom } from '../random/seededRandom';
import type { Direction } from './board';
import { createBot } from './bot';
import type {
  Display,
  MediatorForBot,
  MediatorForLogic,
  MediatorForPlayer,
  PlayerId,
} from './interfaces';
import { createGameLogic } from './gameLogic';
import type { BoardChoice } from './gameRecord';
import { createPlayer } from './player';
import type { Timeline } from './timeline';

/** Subscribes to key presses, and returns the function that unsubscribes. */
export type Input = (press: (player: PlayerId, direction: Direction) => void) => () => void;

export interface Colleagues {
  createGameLogic: typeof createGameLogic;
  createPlayer: typeof createPlayer;
  createBot: typeof createBot;
}

export const colleagues: Colleagues = { createGameLogic, createPlayer, createBot };

export interface GameSetup {
  board: Pick<BoardChoice, 'kind' | 'seed'>;
  timeline: Timeline;
  input: Input;
  display: Display;
  onWin(time: number): void;
}

/** Starts a game and relays messages between its parts. The rules are in `gameLogic`. Returns a stop function. */
export function startMediator(
  { board, timeline, input, display, onWin }: GameSetup,
  make = colleagues,
): () => void {
  const mediatorForPlayer: MediatorForPlayer = {
    onPlayerMoved(player, to) {
      display.movePlayer(player, to);
      gameLogic.playerMoved(player, to);
    },
  };

  const mediatorForBot: MediatorForBot = {
    onBotMoved(bot, to) {
      display.moveBot(bot, to);
      gameLogic.botMoved(bot, to);
    },
    isDangerous: (node) => gameLogic.isDangerous(node),
  };

  const mediatorForLogic: MediatorForLogic = {
    onBotCaught(bot, by) {
      bots[bot]?.stop();
      display.removeBot(bot, by);
    },
    onBotStartled: (bot) => bots[bot]?.dodge(),
    onAllCaught() {
      end();
      onWin(timeline.now());
    },
  };

  const random = seededRandom(board.seed);
  const gameLogic = make.createGameLogic(mediatorForLogic, board.kind, random);
  const { layout } = gameLogic;
  display.drawBoard(layout);
  const players = layout.players.map((node, id) =>
    make.createPlayer(mediatorForPlayer, id as PlayerId, node),
  );
  const bots = layout.bots.map((node, id) =>
    make.createBot(mediatorForBot, id, node, { timeline, random }),
  );
  let unhookInput: (() => void) | undefined = input((player, direction) =>
    players[player]?.move(direction),
  );

  function end(): void {
    unhookInput?.();
    unhookInput = undefined;
    for (const bot of bots) bot.stop();
  }
  return end;
}
