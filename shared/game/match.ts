import type { Direction } from './board';
import type { Display, PlayerId } from './interfaces';
import type { GameRecord, Press } from './gameRecord';
import { startMediator, type Colleagues, type GameSetup, type Input } from './mediator';
import { createTimeline } from './timeline';

/** One game, driven by whoever holds it: a screen's clock, a script, or the hub's replay. */
export interface Match {
  advanceTo(time: number): void;
  press(time: number, player: PlayerId, direction: Direction): void;
  /** The presses so far, with their times on the game's timeline. */
  readonly presses: readonly Press[];
  /** Null until every bot is caught. */
  winningTime(): number | null;
  end(): void;
}

/** For a match that people play. */
export interface LivePlay {
  controls: Input;
  /** Milliseconds since the match began. */
  now(): number;
  colleagues?: Colleagues;
}

export const noDisplay: Display = {
  drawBoard: () => undefined,
  movePlayer: () => undefined,
  moveBot: () => undefined,
  removeBot: () => undefined,
};

/** Forwards each call to the display, and to the listener if it has that method. */
export function withListener(display: Display, listener: Partial<Display>): Display {
  const both = [display, listener];
  return {
    drawBoard: (layout) => both.forEach((each) => each.drawBoard?.(layout)),
    movePlayer: (player, to) => both.forEach((each) => each.movePlayer?.(player, to)),
    moveBot: (bot, to) => both.forEach((each) => each.moveBot?.(bot, to)),
    removeBot: (bot, by) => both.forEach((each) => each.removeBot?.(bot, by)),
  };
}

export function startMatch(board: GameSetup['board'], display: Display, live?: LivePlay): Match {
  const timeline = createTimeline();
  const presses: Press[] = [];
  let onPress: ((player: PlayerId, direction: Direction) => void) | undefined;
  let winningTime: number | null = null;

  const end = startMediator(
    {
      board,
      timeline,
      display,
      input(press) {
        onPress = press;
        const unhookControls = live?.controls((player, direction) =>
          match.press(live.now(), player, direction),
        );
        return () => {
          onPress = undefined;
          unhookControls?.();
        };
      },
      onWin: (time) => (winningTime = time),
    },
    live?.colleagues,
  );

  const match: Match = {
    presses,
    end,
    advanceTo: (time) => timeline.advanceTo(Math.floor(time)),
    press(time, player, direction) {
      timeline.advanceTo(Math.floor(time));
      if (!onPress) return;
      presses.push([timeline.now(), player, direction]);
      onPress(player, direction);
    },
    winningTime: () => winningTime,
  };
  return match;
}

/** Whether these presses, on this board, catch the last bot at exactly this time. */
export function replaysTo({ board, presses, time }: Omit<GameRecord, 'players'>): boolean {
  const match = startMatch(board, noDisplay);
  for (const press of presses) match.press(...press);
  match.advanceTo(time);
  match.end();
  return match.winningTime() === time;
}
