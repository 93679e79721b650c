import { burstTimeoutMs, KeyBurst, kindOfKey, lateKeysMs } from '#shared/scanning/keyBurst';
import { plainScanner, withoutAffixes, type ScannerProfile } from '#shared/scanning/scannerProfile';
import { focusedTextField, FieldSnapshot } from './fieldSnapshot';

export interface ScanListener {
  /** `startedAt` is when the first key came, on the clock of `performance.now()`. */
  onScan(readings: string[], startedAt: number): void;
  /**
   * Keys that were pressed outside any field, and held back until they seemed to be no scan.
   * Returns how to take them back, should late keys make a scan of them after all.
   */
  onTyped?(keys: KeyboardEvent[]): (() => void) | undefined;
  /** Two people at one keyboard can be as fast as a scanner. But a scanner lets go of each key. */
  expectsTwoPeople?: boolean;
  /** Takes every key as it comes, in place of scans. */
  onKey?(event: KeyboardEvent): void;
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Tells a USB scanner from a keyboard by its speed. Typing is never delayed: keys go into a field
 * as usual, and are taken out again the moment that they prove to be a scan.
 * Keys belong together by when they were pressed, since a busy computer hands them on late.
 */
export class KeyboardScanner {
  #listeners: ScanListener[] = [];
  #burst?: KeyBurst;
  #field?: FieldSnapshot;
  #held: KeyboardEvent[] = [];
  #takeBack?: () => void;
  #keyStillDown?: string;
  #silence?: ReturnType<typeof setTimeout>;
  #lastScanEnd = -Infinity;
  /** Whether the last scan came without Enter or Tab, so that none is worth waiting for. */
  #endsWithNothing = false;
  readonly #awaitingEnd: (() => void)[] = [];

  /** Lives as long as the page does. */
  constructor(private readonly profile: () => ScannerProfile = () => plainScanner) {
    window.addEventListener('keydown', (event) => this.#keyDown(event), true);
    window.addEventListener(
      'keyup',
      ({ code }) => code === this.#keyStillDown && (this.#keyStillDown = undefined),
      true,
    );
  }

  /** The newest listener gets the scans. Returns how to stop listening. */
  listen(listener: ScanListener): () => void {
    this.#listeners.push(listener);
    return () => void (this.#listeners = this.#listeners.filter((other) => other !== listener));
  }

  /** Resolves when no keys are coming at a scanner's pace: for anyone's typing, at once. */
  async quiet(): Promise<void> {
    // Two keys can overlap under anyone's fingers.
    if (this.#silence && this.#burst && this.#burst.keys.length > 2 && this.#burst.isFast())
      await new Promise<void>((resolve) => this.#awaitingEnd.push(resolve));
  }

  /** For a code that came from the camera. */
  report(code: string): void {
    this.#listeners.at(-1)?.onScan([code], performance.now());
  }

  #keyDown(event: KeyboardEvent): void {
    const listener = this.#listeners.at(-1);
    const kind = kindOfKey(event);
    if (!listener || event.repeat || kind === 'modifier') return;
    if (listener.onKey) return listener.onKey(event);
    const overlaps =
      listener.expectsTwoPeople && this.#keyStillDown !== undefined && !this.#burst?.isScan(false);
    if (overlaps || !this.#burst?.continuesAt(event.timeStamp)) this.#finish(false);

    const isShortcut =
      (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
    if (kind === 'terminator') this.#terminator(event);
    else if (!isShortcut && kind === 'character') this.#character(event, listener);
    // Control characters in a code arrive as shortcuts, and must not act as any.
    else if (this.#burst?.isScan(false)) swallow(event);
    else this.#finish(false);
  }

  #terminator(event: KeyboardEvent): void {
    // Some scanners end with two of them.
    const isSecond = !this.#burst && event.timeStamp - this.#lastScanEnd < burstTimeoutMs;
    if (!this.#finish(true) && !isSecond) return;
    swallow(event);
    this.#lastScanEnd = isSecond ? -Infinity : event.timeStamp;
  }

  #character(event: KeyboardEvent, { expectsTwoPeople }: ScanListener): void {
    const isFirst = !this.#burst;
    if (this.#burst) this.#burst.keys.push(event);
    else {
      const { slowGapMs: gapMs, prefix } = this.profile();
      // In the game, a key that waited for a slow scanner's next one would be a late move.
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
      ? setTimeout(() => this.#finish(false), this.#endsWithNothing ? burst.timeoutMs : lateKeysMs)
      : setTimeout(() => this.#stopWaiting(), burst.timeoutMs);
  }

  /** Hands on the keys that were held back. The burst stays open to late keys. */
  #stopWaiting(): void {
    clearTimeout(this.#silence);
    this.#silence = undefined;
    for (const resolve of this.#awaitingEnd.splice(0)) resolve();
    if (this.#held.length === 0) return;
    const takeBack = this.#listeners.at(-1)?.onTyped?.(this.#held.splice(0));
    this.#takeBack ??= takeBack;
  }

  /** Ends the burst, if there is one. Returns whether it was a scan. */
  #finish(terminated: boolean): boolean {
    const [burst, takeBack] = [this.#burst, this.#takeBack];
    const isScan = burst?.isScan(terminated);
    if (isScan) this.#held = [];
    this.#stopWaiting();
    this.#burst = this.#takeBack = undefined;
    if (!burst || !isScan) return false;

    this.#endsWithNothing = !terminated;
    takeBack?.();
    this.#field?.restore();
    this.#field?.release();
    const readings = burst.readings().map((reading) => withoutAffixes(reading, this.profile()));
    this.#listeners.at(-1)?.onScan(readings, burst.keys[0]?.timeStamp ?? 0);
    return true;
  }
}
