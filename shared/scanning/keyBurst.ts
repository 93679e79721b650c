export interface Keystroke {
  key: string;
  code: string;
  shiftKey: boolean;
  timeStamp: number;
}

// The fastest typists average 60 ms or more between keys. Scanners stay well below 30.
const pace = { maxGap: 45, meanGap: 30 };
export const minKeys = { withTerminator: 4, without: 6 };

/** A burst has ended when no key has come for this long. */
export const burstTimeoutMs = 70;
/** How late a busy computer may deliver a key. Its timestamp is usually correct, but may be as late. */
export const lateKeysMs = 1000;

const usKeys: Record<string, string> = {
  ...{
    Backquote: '`~',
    Minus: '-_',
    Equal: '=+',
    BracketLeft: '[{',
    BracketRight: ']}',
    Backslash: '\\|',
  },
  ...{ Semicolon: ';:', Quote: `'"`, Comma: ',<', Period: '.>', Slash: '/?', Space: '  ' },
  ...Object.fromEntries(
    [...')!@#$%^&*('].map((shifted, digit) => [`Digit${digit}`, `${digit}${shifted}`]),
  ),
};

/** What a key at this position means in the US layout, whatever the layout and Caps Lock say. */
function usCharacter({ key, code, shiftKey }: Keystroke): string {
  if (/^Key[A-Z]$/.test(code)) return shiftKey ? code.slice(3) : code.slice(3).toLowerCase();
  return usKeys[code]?.[Number(shiftKey)] ?? /^Numpad(\d)$/.exec(code)?.[1] ?? typedCharacter(key);
}

export const typedCharacter = (key: string): string =>
  ['Dead', 'Process'].includes(key) ? '' : key;

/** While a Chinese or Japanese input method is on, every key is called "Process". */
export function kindOfKey(stroke: Keystroke): 'character' | 'terminator' | 'modifier' | 'other' {
  const name =
    stroke.key === 'Process' ? stroke.code.replace(/^Numpad|Left$|Right$/, '') : stroke.key;
  if (/^(Shift|CapsLock|NumLock|Alt|AltGraph|Control)$/.test(name)) return 'modifier';
  if (name === 'Enter' || name === 'Tab') return 'terminator';
  const isText = stroke.key === 'Process' ? usCharacter(stroke) !== '' : [...name].length === 1;
  return isText || name === 'Dead' ? 'character' : 'other';
}

/** The keys' text in the computer's keyboard layout, and in the US layout that a scanner may assume. */
export function readingsOf(keys: Keystroke[]): string[] {
  const typed = keys.map((stroke) =>
    stroke.key === 'Process' ? usCharacter(stroke) : typedCharacter(stroke.key),
  );
  return [...new Set([typed.join(''), keys.map(usCharacter).join('')])];
}

/** Only the first keys are timed, so that a scanner's later pause does not turn a scan into typing. */
function startsLikeScan(times: number[]): boolean {
  const start = times.slice(0, minKeys.without);
  return (start.at(-1) ?? 0) - (start[0] ?? 0) <= pace.meanGap * (start.length - 1);
}

export function isAtUsbPace(times: number[]): boolean {
  return (
    startsLikeScan(times) &&
    times.every((time, at) => time - (times[at - 1] ?? time) <= pace.maxGap)
  );
}

/** Whether keys and their Enter are a scan that a busy computer has held up once or twice. */
export function isScanWithPauses(keys: Keystroke[], enterAt: number): boolean {
  const times = [...keys.map(({ timeStamp }) => timeStamp), enterAt];
  const fast = keys.filter(({ timeStamp }, at) => (times[at + 1] ?? 0) - timeStamp <= pace.meanGap);
  return keys.length >= minKeys.withTerminator && fast.length > (keys.length * 2) / 3;
}

/** A run of keystrokes that may be a scan, judging by its speed. */
export class KeyBurst {
  readonly keys: Keystroke[];

  /** `slow` describes a slow scanner, whose longer pauses then do not end the burst. */
  constructor(
    first: Keystroke,
    private readonly slow?: { gapMs: number; prefix: string },
  ) {
    this.keys = [first];
  }

  get timeoutMs(): number {
    return Math.max(burstTimeoutMs, this.slow?.gapMs ?? 0);
  }

  /** With `waitsForEnter`, what has proved to be a scan outlasts a pause, and ends only with its Enter. */
  continuesAt(timeStamp: number, waitsForEnter = false): boolean {
    const gap = timeStamp - (this.keys.at(-1)?.timeStamp ?? 0);
    if (this.isScan(false)) return gap <= (waitsForEnter ? lateKeysMs : this.timeoutMs);
    return gap <= (this.slow ? this.timeoutMs : pace.maxGap);
  }

  isFast(): boolean {
    return startsLikeScan(this.keys.slice(0, minKeys.without).map(({ timeStamp }) => timeStamp));
  }

  /** `terminated`: the burst ended with Enter or Tab, so fewer keys are enough to count as a scan. */
  isScan(terminated: boolean): boolean {
    if (this.keys.length < (terminated ? minKeys.withTerminator : minKeys.without)) return false;
    return this.isFast() || (terminated && this.#isSlowScan());
  }

  /**
   * A typist can be as fast as a slow scanner, so the text decides: it must have the prefix, or look like a
   * code.
   */
  #isSlowScan(): boolean {
    const prefix = this.slow?.prefix;
    const isCode = (text: string): boolean =>
      prefix ? text.startsWith(prefix) : /\d|^\]|:\/\//.test(text) && !/[@\s]/.test(text);
    return (
      this.slow !== undefined &&
      this.keys.length >= minKeys.without &&
      readingsOf(this.keys).some(isCode)
    );
  }
}
