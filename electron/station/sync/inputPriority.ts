import { setImmediate as yieldToEventLoop, setTimeout as sleep } from 'node:timers/promises';
import type { Clock } from '#shared/time/clock';

/** Long enough to answer a key or a tap, and to draw that answer. */
const pauseMs = 40;

/** A long copy shares one thread with the desk's answers, and a processor with their drawing. */
export interface InputPriority {
  noteInput(): void;
  /** For between the steps of long work. It pauses only once, so that a stuck key cannot stop the work. */
  giveWay(): Promise<void>;
}

export function createInputPriority(steady: Clock): InputPriority {
  let pausedUntil = -Infinity;
  return {
    noteInput() {
      pausedUntil = steady() + pauseMs;
    },
    async giveWay() {
      await yieldToEventLoop();
      const rest = pausedUntil - steady();
      if (rest > 0) await sleep(rest);
    },
  };
}
