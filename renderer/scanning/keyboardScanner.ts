import { KeyBurst, kindOfKey, lateKeysMs, readingsOf } from '#shared/scanning/keyBurst';
import { plainScanner, withoutAffixes, type ScannerProfile } from '#shared/scanning/scannerProfile';
import { focusedTextField, FieldSnapshot } from './fieldSnapshot';
import { KeyRun, keysOf, startOfScan, takeBack, versionsOfScan, type Piece } from './keyRun';

export interface ScanListener {
  /** `startedAt` is when the first key came, on the clock of `performance.now()`. */
  onScan(readings: string[], startedAt: number): void;
  /**
   * Gets keys that were pressed outside any field, once they look like typing. Returns a function that
   * undoes their effect, in case late keys turn them into a scan.
   */
  onTyped?(keys: KeyboardEvent[]): (() => void) | undefined;
  /** Two players can type as fast as a scanner, so overlapping key presses then count as typing. */
  expectsTwoPeople?: boolean;
  /** Gets every raw key, and turns off scan detection. */
  onKey?(event: KeyboardEvent): void;
}

/** A scanner may end with two keys, such as CR and LF. Nobody presses Enter so soon after a scan. */
const secondEndingMs = 250;

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Tells a USB scanner from a keyboard by its speed. Typing is never delayed: keys go into a field
 * as usual, and are removed as soon as they prove to be a scan. Speed is measured by the events'
 * timestamps, since a busy computer delivers them late.
 */
export class KeyboardScanner {
  /** The readings of what came before the latest Enter that was no scan's, back to the last long pause. */
  keysBeforeEnter: string[] = [];

  #listeners: ScanListener[] = [];
  readonly #run = new KeyRun();
  /** The run's last piece, until it has ended. */
  #open?: Piece;
  #held: KeyboardEvent[] = [];
  /** For each longer reading of the last scan, what removes its first keys. */
  #takeBacks = new Map<string, () => void>();
  #keyStillDown?: string;
  #silence?: ReturnType<typeof setTimeout>;
  #lastScanEnd = -Infinity;
  /** Whether the last scan had no Enter or Tab. If so, the next scan does not wait for one. */
  #lacksTerminator = false;
  readonly #awaitingEnd: (() => void)[] = [];

  constructor(private readonly profile: () => ScannerProfile = () => plainScanner) {
    window.addEventListener('keydown', (event) => this.#onKeyDown(event), true);
    window.addEventListener(
      'keyup',
      ({ code }) => code === this.#keyStillDown && (this.#keyStillDown = undefined),
      true,
    );
  }

  /** The newest listener gets the scans. Returns a function that stops. */
  listen(listener: ScanListener): () => void {
    this.#listeners.push(listener);
    return () => void (this.#listeners = this.#listeners.filter((other) => other !== listener));
  }

  /** Resolves when the current burst of scanner-speed keys ends, or at once if there is none. */
  async burstEnded(): Promise<void> {
    // Anyone can type two keys at scanner speed, so it takes three.
    const burst = this.#open?.burst;
    if (this.#silence && burst && burst.keys.length > 2 && burst.isFast())
      await new Promise<void>((resolve) => this.#awaitingEnd.push(resolve));
  }

  /** Delivers a code from the camera as a scan. */
  report(code: string): void {
    this.#listeners.at(-1)?.onScan([code], performance.now());
  }

  /** Removes the keys that came before the last scan, if this reading shows that they were part of it. */
  takeBack(reading: string): void {
    this.#takeBacks.get(reading)?.();
    this.#takeBacks.clear();
  }

  #onKeyDown(event: KeyboardEvent): void {
    const listener = this.#listeners.at(-1);
    const kind = kindOfKey(event);
    if (!listener || event.repeat || kind === 'modifier') return;
    if (listener.onKey) return listener.onKey(event);
    const burst = this.#open?.burst;
    const overlaps =
      listener.expectsTwoPeople && this.#keyStillDown !== undefined && !burst?.isScan(false);
    const waitsForEnter = !this.#lacksTerminator && !listener.expectsTwoPeople;
    if (overlaps || !burst?.continuesAt(event.timeStamp, waitsForEnter)) this.#endPiece();

    const isShortcut =
      (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
    if (kind === 'terminator') this.#onTerminator(event);
    else if (!isShortcut && kind === 'character') this.#onCharacter(event, listener);
    // Control characters in a barcode arrive as Ctrl shortcuts, and must not trigger any.
    else if (this.#open?.burst.isScan(false)) swallow(event);
    else {
      this.#endPiece();
      this.#run.clear();
    }
  }

  #onTerminator(event: KeyboardEvent): void {
    const pieces = this.#run.at(event.timeStamp);
    const isWhole = this.#open?.burst.isScan(true);
    if (!isWhole) this.#endPiece();
    const start = isWhole ? pieces.length - 1 : startOfScan(pieces, event.timeStamp);
    const isSecond = pieces.length === 0 && event.timeStamp - this.#lastScanEnd < secondEndingMs;
    this.#lastScanEnd = start === -1 ? -Infinity : event.timeStamp;
    if (start !== -1 || isSecond) swallow(event);
    if (start !== -1) return this.#report(pieces, start, true);
    this.keysBeforeEnter = pieces.length > 0 ? this.#readingsOf(pieces) : [];
    this.#run.clear();
  }

  #onCharacter(event: KeyboardEvent, { expectsTwoPeople }: ScanListener): void {
    const isFirst = !this.#open;
    this.#open?.burst.keys.push(event);
    const { burst, field } = (this.#open ??= this.#startPiece(event, expectsTwoPeople));
    this.#keyStillDown = event.code;
    this.#awaitSilence(burst);
    if (event.key === 'Process' || event.isComposing) field?.noteInputMethod();

    if (burst.isScan(false)) {
      swallow(event);
      field?.restore();
    } else if (!field && !(isFirst && event.key === ' ')) {
      // A space on its own is someone pressing a button.
      event.preventDefault();
      this.#held.push(event);
    }
  }

  #startPiece(first: KeyboardEvent, expectsTwoPeople = false): Piece {
    const { slowGapMs: gapMs, prefix } = this.profile();
    // The game ignores the slow-scanner setting: waiting for a next key would delay moves.
    const burst = new KeyBurst(first, gapMs && !expectsTwoPeople ? { gapMs, prefix } : undefined);
    const field = focusedTextField();
    const piece = { burst, field: field && new FieldSnapshot(field) };
    // The keys before a scan at a game are moves.
    if (expectsTwoPeople) this.#run.clear();
    this.#run.add(piece, first.timeStamp);
    return piece;
  }

  #awaitSilence(burst: KeyBurst): void {
    clearTimeout(this.#silence);
    this.#silence = burst.isScan(false)
      ? setTimeout(() => this.#endPiece(), this.#lacksTerminator ? burst.timeoutMs : lateKeysMs)
      : setTimeout(() => this.#releaseHeldKeys(), burst.timeoutMs);
  }

  /** Delivers the held keys as typing. The piece stays open, in case more keys arrive late. */
  #releaseHeldKeys(): void {
    clearTimeout(this.#silence);
    this.#silence = undefined;
    for (const resolve of this.#awaitingEnd.splice(0)) resolve();
    if (this.#held.length === 0) return;
    const undoTyping = this.#listeners.at(-1)?.onTyped?.(this.#held.splice(0));
    if (this.#open) this.#open.undoTyping ??= undoTyping;
  }

  /** Ends the open piece without Enter: it is typing, or a scan by a scanner that sends none. */
  #endPiece(): void {
    const burst = this.#open?.burst;
    if (burst?.isScan(false)) {
      const pieces = this.#run.at(burst.keys.at(-1)?.timeStamp ?? 0);
      return this.#report(pieces, pieces.length - 1, false);
    }
    this.#releaseHeldKeys();
    this.#open = undefined;
  }

  #readingsOf(pieces: Piece[]): string[] {
    return readingsOf(keysOf(pieces)).map((reading) => withoutAffixes(reading, this.profile()));
  }

  #report(pieces: Piece[], start: number, isTerminated: boolean): void {
    this.#held = [];
    this.#releaseHeldKeys();
    this.#open = undefined;
    this.#run.clear();
    this.#lacksTerminator = !isTerminated;
    const [scan = [], ...longer] = versionsOfScan(pieces, start);
    takeBack(scan);
    const field = scan.at(-1)?.field;
    field?.release();

    const text = field?.value;
    const takeBackUnlessTypedOn = (version: Piece[]) => (): void => {
      if (field?.value === text) takeBack(version);
    };
    this.#takeBacks = new Map(
      longer.flatMap((version) =>
        this.#readingsOf(version).map((reading) => [reading, takeBackUnlessTypedOn(version)]),
      ),
    );
    const readings = [...this.#readingsOf(scan), ...this.#takeBacks.keys()];
    this.#listeners.at(-1)?.onScan(readings, keysOf(scan)[0]?.timeStamp ?? 0);
  }
}
