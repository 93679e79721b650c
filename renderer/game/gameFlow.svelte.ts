import type { Display } from '#shared/game/interfaces';
import type { BoardChoice, BoardKind, Entrant } from '#shared/game/gameRecord';
import { withListener, startMatch } from '#shared/game/match';
import { call } from '../ui/bridge';
import type { Foyer } from '../ui/context';
import { t } from '../ui/messages';
import { play, type Sound } from '../ui/sounds';
import { startLiveGame, type Ending, type LiveGame } from './liveGame';
import { startSelfPlayingGame } from './selfPlayingGame';

export type Phase =
  | { name: 'attract' }
  | { name: 'countdown'; count: number }
  | { name: 'playing' }
  | {
      name: 'result';
      won: { time: number; id: string; rank: number; of: number } | null;
      since: number;
    };

const countdownBeat = 700;

/** From the attract screen, through a game, to its result and back. */
export class GameFlow {
  phase = $state.raw<Phase>({ name: 'attract' });
  kind = $state<BoardKind>('classic');
  players = $state<[Entrant, Entrant]>([null, null]);
  time = $state(0);
  botsLeft = $state(0);

  #display?: Display;
  #game?: LiveGame;
  /** Stops the demo game, the countdown or the live game. */
  #stop: () => void = () => undefined;

  constructor(private readonly foyer: Pick<Foyer, 'live' | 'toasts'>) {}

  /** Starts drawing on a display. Returns a function that stops. */
  attach(display: Display): () => void {
    this.#display = display;
    this.attract();
    return () => {
      this.#stop();
      this.#display = undefined;
    };
  }

  attract(kind = this.kind): void {
    this.#stop();
    Object.assign(this, { kind, phase: { name: 'attract' } });
    if (this.#display) this.#stop = startSelfPlayingGame(kind, this.#display);
  }

  /** Forgets the players, and returns to the attract screen. */
  reset(): void {
    this.players = [null, null];
    this.attract();
  }

  async start(): Promise<void> {
    const from = this.phase;
    if (from.name === 'countdown' || from.name === 'playing') return;
    const board = await this.foyer.toasts.attempt(call('game.board', this.kind));
    if (!board || !this.#display || this.phase !== from) return;
    this.#stop();
    const display = this.#withBotCounter(this.#display);
    // The board is shown during the countdown, so that the players can make a plan.
    startMatch(board, display).end();
    this.time = 0;
    this.#countDown(3, () => this.#play(board, display));
  }

  /** During a game, discards the moves that a scan's keys made. Otherwise the scanned badge names a player. */
  async onScan(readings: string[], startedAt: number): Promise<void> {
    if (this.phase.name === 'playing') return this.#game?.discardPressesSince(startedAt);
    if (this.phase.name === 'result') this.reset();
    if (
      this.players.some(
        (entrant) => entrant && 'readings' in entrant && entrant.readings[0] === readings[0],
      )
    )
      return;
    const answer = await call('game.identify', readings).catch(() => 'later' as const);
    if (answer === 'unknown') return this.foyer.toasts.fail(t('game.badgeUnknown'));
    this.players[this.players[0] ? 1 : 0] = {
      readings,
      label: answer === 'later' ? null : answer.name,
    };
    this.#sound('welcome');
  }

  #sound(name: Sound): void {
    if (this.foyer.live.preferences.sound) play(name);
  }

  #withBotCounter(display: Display): Display {
    let fewest = Infinity;
    return withListener(display, {
      drawBoard: ({ bots }) => (this.botsLeft = bots.length),
      removeBot: () => {
        // A scan makes the game replay from the start. Catches that were already heard stay silent.
        if (--this.botsLeft < fewest) this.#sound('catch');
        fewest = Math.min(fewest, this.botsLeft);
      },
    });
  }

  #countDown(count: number, then: () => void): void {
    this.#sound(count > 0 ? 'tick' : 'go');
    if (count === 0) return then();
    this.phase = { name: 'countdown', count };
    const timer = setTimeout(() => this.#countDown(count - 1, then), countdownBeat);
    this.#stop = () => clearTimeout(timer);
  }

  #play(board: BoardChoice, display: Display): void {
    this.phase = { name: 'playing' };
    this.#game = startLiveGame(board, display, {
      onTime: (time) => (this.time = time),
      onEnd: (ending) => void this.#finish(board, ending),
    });
    this.#stop = this.#game.stop;
  }

  async #finish(board: BoardChoice, ending: Ending): Promise<void> {
    this.#game = undefined;
    if (ending.kind === 'abandoned') return this.reset();
    if (ending.kind === 'time-up')
      return void (this.phase = { name: 'result', won: null, since: performance.now() });
    const { time, presses } = ending;
    const place = await this.foyer.toasts.attempt(
      call('game.submit', { board, time, presses, players: this.players }),
    );
    if (!place) return this.attract();
    this.#sound('win');
    this.phase = { name: 'result', won: { time, ...place }, since: performance.now() };
  }
}
