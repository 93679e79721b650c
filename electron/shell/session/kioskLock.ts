import { message } from '#shared/messages/message';
import type { Caller } from '#shared/protocol/ipc/defineCall';
import { FoyerError } from '#shared/protocol/problem';
import type { LockState } from '#shared/screens/appState';
import type { Preferences } from '#shared/screens/preferences';
import { minute } from '#shared/time/clock';
import type { StaffPin } from '#electron/station/storage/staffPin';

/** On a locked station, staff access ends after this long without activity. */
const staffTimeoutMs = 2 * minute;

/** Tracks whether staff are at the screen. It runs in the main process, so a page cannot bypass it. */
export interface KioskLock {
  state(): LockState;
  callers(): Caller[];
  enter(pin: string): void;
  /** Restarts the timeout of staff access. */
  extend(): void;
  leave(): void;
  /** Checks the PIN for actions that need it even on an unlocked desk. */
  requirePin(pin: string | undefined): void;
  checkPin(pin: string): void;
  /** Once a PIN is set, changing it needs the old one. */
  setPin(pin: string, oldPin?: string): void;
  /** For a kiosk that was started before anyone chose a PIN. */
  setFirstPin(pin: string): void;
}

export function createKioskLock(
  staffPin: StaffPin,
  preferences: () => Preferences,
  onChange: () => void,
): KioskLock {
  let pinIsSet = staffPin.isSet();
  let staffPresent = false;
  let timer: NodeJS.Timeout | undefined;

  /** Once a PIN is set, every mode that faces attendees is locked, even without kiosk mode. */
  function isLocked(): boolean {
    const { kiosk, mode } = preferences();
    return kiosk || (pinIsSet && mode !== 'registrar');
  }

  const lock: KioskLock = {
    state: () => ({ pinIsSet, staffPresent, locked: isLocked() }),

    callers() {
      const { mode } = preferences();
      return staffPresent || (mode === 'registrar' && !isLocked()) ? [mode, 'staff'] : [mode];
    },

    enter(pin) {
      if (isLocked()) staffPin.check(pin);
      staffPresent = true;
      lock.extend();
      onChange();
    },

    extend() {
      clearTimeout(timer);
      if (staffPresent)
        timer = setTimeout(() => isLocked() && lock.leave(), staffTimeoutMs).unref();
    },

    leave() {
      clearTimeout(timer);
      staffPresent = false;
      onChange();
    },

    requirePin(pin = '') {
      if (pinIsSet && !isLocked()) staffPin.check(pin);
    },

    checkPin: (pin) => staffPin.check(pin),

    setPin(pin, oldPin = '') {
      if (pinIsSet) staffPin.check(oldPin);
      staffPin.set(pin);
      pinIsSet = true;
      onChange();
    },

    setFirstPin(pin) {
      if (pinIsSet || !preferences().kiosk)
        throw new FoyerError('forbidden', message('problem.pin.changedInSettings'));
      lock.setPin(pin);
    },
  };
  return lock;
}
