import type { Page } from '@playwright/test';

const shifted = ')!@#$%^&*(';
const punctuation = {
  '-': 'Minus',
  '/': 'Slash',
  '.': 'Period',
  ' ': 'Space',
  '=': 'Equal',
  '[': 'BracketLeft',
  ']': 'BracketRight',
  ',': 'Comma',
};
const shiftedPunctuation = {
  _: 'Minus',
  '?': 'Slash',
  ':': 'Semicolon',
  '{': 'BracketLeft',
  '}': 'BracketRight',
  '"': 'Quote',
};

/** The key that a scanner set to the US layout presses for a character. */
function usKey(character: string) {
  if (/[a-z]/i.test(character))
    return { code: `Key${character.toUpperCase()}`, shift: /[A-Z]/.test(character) };
  if (/\d/.test(character)) return { code: `Digit${character}`, shift: false };
  if (shifted.includes(character))
    return { code: `Digit${shifted.indexOf(character)}`, shift: true };
  return {
    code: punctuation[character] ?? shiftedPunctuation[character],
    shift: character in shiftedPunctuation,
  };
}

export const keyPressesOf = (text: string) =>
  [...text].map((key) => ({ key, code: usKey(key).code, shiftKey: usKey(key).shift }));

/** What such a key press becomes on computers that are set up otherwise. */
export const layouts = {
  us: (character: string) => character,
  german: (character: string) =>
    ({ y: 'z', z: 'y', Y: 'Z', Z: 'Y', '-': 'ß', _: '?', '/': '-', ':': 'Ö' })[character] ??
    character,
  french: (character: string) =>
    /\d/.test(character)
      ? 'à&é"\'(-è_ç'[Number(character)]!
      : ({
          a: 'q',
          q: 'a',
          A: 'Q',
          Q: 'A',
          z: 'w',
          w: 'z',
          Z: 'W',
          W: 'Z',
          m: ',',
          M: '?',
          '-': ')',
        }[character] ?? character),
  capsLock: (character: string) =>
    /[a-z]/.test(character) ? character.toUpperCase() : character.toLowerCase(),
};

interface Burst {
  /** Milliseconds from key to key, as stamped on the events. How fast they really come is no matter. */
  gap?: number;
  /** The key before which a busy computer holds up the scan for 150 ms. */
  lateKey?: number;
  end?: 'Enter' | 'Tab' | null;
  layout?: (character: string) => string;
}

const sessions = new WeakMap<Page, ReturnType<ReturnType<Page['context']>['newCDPSession']>>();
let lastStamp = 0;

/** A scan while an input method is on: in a field it takes each key, and shows kana in their place. */
export async function sendThroughInputMethod(page: Page, text: string) {
  const cdp = await page.context().newCDPSession(page);
  const start = Math.max(Date.now() - 2_000, lastStamp + 250) / 1000;
  for (const [at, key] of [...text, 'Enter'].entries()) {
    const { code, shift } = key === 'Enter' ? { code: key, shift: false } : usKey(key);
    const isInField = await page.evaluate(() => document.activeElement?.tagName === 'INPUT');
    const event = { code, modifiers: shift ? 8 : 0, timestamp: start + at * 0.004 };
    await cdp.send('Input.dispatchKeyEvent', {
      ...event,
      type: 'rawKeyDown',
      ...(isInField ? { key: 'Process', windowsVirtualKeyCode: 229 } : { key }),
    });
    const composed = 'あ'.repeat(at + 1);
    if ((await page.evaluate(() => document.activeElement?.tagName === 'INPUT')) && key !== 'Enter')
      await cdp.send('Input.imeSetComposition', {
        text: composed,
        selectionStart: at + 1,
        selectionEnd: at + 1,
      });
  }
}

/** Real key events through Chromium's input pipeline, by default at a USB scanner's pace. */
export async function sendKeys(
  page: Page,
  text: string,
  { gap = 4, lateKey = Infinity, end = 'Enter', layout = layouts.us }: Burst = {},
) {
  if (!sessions.has(page)) sessions.set(page, page.context().newCDPSession(page));
  const cdp = await sessions.get(page)!;
  const keys = [...text].map((character) => {
    const { code, shift } = usKey(character);
    return { code, key: layout(character), text: layout(character), modifiers: shift ? 8 : 0 };
  });
  const endings = {
    Enter: { text: '\r', windowsVirtualKeyCode: 13 },
    Tab: { windowsVirtualKeyCode: 9 },
  };
  const all = end ? [...keys, { code: end, key: end, ...endings[end] }] : keys;

  // The stamps lie in the past, so that whatever a test presses next comes after them.
  const offsetOf = (at: number) => at * gap + (at >= lateKey ? 150 : 0);
  const span = offsetOf(all.length);
  await page.waitForTimeout(Math.max(0, lastStamp + span + 250 - Date.now()));
  const start = Date.now() - span - 100;
  lastStamp = start + span;
  await Promise.all(
    all.flatMap(({ text: typed, ...key }, at) => [
      cdp.send('Input.dispatchKeyEvent', {
        ...key,
        type: 'keyDown',
        text: typed,
        timestamp: (start + offsetOf(at)) / 1000,
      }),
      cdp.send('Input.dispatchKeyEvent', {
        ...key,
        type: 'keyUp',
        timestamp: (start + offsetOf(at) + gap / 2) / 1000,
      }),
    ]),
  );
}
