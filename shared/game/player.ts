import type { BoardNode, Direction } from './board';
import type { MediatorForPlayer, PlayerId } from './interfaces';

export interface Player {
  /** One node along a path. Where there is none, nothing happens. */
  move(direction: Direction): void;
}

export function createPlayer(mediator: MediatorForPlayer, id: PlayerId, start: BoardNode): Player {
  let node = start;
  return {
    move(direction) {
      const next = node.paths[direction];
      if (next) mediator.onPlayerMoved(id, (node = next));
    },
  };
}
