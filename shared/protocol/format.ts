/** The format that this version stores and speaks. */
export const currentFormat = 3;

/**
 * The format in which the hub answers a reader who names this one. It is never newer than the reader's,
 * since a reader takes it for the format of its copy. Format 1 did not look, so it is told 2, as before.
 */
export const formatSpokenWith = (readerFormat: number): number =>
  Math.min(currentFormat, Math.max(2, readerFormat));
