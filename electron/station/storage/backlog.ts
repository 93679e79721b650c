/** Work that grows with the event. A step blocks the station, so it is small. What is left survives a restart. */
export interface Backlog {
  hasWork(this: void): boolean;
  step(this: void): void;
}
