import { burstTimeoutMs, KeyBurst, kindOfKey, lateKeysMs } from '#shared/scanning/keyBurst';
import { plainScanner, withoutAffixes, type ScannerProfile } from '#shared/scanning/scannerProfile';
import { focusedTextField, FieldSnapshot } from './fieldSnapshot';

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
  #listeners: ScanListener[] = [];
  #burst?: KeyBurst;
  #field?: FieldSnapshot;
  #held: KeyboardEvent[] = [];
  #undoTyping?: () => void;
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
    if (this.#silence && this.#burst && this.#burst.keys.length > 2 && this.#burst.isFast())
      await new Promise<void>((resolve) => this.#awaitingEnd.push(resolve));
  }

  /** Delivers a code from the camera as a scan. */
  report(code: string): void {
    this.#listeners.at(-1)?.onScan([code], performance.now());
  }

  #onKeyDown(event: KeyboardEvent): void {
    const listener = this.#listeners.at(-1);
    const kind = kindOfKey(event);
    if (!listener || event.repeat || kind === 'modifier') return;
    if (listener.onKey) return listener.onKey(event);
    const overlaps =
      listener.expectsTwoPeople && this.#keyStillDown !== undefined && !this.#burst?.isScan(false);
    if (overlaps || !this.#burst?.continuesAt(event.timeStamp)) this.#finish(false);

    const isShortcut =
      (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
    if (kind === 'terminator') this.#onTerminator(event);
    else if (!isShortcut && kind === 'character') this.#onCharacter(event, listener);
    // Control characters in a barcode arrive as Ctrl shortcuts, and must not trigger any.
    else if (this.#burst?.isScan(false)) swallow(event);
    else this.#finish(false);
  }

  #onTerminator(event: KeyboardEvent): void {
    // Some scanners send two terminators, such as CR and LF.
    const isSecond = !this.#burst && event.timeStamp - this.#lastScanEnd < burstTimeoutMs;
    if (!this.#finish(true) && !isSecond) return;
    swallow(event);
    this.#lastScanEnd = isSecond ? -Infinity : event.timeStamp;
  }

  #onCharacter(event: KeyboardEvent, { expectsTwoPeople }: ScanListener): void {
    const isFirst = !this.#burst;
    if (this.#burst) this.#burst.keys.push(event);
    else {
      const { slowGapMs: gapMs, prefix } = this.profile();
      // The game ignores the slow-scanner setting: waiting for a next key would delay moves.
      this.#burst = new KeyBurst(event, gapMs && !expectsTwoPeople ? { gapMs, prefix } : undefined);
      const field = focusedTextField();
      this.#field = field && new FieldSnapshot(field);
    }
    this.#keyStillDown = event.code;
    this.#awaitSilence(this.#burst);
    if (event.key === 'Process' || event.isComposing) this.#field?.noteInputMethod();

    if (this.#burst.isScan(false)) {
      swallow(event);
      this.#field?.restore();
    } else if (!this.#field && !(isFirst && event.key === ' ')) {
      // A space on its own is someone pressing a button.
      event.preventDefault();
      this.#held.push(event);
    }
  }

  #awaitSilence(burst: KeyBurst): void {
    clearTimeout(this.#silence);
    this.#silence = burst.isScan(false)
      ? setTimeout(() => this.#finish(false), this.#lacksTerminator ? burst.timeoutMs : lateKeysMs)
      : setTimeout(() => this.#releaseHeldKeys(), burst.timeoutMs);
  }

  /** Delivers the held keys as typing. The burst stays open, in case more keys arrive late. */
  #releaseHeldKeys(): void {
    clearTimeout(this.#silence);
    this.#silence = undefined;
    for (const resolve of this.#awaitingEnd.splice(0)) resolve();
    if (this.#held.length === 0) return;
    const undoTyping = this.#listeners.at(-1)?.onTyped?.(this.#held.splice(0));
    this.#undoTyping ??= undoTyping;
  }

  /** Ends the burst, if there is one. Returns whether it was a scan. */
  #finish(terminated: boolean): boolean {
    const [burst, undoTyping] = [this.#burst, this.#undoTyping];
    const isScan = burst?.isScan(terminated);
    if (isScan) this.#held = [];
    this.#releaseHeldKeys();
    this.#burst = this.#undoTyping = undefined;
    if (!burst || !isScan) return false;

    this.#lacksTerminator = !terminated;
    undoTyping?.();
    this.#field?.restore();
    this.#field?.release();
    const readings = burst.readings().map((reading) => withoutAffixes(reading, this.profile()));
    this.#listeners.at(-1)?.onScan(readings, burst.keys[0]?.timeStamp ?? 0);
    return true;
  }
}
