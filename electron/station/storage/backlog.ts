/** Work that grows with the event. A step blocks the station, so it is small. What is left survives a restart. */
export interface Backlog {
  hasWork(): boolean;
  step(): void;
}
