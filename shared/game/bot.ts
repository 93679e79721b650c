import { pick, type Random } from '../random/seededRandom';
import { neighboursOf, type BoardNode } from './board';
import type { MediatorForBot } from './interfaces';
import type { Timeline } from './timeline';

const stepInterval = { min: 700, max: 1_100 };

export interface Bot {
  /** Steps now, and not when it had meant to. */
  dodge(): void;
  stop(): void;
}

/** Steps to a random neighbour again and again. With nowhere safe to go, it stays where it is. */
export function createBot(
  mediator: MediatorForBot,
  id: number,
  start: BoardNode,
  { timeline, random }: { timeline: Pick<Timeline, 'after'>; random: Random },
): Bot {
  let node = start;
  let cancelStep: () => void;

  function planStep(): void {
    const { min, max } = stepInterval;
    cancelStep = timeline.after(min + Math.round(random() * (max - min)), step);
  }

  function step(): void {
    // Planned first, since this very step may end in a catch, which stops the bot.
    planStep();
    const ways = neighboursOf(node).filter((next) => !mediator.isDangerous(next));
    if (ways.length > 0) mediator.onBotMoved(id, (node = pick(ways, random)));
  }

  planStep();
  return {
    dodge() {
      cancelStep();
      step();
    },
    stop: () => cancelStep(),
  };
}
