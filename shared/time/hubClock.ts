import { instantOf, minute, second, type Clock } from './clock';

/** The wall clock ran ahead of the steady one: it was set forward, or the computer slept or was off. */
interface ClockJump {
  /** The station's time just after. */
  at: number;
  size: number;
  whileClosed: boolean;
}

/** What a station keeps for its clock. */
export interface ClockValues {
  /** The state of the clock at the last operation. */
  clock: { latest: number; offset: number; jumps: ClockJump[] };
  /** The hub's time at the last contact, and how far this computer's clock was from it. */
  contact: { at: string; offset: number };
}

interface ClockState {
  get<K extends keyof ClockValues>(name: K): ClockValues[K] | undefined;
  set<K extends keyof ClockValues>(name: K, value: ClockValues[K]): void;
}

/** Turns a time that this station has given into what the hub's clock showed at that moment. */
export type Correction = (milliseconds: number) => number;

/** The hub's time as far as this station knows it, so that a wrong clock here does no harm. */
export interface HubClock {
  /** Never goes backwards, except at a correction. */
  now(): string;
  /** What must be added to this computer's clock. */
  offset(): number;
  /** Whether the clock may have been set forward since the hub last told the time. */
  isInDoubt(): boolean;
  /** Keeps what a later correction needs. To be called in the commit of each operation. */
  save(): void;
  /**
   * Sets this clock to the hub's time. Returns a correction if it was further off than the network's delay
   * explains.
   */
  set(hubTime: string): Correction | undefined;
}

const tolerance = minute;
const saveInterval = 10 * second;

/**
 * Offline, a clock that is set forward looks just like a computer that has slept. Only the hub's time
 * tells which it was, so the error is put down to the jumps that explain it best, and a time is
 * corrected for those that came before it. What no jump explains was a change of the hub's own clock.
 */
function correctionFor(error: number, jumps: ClockJump[]): Correction {
  const latestFirst = jumps.toReversed();
  const unlikelihood = ({ size, whileClosed }: ClockJump): number =>
    whileClosed ? 2 : Math.abs(size + error) <= tolerance ? 0 : 1;
  // A clock can have fallen behind unseen only while the app was closed.
  const suspects =
    error < 0
      ? latestFirst.sort((a, b) => unlikelihood(a) - unlikelihood(b))
      : latestFirst.filter(({ whileClosed }) => whileClosed);
  let rest = error;
  const shares = suspects.map(({ at, size }) => {
    const share = Math.max(rest, -size);
    rest -= share;
    return { at, share };
  });
  return (time) =>
    shares.reduce((sum, { at, share }) => sum + (time >= at ? share : 0), time + rest);
}

export function createHubClock(
  state: ClockState,
  { wall: wallClock, steady: steadyClock }: { wall: Clock; steady: Clock },
  onJump: () => void,
): HubClock {
  const contact = state.get('contact');
  let savedAt = contact ? Date.parse(contact.at) : 0;
  let { latest, offset, jumps } = state.get('clock') ?? {
    latest: savedAt,
    offset: contact?.offset ?? 0,
    jumps: [],
  };
  let last = { wall: wallClock(), steady: steadyClock() };
  // The clock was set back while the app was closed. Time is made to go on from just after the last
  // operation, which keeps that one apart from the later ones that will need correcting.
  if (last.wall + offset < latest) offset = latest + 1 - last.wall;
  jumps.push({ at: last.wall + offset, size: last.wall + offset - latest, whileClosed: true });

  function read(): number {
    const reading = { wall: wallClock(), steady: steadyClock() };
    const size = Math.round(reading.wall - last.wall - (reading.steady - last.steady));
    // If the wall clock falls behind the steady clock, it was set back.
    if (size < -second) offset -= size;
    if (size > second) jumps.push({ at: reading.wall + offset, size, whileClosed: false });
    last = reading;
    return reading.wall + offset;
  }

  const save = (): void => state.set('clock', { latest, offset, jumps });

  return {
    now() {
      const known = jumps.length;
      latest = Math.max(latest, read());
      if (jumps.length > known) onJump();
      return instantOf(latest);
    },
    isInDoubt: () => jumps.length > 0,
    offset: () => offset,
    save,
    set(hubTime) {
      const time = Date.parse(hubTime);
      const error = time - read();
      const correction = Math.abs(error) > tolerance ? correctionFor(error, jumps) : undefined;
      const mustSave = correction || jumps.length > 0 || Math.abs(time - savedAt) > saveInterval;
      offset += error;
      latest = correction ? time : Math.max(latest, time);
      jumps = [];
      if (mustSave) {
        state.set('contact', { at: hubTime, offset });
        save();
        savedAt = time;
      }
      return correction;
    },
  };
}
