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
  return usKeys[code]?.[Number(shiftKey)] ?? typedCharacter(key);
}

export const typedCharacter = (key: string): string => (key === 'Dead' ? '' : key);

/** A run of keys that came faster than fingers move, or that may yet turn out to. */
export class KeyBurst {
  readonly keys: Keystroke[];

  constructor(first: Keystroke) {
    this.keys = [first];
  }

  /** Whether a key at this time follows closely enough to belong to the burst. */
  continuesAt(timeStamp: number): boolean {
    const gap = timeStamp - (this.keys.at(-1)?.timeStamp ?? 0);
    return gap <= (this.isScan(false) ? burstTimeoutMs : pace.maxGap);
  }

  /** `terminated`: it ended with Enter or Tab, which is a sign in itself. */
  isScan(terminated: boolean): boolean {
    // Judged by its start alone, so that a scan stays one even if the scanner then stumbles.
    const start = this.keys.slice(0, minKeys.without);
    if (start.length < (terminated ? minKeys.withTerminator : minKeys.without)) return false;
    return (
      (start.at(-1)?.timeStamp ?? 0) - (start[0]?.timeStamp ?? 0) <=
      pace.meanGap * (start.length - 1)
    );
  }

  /** As the computer's layout has it, and as a scanner that is set to the US layout meant it. */
  readings(): string[] {
    const typed = this.keys.map(({ key }) => typedCharacter(key)).join('');
    return [...new Set([typed, this.keys.map(usCharacter).join('')])];
  }
}
