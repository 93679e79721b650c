import type { BoardNode, Direction } from './board';
import type { MediatorForPlayer, PlayerId } from './interfaces';

export interface Player {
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
