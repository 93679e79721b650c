import { setImmediate as yieldToEventLoop, setTimeout as sleep } from 'node:timers/promises';
import type { Clock } from '#shared/time/clock';

/** Long enough to answer a key or a tap, and to draw that answer. */
const pauseMs = 40;

/**
 * Lets the user's input go first during a long copy, which shares the main thread and a processor with the
 * screen.
 */
export interface InputPriority {
  noteInput(): void;
  /**
   * To be awaited between the steps of long work. It pauses at most once a call, so that a stuck key
   * cannot stop the work.
   */
  yieldToInput(): Promise<void>;
}

export function createInputPriority(steady: Clock): InputPriority {
  let pausedUntil = -Infinity;
  return {
    noteInput() {
      pausedUntil = steady() + pauseMs;
    },
    async yieldToInput() {
      await yieldToEventLoop();
      const rest = pausedUntil - steady();
      if (rest > 0) await sleep(rest);
    },
  };
}
