import type { BoardNode } from './board';

// Each colleague sees the mediator through one of these, and knows of no other colleague.

export type PlayerId = 0 | 1;

export interface MediatorForPlayer {
  onPlayerMoved(player: PlayerId, to: BoardNode): void;
}

export interface MediatorForBot {
  onBotMoved(bot: number, to: BoardNode): void;
  /** Whether a fleeing bot must avoid this node. */
  isDangerous(node: BoardNode): boolean;
}

export interface MediatorForLogic {
  onBotCaught(bot: number, by: PlayerId): void;
  /** A player is next to this bot, which should flee. */
  onBotStartled(bot: number): void;
  onAllCaught(): void;
}

export interface Layout {
  nodes: BoardNode[];
  players: [BoardNode, BoardNode];
  bots: BoardNode[];
}

export interface Display {
  drawBoard(layout: Layout): void;
  movePlayer(player: PlayerId, to: BoardNode): void;
  moveBot(bot: number, to: BoardNode): void;
  removeBot(bot: number, caughtBy: PlayerId): void;
}
