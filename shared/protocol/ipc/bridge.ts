import type { Problem } from '../problem';
import type { LiveState } from './liveState';

export const channels = {
  call: 'foyer:call',
  listen: 'foyer:listen',
  update: 'foyer:update',
} as const;

export type Reply = { value: unknown } | { problem: Problem };

export interface LiveUpdate {
  live: Partial<LiveState>;
  /** This is all that the screen may know. What it heard before is to be forgotten. */
  complete: boolean;
}

/** All that the preload script exposes to a page. */
export interface Bridge {
  call(name: string, input: unknown): Promise<Reply>;
  /** The first update is complete. */
  listen(listener: (update: LiveUpdate) => void): void;
}
