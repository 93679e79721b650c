import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createKioskLock } from '#electron/shell/session/kioskLock';
import type { LockState } from '#shared/screens/appState';
import { defaultPreferences, type Preferences } from '#shared/screens/preferences';
import { hour, minute } from '#shared/time/clock';
import { failure } from '../support/failure';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function station(chosen: Partial<Preferences>, pin?: string) {
  const preferences = { ...defaultPreferences, ...chosen };
  const published: LockState[] = [];
  const lock = createKioskLock(
    {
      isSet: () => pin !== undefined,
      set: (newPin) => void (pin = newPin),
      check(given) {
        if (given !== pin) throw failure('wrong-code', 'Wrong PIN.');
      },
    },
    () => preferences,
    () => published.push(lock.state()),
  );
  return { lock, preferences, published };
}

const kiosk = { kiosk: true, mode: 'self-service' } as const;
const forbidden = expect.objectContaining({ code: 'forbidden' });

test('a wrong PIN gives no rights', () => {
  const { lock, published } = station(kiosk, '1234');
  expect(() => lock.enter('4321')).toThrow('Wrong PIN.');
  expect(lock.callers()).toEqual(['self-service']);
  expect(published).toEqual([]);
});

test('a first PIN cannot replace one that is set', () => {
  const { lock } = station(kiosk, '1234');
  expect(() => lock.setFirstPin('4321')).toThrow(forbidden);
  expect(() => lock.enter('4321')).toThrow('Wrong PIN.');
});

test('changing the PIN needs the old one, even where nothing is locked', () => {
  const { lock } = station({}, '1234');
  expect(() => lock.setPin('4321')).toThrow('Wrong PIN.');
  expect(() => lock.setPin('4321', '4321')).toThrow('Wrong PIN.');
  lock.setPin('4321', '1234');
  expect(() => lock.checkPin('1234')).toThrow('Wrong PIN.');
  lock.checkPin('4321');
});

test('outside a kiosk, a first PIN is chosen only in the settings', () => {
  const { lock } = station({ mode: 'self-service' });
  expect(() => lock.setFirstPin('1234')).toThrow(forbidden);
  expect(lock.state().pinIsSet).toBe(false);
});

test('asking for more time makes nobody staff', () => {
  const { lock } = station(kiosk, '1234');
  lock.extend();
  expect(lock.callers()).toEqual(['self-service']);
});

test('a kiosk that started without a PIN takes a first one, once', () => {
  const { lock, published } = station(kiosk);
  lock.setFirstPin('1234');
  expect(published).toEqual([{ pinIsSet: true, staffPresent: false, locked: true }]);
  expect(() => lock.setFirstPin('4321')).toThrow(forbidden);
  lock.enter('1234');
  expect(lock.callers()).toContain('staff');
});

test.each([
  ['a registrar’s desk', {}, undefined, false, ['registrar', 'staff']],
  ['a registrar’s desk with a PIN', {}, '1234', false, ['registrar', 'staff']],
  ['a registrar’s kiosk', { kiosk: true }, '1234', true, ['registrar']],
  ['a game without a PIN', { mode: 'game' }, undefined, false, ['game']],
  ['a game with a PIN', { mode: 'game' }, '1234', true, ['game']],
] as const)('%s is locked and trusted as its place requires', (_, chosen, pin, locked, callers) => {
  const { lock } = station(chosen, pin);
  expect([lock.state().locked, lock.callers()]).toEqual([locked, callers]);
});

test('locking a desk takes its registrar’s staff rights away at once', () => {
  const { lock, preferences } = station({}, '1234');
  preferences.kiosk = true;
  expect(lock.callers()).toEqual(['registrar']);
});

test('the right PIN gives staff rights until they leave, and the screen hears of both', () => {
  const { lock, published } = station(kiosk, '1234');
  lock.enter('1234');
  expect(lock.callers()).toEqual(['self-service', 'staff']);
  lock.leave();
  expect(lock.callers()).toEqual(['self-service']);
  expect(published.map(({ staffPresent }) => staffPresent)).toEqual([true, false]);
});

test('settings that are left open lock again after two minutes', () => {
  const { lock, published } = station(kiosk, '1234');
  lock.enter('1234');
  vi.advanceTimersByTime(2 * minute - 1);
  expect(lock.callers()).toContain('staff');
  vi.advanceTimersByTime(1);
  expect(lock.callers()).toEqual(['self-service']);
  expect(published.at(-1)?.staffPresent).toBe(false);
});

test('the two minutes start afresh while staff are at work', () => {
  const { lock } = station(kiosk, '1234');
  lock.enter('1234');
  vi.advanceTimersByTime(minute);
  lock.extend();
  vi.advanceTimersByTime(2 * minute - 1);
  expect(lock.callers()).toContain('staff');
  vi.advanceTimersByTime(1);
  expect(lock.callers()).not.toContain('staff');
});

test('the settings of a station that is not locked need no PIN, and stay open', () => {
  const { lock } = station({ mode: 'dashboard' });
  lock.enter('');
  vi.advanceTimersByTime(hour);
  expect(lock.callers()).toEqual(['dashboard', 'staff']);
});
