// @vitest-environment happy-dom
import { Window } from 'happy-dom';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { KeyboardScanner, type ScanListener } from '#renderer/scanning/keyboardScanner';
import { burstTimeoutMs, lateKeysMs } from '#shared/scanning/keyBurst';

const gapMs = { scanner: 4, fingers: 60 };

let scanner: KeyboardScanner;
/** The keys that got past the scanner to the page's own handlers. */
let reachedPage: string[];
/** How long after it was pressed a key reaches the page. */
let delayMs: number;

beforeEach(() => {
  vi.useFakeTimers();
  // A scanner listens for as long as its page lives, so each test has a page of its own.
  const page = new Window();
  vi.stubGlobal('window', page);
  vi.stubGlobal('document', page.document);
  scanner = new KeyboardScanner();
  reachedPage = [];
  delayMs = 0;
  document.addEventListener('keydown', ({ key }) => reachedPage.push(key));
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function listen(options: Partial<ScanListener> = {}) {
  const heard = { scans: [] as string[][], typed: '' };
  const stop = scanner.listen({
    onScan: (readings) => heard.scans.push(readings),
    onTyped(keys) {
      const before = heard.typed;
      heard.typed += keys.map(({ key }) => key).join('');
      return () => (heard.typed = before);
    },
    ...options,
  });
  return { heard, stop };
}

function focusField(value = '', tag: 'input' | 'textarea' = 'input') {
  const field = document.body.appendChild(document.createElement(tag));
  field.value = value;
  field.focus();
  return field;
}

type Press = KeyboardEventInit & { gap?: number; staysDown?: boolean };

/** As in a browser, the character goes into the focused field unless its event is cancelled. */
function press(key: string, { gap = gapMs.scanner, staysDown, ...init }: Press = {}) {
  vi.advanceTimersByTime(gap);
  const target = document.activeElement!;
  const code = /^[a-z]$/.test(key) ? `Key${key.toUpperCase()}` : key;
  const send = (type: string) => {
    const event = new KeyboardEvent(type, { key, code, bubbles: true, cancelable: true, ...init });
    Object.defineProperties(event, {
      timeStamp: { value: performance.now() - delayMs },
      // happy-dom takes Alt for AltGraph.
      getModifierState: { value: (name: string) => name === 'AltGraph' && init.modifierAltGraph },
    });
    return target.dispatchEvent(event);
  };
  const acted = send('keydown');
  if (acted && key.length === 1 && target.matches('input, textarea')) {
    const field = target as HTMLInputElement;
    const [start, end] = [field.selectionStart!, field.selectionEnd!];
    field.value = field.value.slice(0, start) + key + field.value.slice(end);
    field.setSelectionRange(start + 1, start + 1);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }
  if (!staysDown) send('keyup');
  return acted;
}

function type(text: string, options?: Press) {
  for (const key of text) press(key, options);
}

function scan(code: string) {
  type(code);
  press('Enter');
}

const silence = () => vi.advanceTimersByTime(burstTimeoutMs);

/** The computer is busy: the scanner goes on, and its keys come late. */
function stall(ms: number) {
  vi.advanceTimersByTime(ms);
  delayMs += ms;
}

test('fast typing is no scan: it enters the field at once, and its Enter acts', () => {
  const { heard } = listen();
  const field = focusField();
  type('lovelace', { gap: gapMs.fingers });
  expect(field.value).toBe('lovelace');
  expect(press('Enter', { gap: gapMs.fingers })).toBe(true);
  expect(heard).toEqual({ scans: [], typed: '' });
});

test('a letter that is typed just before a scan is no part of the code', () => {
  const { heard } = listen();
  const field = focusField();
  press('a');
  vi.advanceTimersByTime(gapMs.fingers);
  scan('ticket');
  expect([field.value, heard.scans]).toEqual(['a', [['ticket', 'aticket']]]);
  scanner.takeBack('ticket');
  expect(field.value).toBe('a');
});

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])(
  'a scan is read whole when it pauses after key %i, and then leaves the field as it was',
  (count) => {
    const { heard } = listen();
    const field = focusField('Ada');
    type('longticket'.slice(0, count));
    vi.advanceTimersByTime(150);
    scan('longticket'.slice(count));
    scanner.takeBack('longticket');
    expect(heard.scans).toEqual([expect.arrayContaining(['longticket'])]);
    expect([field.value, reachedPage.at(-1)]).toEqual(['Ada', expect.not.stringMatching('Enter')]);
  },
);

test('keys from before a scan stay in the field once someone has typed on', () => {
  listen();
  const field = focusField();
  press('t');
  vi.advanceTimersByTime(150);
  scan('icket');
  press('b', { gap: 200 });
  scanner.takeBack('ticket');
  expect(field.value).toBe('tb');
});

test('slow keys are a scan where nothing takes typing, and else are offered with their Enter', () => {
  const { heard } = listen({ onTyped: () => undefined });
  type('ticket', { gap: 150 });
  press('Enter', { gap: 150 });
  expect(heard.scans).toEqual([['ticket']]);

  focusField();
  type('ada', { gap: 150 });
  vi.advanceTimersByTime(lateKeysMs);
  type('second', { gap: 150 });
  expect(press('Enter', { gap: 150 })).toBe(true);
  expect(scanner.keysBeforeEnter).toEqual(['second']);
});

test('a key that is held down is no scan', () => {
  const { heard } = listen();
  type('aaaaaaaa', { repeat: true });
  press('Enter');
  expect(heard.scans).toEqual([]);
});

test('two players whose keys overlap are no scan, though a scanner beside them is', () => {
  const { heard } = listen({ expectsTwoPeople: true });
  type('wasdijkl', { staysDown: true });
  silence();
  expect(heard).toEqual({ scans: [], typed: 'wasdijkl' });
  press('l');
  silence();
  scan('ticket');
  expect(heard.scans).toEqual([['ticket']]);
});

test('keys are left alone while nobody listens', () => {
  listen().stop();
  const field = focusField();
  scan('ticket');
  expect([field.value, reachedPage.at(-1)]).toEqual(['ticket', 'Enter']);
});

test('a control character in a code acts as no shortcut, and a real shortcut does', () => {
  const { heard } = listen();
  expect(press('p', { ctrlKey: true })).toBe(true);
  type('ticket');
  expect(press('p', { ctrlKey: true })).toBe(false);
  scan('two');
  expect(heard.scans).toEqual([['tickettwo']]);
});

test.each(['Enter', 'Tab'])('a scan ends with %s, which does not reach the page', (end) => {
  const { heard } = listen();
  type('abcd');
  expect(press(end)).toBe(false);
  expect(heard).toEqual({ scans: [['abcd']], typed: '' });
  expect(reachedPage).not.toContain(end);
});

test('a scanner’s second Enter is swallowed too, and the registrar’s next one is not', () => {
  listen();
  scan('ticket');
  expect(press('Enter')).toBe(false);
  expect(press('Enter', { gap: 500 })).toBe(true);
});

test('a scan without an ending is reported when the keys stop, and the next one sooner', () => {
  const { heard } = listen();
  type('ticket');
  silence();
  expect(heard.scans).toEqual([]);
  vi.advanceTimersByTime(lateKeysMs);
  type('second');
  silence();
  expect(heard.scans).toEqual([['ticket'], ['second']]);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])(
  'a scan stays whole when the computer stalls after key %i, inside a field or outside',
  (count) => {
    const { heard } = listen();
    const scanWithStall = (code: string) => {
      type(code.slice(0, count));
      stall(400);
      scan(code.slice(count));
      silence();
    };
    scanWithStall('longticket');
    const field = focusField('Ada');
    scanWithStall('nextticket');
    expect(heard).toEqual({ scans: [['longticket'], ['nextticket']], typed: '' });
    expect(field.value).toBe('Ada');
  },
);

test('a scan that stalls twice takes back all that seemed to be typing, wherever the focus went', () => {
  const { heard } = listen();
  type('ti');
  stall(400);
  const field = focusField();
  type('ck');
  stall(400);
  expect(heard.typed).toBe('tick');
  scan('et');
  expect([heard, field.value]).toEqual([{ scans: [['ticket']], typed: '' }, '']);
});

test('nothing waits for quiet once some fast keys have stopped', async () => {
  listen();
  type('abc');
  silence();
  await expect(scanner.burstEnded()).resolves.toBeUndefined();
});

test.each(['input', 'textarea'] as const)(
  'a scan leaves the text and selection of an %s as they were, and its binding hears so',
  (tag) => {
    listen();
    const field = focusField('Ada Quill', tag);
    let bound = '';
    field.addEventListener('input', () => (bound = field.value));
    field.setSelectionRange(4, 9);
    scan('abcd');
    expect([field.value, bound]).toEqual(['Ada Quill', 'Ada Quill']);
    expect([field.selectionStart, field.selectionEnd]).toEqual([4, 9]);
  },
);

test('a long code leaves the field as soon as it proves to be a scan', () => {
  listen();
  const field = focusField('Ada');
  type('longticketcode');
  expect(field.value).toBe('Ada');
});

test('Shift and AltGr are part of a code, which is also read as a US scanner meant it', () => {
  const { heard } = listen();
  type('ab');
  press('Shift');
  press('Z', { code: 'KeyY', shiftKey: true });
  press('@', { code: 'KeyQ', ctrlKey: true, altKey: true, modifierAltGraph: true });
  press('Enter');
  expect(heard.scans).toEqual([['abZ@', 'abYq']]);
});

test('a key outside any field is held back until it proves to be typing', () => {
  const { heard } = listen();
  expect(press('a')).toBe(false);
  expect(heard.typed).toBe('');
  silence();
  expect(heard.typed).toBe('a');
});

test('a space on its own still presses a button', () => {
  listen();
  document.body.appendChild(document.createElement('button')).focus();
  expect(press(' ')).toBe(true);
});

test('the newest listener gets the scans of keyboard and camera, until it stops', () => {
  const [screen, dialog] = [listen(), listen()];
  scan('first');
  scanner.report('camera');
  dialog.stop();
  scan('second');
  expect(dialog.heard.scans).toEqual([['first'], ['camera']]);
  expect(screen.heard.scans).toEqual([['second']]);
});

test('waiting for quiet takes no time after two keys, and lasts to the end of a scan', async () => {
  listen();
  const quiet: string[] = [];
  type('ti');
  void scanner.burstEnded().then(() => quiet.push('typing'));
  type('ck');
  void scanner.burstEnded().then(() => quiet.push('scan'));
  await vi.advanceTimersByTimeAsync(0);
  expect(quiet).toEqual(['typing']);
  scan('et');
  await vi.advanceTimersByTimeAsync(0);
  expect(quiet).toEqual(['typing', 'scan']);
});
