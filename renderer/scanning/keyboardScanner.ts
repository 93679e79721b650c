import { burstTimeoutMs, KeyBurst } from '#shared/scanning/keyBurst';

export interface ScanListener {
  /** `startedAt` is when the first key came, on the clock of `performance.now()`. */
  onScan(readings: string[], startedAt: number): void;
  /** Keys that were pressed outside any field, and held back until it was clear that they were no scan. */
  onTyped?(keys: KeyboardEvent[]): void;
  /** Two people at one keyboard can be as fast as a scanner. But a scanner lets go of each key. */
  expectsTwoPeople?: boolean;
}

type TextField = HTMLInputElement | HTMLTextAreaElement;

function focusedTextField(): TextField | undefined {
  const element = document.activeElement;
  if (element instanceof HTMLTextAreaElement) return element;
  return element instanceof HTMLInputElement && !/checkbox|radio|color|file/.test(element.type)
    ? element
    : undefined;
}

/** Returns the function that puts the field back as it is now. */
function remember(field: TextField): () => void {
  const { value, selectionStart, selectionEnd } = field;
  return () => {
    if (field.value === value) return;
    field.value = value;
    if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  };
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Tells a USB scanner from a keyboard by its speed. Typing is never delayed: keys go into a field
 * as usual, and are taken out again the moment that they prove to be a scan.
 */
export class KeyboardScanner {
  readonly #listeners: ScanListener[] = [];
  #burst?: KeyBurst;
  #restoreField?: () => void;
  #held: KeyboardEvent[] = [];
  #keyStillDown?: string;
  #silence?: ReturnType<typeof setTimeout>;
  #lastScanEnd = -Infinity;
  readonly #awaitingEnd: (() => void)[] = [];

  /** Lives as long as the page does. */
  constructor() {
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
    return () => void this.#listeners.splice(this.#listeners.indexOf(listener), 1);
  }

  /** Resolves when no keys are coming at a scanner's pace: for anyone's typing, at once. */
  async quiet(): Promise<void> {
    // Two keys can overlap under anyone's fingers.
    if (this.#burst && this.#burst.keys.length > 2)
      await new Promise<void>((resolve) => this.#awaitingEnd.push(resolve));
  }

  /** For a code that came from the camera. */
  report(code: string): void {
    this.#listeners.at(-1)?.onScan([code], performance.now());
  }

  #keyDown(event: KeyboardEvent): void {
    const listener = this.#listeners.at(-1);
    if (
      !listener ||
      event.repeat ||
      /^(Shift|CapsLock|NumLock|Alt|AltGraph|Control)$/.test(event.key)
    )
      return;
    const overlaps =
      listener.expectsTwoPeople && this.#keyStillDown !== undefined && !this.#burst?.isScan(false);
    if (overlaps || !this.#burst?.continuesAt(event.timeStamp)) this.#finish(false);

    const isShortcut =
      (event.ctrlKey || event.metaKey || event.altKey) && !event.getModifierState('AltGraph');
    if (event.key === 'Enter' || event.key === 'Tab') this.#terminator(event);
    else if (!isShortcut && ([...event.key].length === 1 || event.key === 'Dead'))
      this.#character(event);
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

  #character(event: KeyboardEvent): void {
    const field = focusedTextField();
    const isFirst = !this.#burst;
    if (this.#burst) this.#burst.keys.push(event);
    else {
      this.#burst = new KeyBurst(event);
      this.#restoreField = field && remember(field);
    }
    this.#keyStillDown = event.code;
    clearTimeout(this.#silence);
    this.#silence = setTimeout(() => this.#finish(false), burstTimeoutMs);

    if (this.#burst.isScan(false)) {
      swallow(event);
      this.#restoreField?.();
    } else if (!field && !(isFirst && event.key === ' ')) {
      // A space on its own is someone pressing a button.
      event.preventDefault();
      this.#held.push(event);
    }
  }

  /** Ends the burst, if there is one. Returns whether it was a scan. */
  #finish(terminated: boolean): boolean {
    const [burst, held, listener] = [this.#burst, this.#held, this.#listeners.at(-1)];
    clearTimeout(this.#silence);
    this.#burst = undefined;
    this.#held = [];
    for (const resolve of this.#awaitingEnd.splice(0)) resolve();
    if (!burst?.isScan(terminated)) {
      if (held.length > 0) listener?.onTyped?.(held);
      return false;
    }
    this.#restoreField?.();
    listener?.onScan(burst.readings(), burst.keys[0]?.timeStamp ?? 0);
    return true;
  }
}
