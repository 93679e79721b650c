import type { BoardKind } from '#shared/game/gameRecord';
import type { Display } from '#shared/game/interfaces';
import type { Score } from '#shared/game/score';
import { call } from '../ui/bridge';
import { replayGame } from './replayGame';
import { startSelfPlayingGame } from './selfPlayingGame';

/**
 * Shows the day's best game over and over, or until there is one, games of scripted players. `onReplay` is
 * told whose game it is. Returns a function that stops.
 */
export function startAttractLoop(
  kind: BoardKind,
  display: Display,
  onReplay: (score: Score | null) => void,
): () => void {
  let isStopped = false;
  let stopGame: (() => void) | undefined;

  async function showNext(): Promise<void> {
    const best = await call('game.best', kind).catch(() => null);
    if (isStopped) return;
    const onEnd = (): void => void showNext();
    stopGame = best?.replay
      ? replayGame({ ...best, replay: best.replay }, display, onEnd)
      : startSelfPlayingGame(kind, display, onEnd);
    // With reduced motion, the board stands still at its start.
    const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
    if (isStill) stopGame();
    onReplay(isStill ? null : best);
  }

  void showNext();
  return () => {
    isStopped = true;
    stopGame?.();
  };
}
