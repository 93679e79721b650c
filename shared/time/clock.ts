/** Returns milliseconds since 1970. It is passed as an argument, so that tests can control the time. */
export type Clock = () => number;

export function instantOf(milliseconds: number): string {
  return new Date(milliseconds).toISOString();
}

export const second = 1_000;
export const minute = 60 * second;
export const hour = 60 * minute;
export const day = 24 * hour;
