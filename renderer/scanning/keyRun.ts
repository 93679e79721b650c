import {
  isScanWithPauses,
  lateKeysMs,
  minKeys,
  type KeyBurst,
  type Keystroke,
} from '#shared/scanning/keyBurst';
import type { FieldSnapshot } from './fieldSnapshot';

/** A burst of keys, and where they went for as long as they looked like typing. */
export interface Piece {
  burst: KeyBurst;
  field?: FieldSnapshot;
  undoTyping?: () => void;
}

/** More pieces than this before a scan are no part of it. */
const maxEarlierPieces = 4;
/** Bounds the memory of someone who types without end. */
const maxPieces = 1_000;

export const keysOf = (pieces: Piece[]): Keystroke[] => pieces.flatMap(({ burst }) => burst.keys);

/** Removes the pieces' keys from wherever they went. */
export function takeBack(pieces: Piece[]): void {
  for (const { field, undoTyping } of pieces.toReversed()) {
    undoTyping?.();
    field?.restore();
  }
}

/** The bursts since the last long pause. A busy computer can cut one scan into several. */
export class KeyRun {
  #pieces: Piece[] = [];

  /** The pieces that a key at this time would continue. */
  at(timeStamp: number): Piece[] {
    const last = this.#pieces.at(-1)?.burst.keys.at(-1);
    return last && timeStamp - last.timeStamp <= lateKeysMs ? this.#pieces : [];
  }

  add(piece: Piece, timeStamp: number): void {
    this.#pieces = [...this.at(timeStamp).slice(-maxPieces), piece];
  }

  clear(): void {
    this.#pieces = [];
  }
}

/** The index of the piece at which a scan starts that ends with Enter at this time, or -1 for typing. */
export function startOfScan(pieces: Piece[], enterAt: number): number {
  const wentNowhere = pieces.every(({ field, undoTyping }) => !field && !undoTyping);
  if (wentNowhere && keysOf(pieces).length >= minKeys.withTerminator) return 0;
  const first = Math.max(0, pieces.length - 1 - maxEarlierPieces);
  return pieces.findLastIndex(
    (_, at) => at >= first && isScanWithPauses(keysOf(pieces.slice(at)), enterAt),
  );
}

/** The scan that starts at this piece, and then with each earlier piece that may be part of it. */
export function versionsOfScan(pieces: Piece[], start: number): Piece[][] {
  return Array.from({ length: Math.min(start, maxEarlierPieces) + 1 }, (_, earlier) =>
    pieces.slice(start - earlier),
  );
}
