import { describe, expect, test, vi } from 'vitest';
import { day, hour, minute } from '#shared/time/clock';
import { openHubTime } from '#electron/hub/health/hubTime';

// The time since boot, and a Map in place of the hub's database.
const computer = vi.hoisted(() => ({ upMs: 0 }));
vi.mock('node:os', () => ({ uptime: () => computer.upMs / 1_000 }));
vi.mock('#electron/hub/storage/hubState', () => ({
  readState: async (values, name) => values.get(name),
  writeState: async (values, name, value) => void values.set(name, value),
}));

const bootedAt = Date.parse('2026-05-04T09:00:00.000Z');
const realTime = () => bootedAt + computer.upMs;
const wait = (ms) => (computer.upMs += ms);

/** A hub on a computer whose clock is `aheadMs` ahead. With `offset`, it keeps another time, as after a takeover. */
async function host({ aheadMs = 0, offset = 0 } = {}) {
  computer.upMs = hour;
  const values = new Map(offset ? [['clock', { offset, refused: [] }]] : []);
  const database = { reader: values, write: (work) => work(values) };
  const open = () => openHubTime(database, () => realTime() + aheadMs);
  let time = await open();
  return {
    restart: async () => (time = await open()),
    turnClock: (ms) => (aheadMs += ms),
    error: () => time.now() - realTime(),
    doubt: () => time.review('host'),
    /** Stations tell the time, each with its own clock so far ahead. */
    hear: (stations) =>
      Object.entries(stations).forEach(([id, ms]) => time.noteClock(id, realTime() + ms)),
    choose: (errorMs) => time.choose(realTime() + errorMs),
  };
}

describe("the host's clock", () => {
  test.each([hour, -hour])('is doubted when it jumps by %i ms, and for as long', async (ms) => {
    const hub = await host();
    expect(await hub.doubt()).toBeUndefined();
    hub.turnClock(ms);
    await hub.doubt();
    wait(hour);
    expect([hub.error(), await hub.doubt()]).toEqual([ms, { cause: 'jumped', shiftMs: -ms }]);
    hub.turnClock(-ms);
    expect(await hub.doubt()).toBeUndefined();
  });

  test('may drift by two minutes at a time', async () => {
    const hub = await host();
    for (const step of [2 * minute, 2 * minute]) {
      hub.turnClock(step);
      expect(await hub.doubt()).toBeUndefined();
    }
  });

  test('is doubted when most stations agree on another time, which is given in whole minutes', async () => {
    const hub = await host({ aheadMs: day });
    hub.hear({ west: day, north: 1_000, south: minute });
    expect(await hub.doubt()).toEqual({ cause: 'stations', shiftMs: -day });
  });

  test("is not doubted for half of the stations, among which the host's desk has no say", async () => {
    const hub = await host();
    hub.hear({ north: hour, south: 0, host: hour });
    expect(await hub.doubt()).toBeUndefined();
  });

  test('is not doubted for a station that has been silent for a minute', async () => {
    const hub = await host();
    hub.hear({ north: hour });
    wait(minute - 1_000);
    expect(await hub.doubt()).toEqual({ cause: 'stations', shiftMs: hour });
    wait(1_000);
    expect(await hub.doubt()).toBeUndefined();
  });
});

describe('after a takeover by a computer that is a day ahead', () => {
  const newHost = () => host({ aheadMs: day, offset: -day });

  test("the hub keeps the event's time, and offers the computer's", async () => {
    const hub = await newHost();
    expect([await hub.doubt(), hub.error()]).toEqual([{ cause: 'computer', shiftMs: day }, 0]);
  });

  test("setting the computer's clock right ends the doubt, and the time stays right", async () => {
    const hub = await newHost();
    hub.turnClock(-day);
    expect([await hub.doubt(), hub.error()]).toEqual([undefined, 0]);
  });

  test('setting it to any other time is a jump', async () => {
    const hub = await newHost();
    hub.turnClock(hour);
    expect(await hub.doubt()).toEqual({ cause: 'jumped', shiftMs: -hour });
  });
});

describe("an organiser's choice", () => {
  test('takes the exact time of the clock that they mean, and outlasts a restart', async () => {
    const hub = await host();
    hub.turnClock(hour);
    await hub.doubt();
    await hub.choose(-20_000);
    expect([await hub.doubt(), hub.error()]).toEqual([undefined, 0]);
    await hub.restart();
    expect([await hub.doubt(), hub.error()]).toEqual([undefined, 0]);
  });

  test("for the hub's own time ends the doubt that the stations raised, but not a new one", async () => {
    const hub = await host();
    hub.hear({ north: hour });
    await hub.doubt();
    await hub.choose(20_000);
    expect([await hub.doubt(), hub.error()]).toEqual([undefined, 0]);
    hub.hear({ north: day });
    expect(await hub.doubt()).toEqual({ cause: 'stations', shiftMs: day });
  });

  test('may be a time that no clock shows', async () => {
    const hub = await host();
    await hub.choose(3 * hour);
    expect([await hub.doubt(), hub.error()]).toEqual([undefined, 3 * hour]);
  });

  test('can be repeated without forgetting which times were called wrong', async () => {
    const hub = await host();
    for (let times = 0; times < 10; times++) await hub.choose(hour);
    expect(await hub.doubt()).toBeUndefined();
  });

  test('is remembered for the last eight times that were called wrong', async () => {
    const hub = await host();
    for (let hours = 1; hours <= 8; hours++) await hub.choose(hours * hour);
    expect(await hub.doubt()).toBeUndefined();
    await hub.choose(9 * hour);
    expect(await hub.doubt()).toEqual({ cause: 'computer', shiftMs: -9 * hour });
  });
});

test('a second jump is doubted too, after the first was put right', async () => {
  const hub = await host();
  hub.turnClock(hour);
  await hub.doubt();
  await hub.choose(0);
  hub.turnClock(hour);
  expect(await hub.doubt()).toEqual({ cause: 'jumped', shiftMs: -hour });
});

test('a jump is doubted even if it is by as much as a time that was called wrong', async () => {
  const hub = await host();
  hub.turnClock(hour);
  await hub.doubt();
  await hub.choose(hour);
  hub.turnClock(hour);
  expect(await hub.doubt()).toEqual({ cause: 'jumped', shiftMs: -hour });
});
