/** The parts of a keyboard event that matter here. */
export interface Keystroke {
  key: string;
  code: string;
  shiftKey: boolean;
  timeStamp: number;
}

// The fastest typists average 60 ms or more between keys. Scanners stay well below 30.
const pace = { maxGap: 45, meanGap: 30 };
const minKeys = { withTerminator: 4, without: 6 };

/** A burst has ended when no key has come for this long. */
export const burstTimeoutMs = 70;
/** A busy computer hands keys on this late, though with their true times. */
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

/** As the computer's layout has it, and as a scanner that is set to the US layout meant it. */
export function readingsOf(keys: Keystroke[]): string[] {
  const typed = keys.map((stroke) =>
    stroke.key === 'Process' ? usCharacter(stroke) : typedCharacter(stroke.key),
  );
  return [...new Set([typed.join(''), keys.map(usCharacter).join('')])];
}

/** Judged by its start alone, so that a scan stays one even if the scanner then stumbles. */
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

/** A run of keys that came faster than fingers move, or that may yet turn out to. */
export class KeyBurst {
  readonly keys: Keystroke[];

  /** With `slow`, keys as far apart as those of a slow scanner stay together. */
  constructor(
    first: Keystroke,
    private readonly slow?: { gapMs: number; prefix: string },
  ) {
    this.keys = [first];
  }

  /** How long a silence ends it. */
  get timeoutMs(): number {
    return Math.max(burstTimeoutMs, this.slow?.gapMs ?? 0);
  }

  /** Whether a key at this time follows closely enough to belong to the burst. */
  continuesAt(timeStamp: number): boolean {
    const gap = timeStamp - (this.keys.at(-1)?.timeStamp ?? 0);
    return gap <= (this.slow || this.isScan(false) ? this.timeoutMs : pace.maxGap);
  }

  /** Too fast for fingers, so far. */
  isFast(): boolean {
    return startsLikeScan(this.keys.slice(0, minKeys.without).map(({ timeStamp }) => timeStamp));
  }

  /** `terminated`: it ended with Enter or Tab, which is a sign in itself. */
  isScan(terminated: boolean): boolean {
    if (this.keys.length < (terminated ? minKeys.withTerminator : minKeys.without)) return false;
    return this.isFast() || (terminated && this.#isSlowScan());
  }

  readings(): string[] {
    return readingsOf(this.keys);
  }

  /** A typist can match a slow scanner's pace, but types names and addresses, and none of its prefix. */
  #isSlowScan(): boolean {
    const prefix = this.slow?.prefix;
    const isCode = (text: string): boolean =>
      prefix ? text.startsWith(prefix) : /\d|^\]|:\/\//.test(text) && !/[@\s]/.test(text);
    return (
      this.slow !== undefined && this.keys.length >= minKeys.without && this.readings().some(isCode)
    );
  }
}
