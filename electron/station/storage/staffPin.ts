import { randomBytes, scryptSync, timingSafeEqual } from 'node:crypto';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { minute, second, type Clock } from '#shared/time/clock';
import type { StationState } from './stationState';

const freeAttempts = 3;
const pause = { initialMs: 15 * second, maxMs: 5 * minute };

export interface StaffPin {
  isSet(): boolean;
  set(pin: string): void;
  /** Throws unless the PIN is right. Failures are stored, so a restart does not forgive them. */
  check(pin: string): void;
}

const hashOf = (pin: string, salt: string): Buffer => scryptSync(pin, salt, 32);

export function createStaffPin(state: StationState, clock: Clock): StaffPin {
  return {
    isSet: () => Boolean(state.get('staffPin')),

    set(pin) {
      const salt = randomBytes(16).toString('hex');
      state.set('staffPin', {
        salt,
        hash: hashOf(pin, salt).toString('hex'),
        failures: 0,
        lastFailureAt: 0,
      });
    },

    check(pin) {
      const stored = state.get('staffPin');
      if (!stored) throw new FoyerError('forbidden', message('problem.pin.notSet'));
      const { salt, hash, failures, lastFailureAt } = stored;
      const owed =
        failures < freeAttempts
          ? 0
          : Math.min(pause.maxMs, pause.initialMs * 2 ** (failures - freeAttempts));
      // The absolute difference, so that a clock that was set back does not lock staff out for hours.
      const seconds = Math.ceil((owed - Math.abs(clock() - lastFailureAt)) / second);
      if (seconds > 0)
        throw new FoyerError('too-many', message('problem.pin.tooManyAttempts', { seconds }));

      const isRight = timingSafeEqual(hashOf(pin, salt), Buffer.from(hash, 'hex'));
      state.set('staffPin', {
        ...stored,
        failures: isRight ? 0 : failures + 1,
        lastFailureAt: clock(),
      });
      if (!isRight) throw new FoyerError('wrong-code', message('problem.pin.wrong'));
    },
  };
}
