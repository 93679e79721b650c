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
  /** The update holds every topic that the screen may know, and replaces all earlier ones. */
  complete: boolean;
}

/** Plain data as JSON. Electron copies an object into a page one value at a time, and text as it is. */
export type Packed<T> = string & { readonly holds?: T };

export const pack = <T>(value: T): Packed<T> => JSON.stringify(value);

export const unpack = <T>(text: Packed<T>): T => JSON.parse(text) as T;

/** All that the preload script exposes to a page. */
export interface Bridge {
  call(name: string, input: unknown): Promise<Packed<Reply>>;
  /** The first update is complete. */
  listen(listener: (update: Packed<LiveUpdate>) => void): void;
}
