import { describe, expect, test } from 'vitest';
import { day, hour, instantOf, minute, second } from '#shared/time/clock';
import { createHubClock } from '#shared/time/hubClock';

const start = Date.parse('2026-05-04T09:00:00.000Z');

/** A station that has just heard from its hub, whose clock is right. Its own is `aheadMs` ahead. */
function station(aheadMs = 0) {
  const stored = new Map();
  const state = {
    get: (name) => structuredClone(stored.get(name)),
    set: (name, value) => stored.set(name, structuredClone(value)),
  };
  let [time, steady] = [start, 0];
  const clocks = { wall: () => time + aheadMs, steady: () => steady };
  const open = () => createHubClock(state, clocks, () => desk.jumpsNoticed++);
  const desk = {
    stored,
    clock: open(),
    jumpsNoticed: 0,
    wait: (ms) => ([time, steady] = [time + ms, steady + ms]),
    sleep: (ms) => (time += ms),
    turnClock: (ms) => (aheadMs += ms),
    restart: () => (desk.clock = open()),
    /** How far the station's time is ahead of the hub's. */
    error: () => Date.parse(desk.clock.now()) - time,
    hearHub: (hubAheadMs = 0) => desk.clock.set(instantOf(time + hubAheadMs)),
    /** Dates a check-in a minute from now, and says when it really was. */
    checkIn() {
      desk.wait(minute);
      const dated = Date.parse(desk.clock.now());
      desk.clock.save();
      return { dated, real: time };
    },
  };
  desk.hearHub();
  return desk;
}

/** How wrong these check-ins are, once the hub has told the time. */
function errorsAfterContact(desk, ...checkIns) {
  const correct = desk.hearHub();
  return checkIns.map(({ dated, real }) => correct(dated) - real);
}

describe("a station keeps the hub's time", () => {
  test.each([day, -day])('with its own clock %i ms off, also after a restart', (aheadMs) => {
    const desk = station(aheadMs);
    desk.wait(hour);
    expect([desk.error(), desk.clock.offset()]).toEqual([0, -aheadMs]);
    desk.restart();
    expect(desk.error()).toBe(0);
  });

  test('from what an older version stored, which is only the last contact', () => {
    const desk = station(day);
    desk.stored.delete('clock');
    desk.restart();
    expect(desk.error()).toBe(0);
    desk.turnClock(-hour);
    desk.restart();
    expect(desk.error()).toBe(1);
  });

  test('when its clock is set back while it runs', () => {
    const desk = station();
    desk.turnClock(-hour);
    desk.wait(minute);
    expect([desk.error(), desk.clock.isInDoubt(), desk.jumpsNoticed]).toEqual([0, false, 0]);
  });

  test('through a sleep, which needs no correction', () => {
    const desk = station();
    desk.sleep(hour);
    expect([desk.error(), desk.hearHub()]).toEqual([0, undefined]);
  });

  test("or its own, until it has heard the hub's", () => {
    const desk = station(hour);
    desk.stored.clear();
    desk.restart();
    expect(desk.error()).toBe(hour);
    expect(errorsAfterContact(desk, desk.checkIn())).toEqual([0]);
  });
});

describe('time does not go backwards', () => {
  test('for a slow answer from the hub: it stands still', () => {
    const desk = station();
    expect(desk.hearHub(-minute)).toBeUndefined();
    expect(desk.error()).toBe(0);
    desk.wait(2 * minute);
    expect(desk.error()).toBe(-minute);
  });

  test('for a clock that was set back while the app was closed', () => {
    const desk = station();
    const { dated } = desk.checkIn();
    desk.turnClock(-day);
    desk.restart();
    expect(desk.clock.now()).toBe(instantOf(dated + 1));
  });

  test('unless the hub says that it is over a minute ahead', () => {
    const desk = station();
    desk.hearHub(-minute - 1);
    expect(desk.error()).toBe(-minute - 1);
  });
});

describe('the time is in doubt until the hub tells it', () => {
  test('after a restart', () => {
    const desk = station();
    desk.restart();
    expect(desk.clock.isInDoubt()).toBe(true);
    desk.hearHub();
    expect(desk.clock.isInDoubt()).toBe(false);
  });

  test('after a jump forward, which is reported once', () => {
    const desk = station();
    desk.turnClock(hour);
    desk.checkIn();
    desk.checkIn();
    expect([desk.clock.isInDoubt(), desk.jumpsNoticed]).toEqual([true, 1]);
  });

  test.each([second, -second])('but a step of %i ms is no jump, and is followed', (stepMs) => {
    const desk = station();
    desk.turnClock(stepMs);
    desk.wait(minute);
    expect([desk.error(), desk.clock.isInDoubt()]).toEqual([stepMs, false]);
  });
});

describe('check-ins made offline get their real times', () => {
  test('before and after the clock was set forward', () => {
    const desk = station(day);
    const before = desk.checkIn();
    desk.turnClock(hour);
    expect(errorsAfterContact(desk, before, desk.checkIn())).toEqual([0, 0]);
  });

  test('when it was set forward twice', () => {
    const desk = station();
    const checkIns = [0, hour, 2 * hour].map((ms) => (desk.turnClock(ms), desk.checkIn()));
    expect(errorsAfterContact(desk, ...checkIns)).toEqual([0, 0, 0]);
  });

  test('when the computer also slept, before and after', () => {
    const desk = station();
    desk.sleep(2 * hour);
    const before = desk.checkIn();
    desk.turnClock(hour);
    const between = desk.checkIn();
    desk.sleep(3 * hour);
    expect(errorsAfterContact(desk, before, between, desk.checkIn())).toEqual([0, 0, 0]);
  });

  test("or within the minute that the hub's answer may be off, when the computer slept afterwards", () => {
    const desk = station();
    desk.turnClock(hour);
    const { dated, real } = desk.checkIn();
    desk.sleep(3 * hour);
    expect(desk.hearHub(minute)(dated)).toBe(real + minute);
  });

  test('when the latest restart was too quick to explain the error', () => {
    const desk = station();
    desk.turnClock(day);
    desk.restart();
    const before = [desk.checkIn(), desk.checkIn()];
    desk.restart();
    expect(errorsAfterContact(desk, ...before, desk.checkIn())).toEqual([0, 0, 0]);
  });

  test('when the app was also closed for a night afterwards', () => {
    const desk = station();
    desk.turnClock(hour);
    const evening = desk.checkIn();
    desk.wait(8 * hour);
    desk.restart();
    expect(errorsAfterContact(desk, evening, desk.checkIn())).toEqual([0, 0]);
  });

  test.each([day, -day])('when it was moved by %i ms while the app was closed', (ms) => {
    const desk = station(hour);
    const before = desk.checkIn();
    desk.wait(hour);
    desk.turnClock(ms);
    desk.restart();
    const after = desk.checkIn();
    desk.sleep(ms < 0 ? hour : 0);
    expect(errorsAfterContact(desk, before, after, desk.checkIn())).toEqual([0, 0, 0]);
  });

  test.each([hour, -hour])("but all follow a change of %i ms in the hub's own clock", (ms) => {
    const desk = station();
    const { dated } = desk.checkIn();
    expect(desk.hearHub(ms)(dated)).toBe(dated + ms);
  });
});

test('a contact is written to the disk every ten seconds, or at once if it changes anything', () => {
  const desk = station();
  const isSavedAfter = (ms, hubAheadMs?) => {
    desk.stored.delete('contact');
    desk.wait(ms);
    desk.hearHub(hubAheadMs);
    return desk.stored.has('contact');
  };
  expect([isSavedAfter(10 * second), isSavedAfter(1), isSavedAfter(1)]).toEqual([
    false,
    true,
    false,
  ]);
  // The hub's clock was stopped for an hour.
  expect(isSavedAfter(hour, -hour)).toBe(true);
  desk.restart();
  expect(isSavedAfter(0, -hour)).toBe(true);
});
