import { pick, type Random } from '../random/seededRandom';
import { neighboursOf, type BoardNode } from './board';
import type { MediatorForBot } from './interfaces';
import type { Timeline } from './timeline';

const stepInterval = { min: 700, max: 1_100 };

export interface Bot {
  /** Takes the next step at once, ahead of its timer. */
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
    // Schedule before moving: the move may get the bot caught, and `stop` must then cancel the new timer.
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
