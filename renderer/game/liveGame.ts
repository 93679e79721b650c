import { createContractRegistry } from '#shared/contracts/contractRegistry';
import type { ComputerPartner } from '#shared/game/computerPartner';
import type { Display } from '#shared/game/interfaces';
import { maxGameMs, maxPresses, type BoardChoice, type Press } from '#shared/game/gameRecord';
import { startMatch, withListener, type Match } from '#shared/game/match';
import { colleagues } from '#shared/game/mediator';
import { withMediatorContracts } from '#shared/game/mediatorContracts';
import { second } from '#shared/time/clock';
import { allControls } from './controls';

/** How long a won game stays open, in case the winning key turns out to be part of a scan. */
const lastCatchPause = 550;
const abandonedAfter = 25 * second;

export type Ending =
  { kind: 'won'; time: number; presses: Press[] } | { kind: 'time-up' } | { kind: 'abandoned' };

export interface LiveGame {
  /** Discards the presses since a `performance.now()` time, because they came from a scanner. */
  discardPressesSince(time: number): void;
  stop(): void;
}

/** Runs a match in real time, with input from the keyboard, touch pads and gamepads. */
export function startLiveGame(
  board: BoardChoice,
  display: Display,
  hooks: { onTime(time: number): void; onEnd(ending: Ending): void },
  partner?: ComputerPartner,
): LiveGame {
  const startedAt = performance.now();
  const now = (): number => Math.min(maxGameMs, performance.now() - startedAt);
  const begin = (): Match =>
    startMatch(board, partner ? withListener(display, partner.watcher) : display, {
      controls: partner?.join(allControls) ?? allControls,
      now,
      colleagues: import.meta.env.DEV
        ? withMediatorContracts(createContractRegistry(), colleagues)
        : colleagues,
    });
  let match = begin();

  function endingNow(): Ending | undefined {
    const time = match.winningTime();
    const elapsed = performance.now() - startedAt;
    if (time !== null)
      return elapsed - time > lastCatchPause
        ? { kind: 'won', time, presses: [...match.presses] }
        : undefined;
    if (elapsed >= maxGameMs || match.presses.length >= maxPresses - 10) return { kind: 'time-up' };
    const lastByPerson = match.presses.findLast(([, player]) => player !== partner?.side());
    return elapsed - (lastByPerson?.[0] ?? 0) > abandonedAfter ? { kind: 'abandoned' } : undefined;
  }

  let frame = requestAnimationFrame(function step() {
    frame = requestAnimationFrame(step);
    match.advanceTo(now());
    partner?.advanceTo(now());
    hooks.onTime(match.winningTime() ?? now());
    const ending = endingNow();
    if (!ending) return;
    stop();
    hooks.onEnd(ending);
  });

  function stop(): void {
    cancelAnimationFrame(frame);
    match.end();
  }

  return {
    stop,
    // The rules are deterministic, so replaying the remaining presses rebuilds the game.
    discardPressesSince(time) {
      const kept = match.presses.filter(([at]) => at < Math.floor(time - startedAt));
      if (kept.length === match.presses.length) return;
      match.end();
      match = begin();
      for (const press of kept) match.press(...press);
    },
  };
}
