import type { Problem } from '../problem';
import type { News } from './news';

export const channels = { call: 'foyer:call', listen: 'foyer:listen', news: 'foyer:news' } as const;

export type Reply = { value: unknown } | { problem: Problem };

export interface Bulletin {
  news: Partial<News>;
  /** This is all that the screen may know. What it heard before is to be forgotten. */
  complete: boolean;
}

/** All that the preload script exposes to a page. */
export interface Bridge {
  call(name: string, input: unknown): Promise<Reply>;
  /** The first bulletin is complete. */
  listen(listener: (bulletin: Bulletin) => void): void;
}
