import { instantOf, minute, second, type Clock } from '#shared/time/clock';
import type { StationState } from '../storage/stationState';

/** The hub's time as far as this station knows it, so that a wrong clock here does no harm. */
export interface HubClock {
  /** Never earlier than the last time that it was asked. */
  now(): string;
  /** What must be added to this computer's clock. */
  offset(): number;
  /** Takes the hub's word. Returns by how much it was wrong, if that was more than lag explains. */
  set(hubTime: string): number;
}

const tolerance = minute;
const saveInterval = 10 * second;

export function createHubClock(
  state: StationState,
  wallClock: Clock,
  steadyClock: Clock,
): HubClock {
  const saved = state.get('contact');
  let offset = saved?.offset ?? 0;
  let latest = saved ? Date.parse(saved.at) : 0;
  let savedAt = latest;
  let last = { wall: wallClock(), steady: steadyClock() };
  // The clock was set back while the app was closed. Time has at least not gone backwards.
  offset = Math.max(offset, latest - last.wall);

  function read(): number {
    const reading = { wall: wallClock(), steady: steadyClock() };
    // Falling behind the steady clock means that it was set back. Running ahead may be only sleep.
    const setBack = reading.steady - last.steady - (reading.wall - last.wall);
    if (setBack > second) offset += Math.round(setBack);
    last = reading;
    return reading.wall + offset;
  }

  return {
    now: () => instantOf((latest = Math.max(latest, read()))),

    offset: () => offset,

    set(hubTime) {
      const time = Date.parse(hubTime);
      const error = time - read();
      const wasWrong = Math.abs(error) > tolerance;
      offset += error;
      latest = wasWrong ? time : Math.max(latest, time);
      if (wasWrong || Math.abs(time - savedAt) > saveInterval) {
        state.set('contact', { at: hubTime, offset });
        savedAt = time;
      }
      return wasWrong ? error : 0;
    },
  };
}
