import type { Display } from '#shared/game/interfaces';
import { startMatch } from '#shared/game/match';
import { pressesOf, type Replay } from '#shared/game/replay';
import type { Score } from '#shared/game/score';

const pauseAfterWinMs = 2_500;

/** Shows a game again at its own pace, from its key presses. Returns a function that stops. */
export function replayGame(
  { kind, time, replay }: Pick<Score, 'kind' | 'time'> & { replay: Replay },
  display: Display,
  onEnd: () => void,
): () => void {
  const match = startMatch({ kind, seed: replay.seed }, display);
  const toCome = pressesOf(replay);
  const startedAt = performance.now();

  function step(): void {
    const now = performance.now() - startedAt;
    for (let next = toCome[0]; next && next[0] <= now; next = toCome[0]) {
      toCome.shift();
      match.press(...next);
    }
    match.advanceTo(now);
    if (now < time + pauseAfterWinMs) return;
    clearInterval(timer);
    onEnd();
  }

  const timer = setInterval(step, 40);
  return () => clearInterval(timer);
}
