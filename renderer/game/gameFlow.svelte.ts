import { createComputerPartner } from '#shared/game/computerPartner';
import type { Display, PlayerId } from '#shared/game/interfaces';
import type { BoardChoice, BoardKind, Entrant } from '#shared/game/gameRecord';
import { withListener, startMatch } from '#shared/game/match';
import type { Score, Standing } from '#shared/game/score';
import type { Language } from '#shared/messages/languages';
import { call } from '../ui/bridge';
import type { Foyer } from '../ui/context';
import { pageLanguage } from '../ui/language.svelte';
import { t } from '../ui/messages';
import { play, type Sound } from '../ui/sounds';
import { startAttractLoop } from './attractLoop';
import { startLiveGame, type Ending, type LiveGame } from './liveGame';

export interface Outcome {
  name: 'result';
  /** Null if the time was up. */
  time: number | null;
  /** Absent for a game that is not on the leaderboard. */
  standing?: Standing;
  isRefused?: boolean;
  since: number;
}

type Phase =
  { name: 'attract' } | { name: 'countdown'; count: number } | { name: 'playing' } | Outcome;

const countdownBeat = 700;

/** From the attract screen, through a game, to its result and back. */
export class GameFlow {
  phase = $state.raw<Phase>({ name: 'attract' });
  kind = $state<BoardKind>('classic');
  players = $state<[Entrant, Entrant]>([null, null]);
  time = $state(0);
  botsLeft = $state(0);
  /** The game that the attract screen is showing again. */
  replayed = $state.raw<Score | null>(null);
  isPractice = $state(false);
  partnerSide = $state<PlayerId>();
  /** Whether a second person has turned up during a practice. */
  offersRealGame = $state(false);

  #display?: Display;
  #game?: LiveGame;
  /** The language that the last players had picked. */
  #theirLanguage: Language | null = null;
  /** A refusal can arrive before the answer to the submission. */
  #refusedId?: string;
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
    [this.kind, this.phase] = [kind, { name: 'attract' }];
    this.#setPractice(false);
    if (this.#display)
      this.#stop = startAttractLoop(kind, this.#display, (score) => (this.replayed = score));
  }

  /** Forgets the players and the language that they picked, and returns to the attract screen. */
  reset(): void {
    if (pageLanguage.picked === this.#theirLanguage) pageLanguage.picked = null;
    this.#theirLanguage = null;
    this.giveUp();
  }

  /** Forgets the players' names. The language stays, since they are still here. */
  giveUp(): void {
    this.players = [null, null];
    this.attract();
  }

  /** Anyone may press a key after a game, so only "Play again" keeps the last players' names. */
  onGameKey(player: PlayerId): void {
    if (this.phase.name !== 'result') return void this.start();
    // Players go on pressing keys for a moment after the last catch.
    if (performance.now() - this.phase.since < 3_000) return;
    this.players = [null, null];
    void this.start({ isPractice: this.isPractice && player !== this.partnerSide });
  }

  /** Drops the practice, and starts a game for two. */
  acceptRealGame(): void {
    this.attract();
    void this.start();
  }

  onRefused(scoreId: string): void {
    this.#refusedId = scoreId;
    if (this.phase.name === 'result' && this.phase.standing?.id === scoreId)
      this.phase = { ...this.phase, standing: undefined, isRefused: true };
  }

  async start({ isPractice = false } = {}): Promise<void> {
    const from = this.phase;
    if (from.name === 'countdown' || from.name === 'playing') return;
    const board = await this.foyer.toasts.attempt(call('game.board', this.kind));
    if (!board || !this.#display || this.phase !== from) return;
    this.#stop();
    const display = this.#withBotCounter(this.#display);
    // The board is shown during the countdown, so that the players can make a plan.
    startMatch(board, display).end();
    this.time = 0;
    this.#setPractice(isPractice);
    this.#theirLanguage = pageLanguage.picked;
    this.#countDown(3, () => this.#play(board, display));
  }

  /** The scanned badge names a player, except during a real game. The moves that its keys made are discarded. */
  async onScan(readings: string[], startedAt: number): Promise<void> {
    if (this.phase.name === 'playing') {
      this.#game?.discardPressesSince(startedAt);
      if (!this.isPractice) return;
      this.offersRealGame = true;
    }
    if (this.phase.name === 'result') this.reset();
    if (
      this.players.some(
        (entrant) => entrant && 'readings' in entrant && entrant.readings[0] === readings[0],
      )
    )
      return;
    const answer = await call('game.identify', readings).catch(() => 'later' as const);
    if (answer === 'unknown') return this.foyer.toasts.fail(t('game.badgeUnknown'));
    this.players[this.partnerSide ?? (this.players[0] ? 1 : 0)] = {
      readings,
      label: answer === 'later' ? null : answer.name,
    };
    this.#sound('welcome');
  }

  #setPractice(isPractice: boolean): void {
    this.isPractice = isPractice;
    [this.replayed, this.partnerSide, this.offersRealGame] = [null, undefined, false];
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
    const partner = this.isPractice
      ? createComputerPartner(board.kind, {
          onSideTaken: (side) => (this.partnerSide = side),
          onSecondPerson: () => (this.offersRealGame = true),
        })
      : undefined;
    const hooks = {
      onTime: (time: number) => (this.time = time),
      onEnd: (ending: Ending) => void this.#finish(board, ending),
    };
    this.#game = startLiveGame(board, display, hooks, partner);
    this.#stop = this.#game.stop;
  }

  async #finish(board: BoardChoice, ending: Ending): Promise<void> {
    this.#game = undefined;
    if (ending.kind === 'abandoned') return this.reset();
    if (ending.kind === 'time-up') return this.#showResult({ time: null });
    const { time, presses } = ending;
    if (this.isPractice) return this.#showResult({ time });
    const standing = await this.foyer.toasts.attempt(
      call('game.submit', { board, time, presses, players: this.players }),
    );
    if (!standing) return this.giveUp();
    this.#showResult({ time, standing });
    if (this.#refusedId) this.onRefused(this.#refusedId);
  }

  #showResult(result: Pick<Outcome, 'time' | 'standing'>): void {
    if (result.time !== null) this.#sound('win');
    this.phase = { name: 'result', ...result, since: performance.now() };
  }
}
