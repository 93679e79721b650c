import { uptime } from 'node:os';
import type { HubHealth } from '#shared/protocol/hubHealth';
import { minute, second, type Clock } from '#shared/time/clock';
import type { HubDatabase } from '../database/hubDatabase';
import { readState, writeState, type StateValue } from '../storage/hubState';

/** The time that the whole event goes by: the host's clock, plus an offset after a takeover or a choice. */
export interface HubTime {
  now: Clock;
  noteClock(stationId: string, time: number): void;
  /** Looks for a jump of the clock. Returns another time that may be the right one, if there is one. */
  review(hostId: string): Promise<HubHealth['clock']>;
  /** An organiser has said what time it is. */
  choose(time: number): Promise<void>;
}

type Cause = NonNullable<HubHealth['clock']>['cause'];

/** Clocks that differ by less count as agreeing. */
const tolerance = 2 * minute;
const agree = (a: number, b: number): boolean => Math.abs(a - b) <= tolerance;

/** Unlike `performance.now()`, this runs on while the computer sleeps, so that waking up is no jump. */
const sinceBoot: Clock = () => uptime() * second;

export async function openHubTime(database: HubDatabase, wall: Clock): Promise<HubTime> {
  const load = async (): Promise<StateValue<'clock'>> =>
    (await readState(database.reader, 'clock')) ?? { offset: 0, refused: [] };
  let stored = await load();
  /** The wall clock's time of boot, which moves only when that clock is set. */
  const bootTime = (): number => wall() - sinceBoot();
  let bootTimeBeforeJump = bootTime();
  /** The same by each station's clock, and when it was heard. */
  const stations = new Map<string, { bootTime: number; heardAt: number }>();
  let doubts: { cause: Cause; offset: number }[] = [];

  async function save(next: StateValue<'clock'>): Promise<void> {
    await database.write((db) => writeState(db, 'clock', next), { quiet: true });
    [stored, bootTimeBeforeJump] = [next, bootTime()];
  }

  /** The offset on which more than half of the other stations agree. */
  function offsetOfMost(hostId: string): number | undefined {
    const offsets = [...stations]
      .filter(([id, { heardAt }]) => id !== hostId && sinceBoot() - heardAt < minute)
      .map(([, station]) => station.bootTime - bootTime());
    return offsets.find(
      (offset) => 2 * offsets.filter((other) => agree(offset, other)).length > offsets.length,
    );
  }

  return {
    now: () => wall() + stored.offset,

    noteClock: (id, time) =>
      void stations.set(id, { bootTime: time - sinceBoot(), heardAt: sinceBoot() }),

    async review(hostId) {
      stored = await load();
      const jump = bootTime() - bootTimeBeforeJump;
      // Someone has set the computer's clock to the time that the hub was keeping.
      if (!agree(jump, 0) && agree(jump, stored.offset)) await save({ offset: 0, refused: [] });
      else if (agree(jump, 0)) bootTimeBeforeJump = bootTime();

      const offsets: [Cause, number | undefined][] = [
        ['jumped', stored.offset - (bootTime() - bootTimeBeforeJump)],
        ['stations', offsetOfMost(hostId)],
        ['computer', 0],
      ];
      // A choice settles only the jumps before it, so a new one is doubted whatever was refused.
      const settled = (cause: Cause): number[] =>
        cause === 'jumped' ? [stored.offset] : [stored.offset, ...stored.refused];
      doubts = offsets.flatMap(([cause, offset]) =>
        offset === undefined || settled(cause).some((each) => agree(each, offset))
          ? []
          : { cause, offset },
      );
      const [first] = doubts;
      const shiftMs = first && Math.round((first.offset - stored.offset) / minute) * minute;
      return first && { cause: first.cause, shiftMs: shiftMs ?? 0 };
    },

    choose(time) {
      const known = [stored.offset, ...doubts.map(({ offset }) => offset)];
      // The clock that the organiser means is more exact than the time that they send.
      const offset = known.find((each) => agree(each, time - wall())) ?? time - wall();
      const refused = [...stored.refused, ...known].filter((each) => !agree(each, offset));
      return save({ offset, refused: refused.slice(-8) });
    },
  };
}
