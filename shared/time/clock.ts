/** Milliseconds since 1970. An argument everywhere, so that a test can set it wrong. */
export type Clock = () => number;

export function instantOf(milliseconds: number): string {
  return new Date(milliseconds).toISOString();
}

export const second = 1_000;
export const minute = 60 * second;
export const hour = 60 * minute;
export const day = 24 * hour;
