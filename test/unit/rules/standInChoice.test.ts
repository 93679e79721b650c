import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { untranslated } from '#shared/messages/untranslated';
import { FoyerError } from '#shared/protocol/problem';
import { createStandInChoice, withoutDismissed } from '#electron/deskRole/standInChoice';
import { createReachability } from '#electron/network/reachability';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

const [lostMs, steadyMs] = [15_000, 10_000];
const member = (pin) => ({ id: pin, name: pin, pin, urls: [] });
const rosterOf = (...pins) => ({
  epoch: 1,
  host: member('host'),
  standbys: pins.map(member),
  dismissed: [],
});
const answer = (pin, state, status = {}) => ({
  pin,
  url: `https://${pin}`,
  status: { state, epoch: 1, dismissed: [], ...status },
});
const [north, south] = [answer('north', 'standing-in'), answer('south', 'standing-in')];
const bothReady = [answer('south', 'ready'), answer('north', 'ready')];

/** A station whose hub has just gone silent. `refusals` are the problem codes of standbys that will not stand in. */
function station(refusals = {}) {
  const asked = [];
  const hub = createReachability();
  hub.note(false);
  const choice = createStandInChoice({ lostMs, steadyMs }, async ({ pin }) => {
    asked.push(pin);
    if (refusals[pin]) throw new FoyerError(refusals[pin], untranslated('No'));
  });
  /** Lets time pass, and returns the pin of the standby that the station uses on these answers. */
  async function after(ms, answers, roster = rosterOf('north', 'south')) {
    vi.advanceTimersByTime(ms);
    await choice.review(answers, roster, hub);
    return choice.current()?.pin;
  }
  return { asked, hub, choice, after };
}

async function stationAt(standIn) {
  const desk = station();
  expect(await desk.after(lostMs, [standIn])).toBe(standIn.pin);
  return desk;
}

describe('a station whose hub is silent', () => {
  test("waits until it counts as lost, then asks only the roster's first standby", async () => {
    const { after, asked } = station();
    expect(await after(lostMs - 1, bothReady)).toBeUndefined();
    expect(await after(1, bothReady)).toBe('north');
    expect(asked).toEqual(['north']);
  });

  test.each(['standing-in', 'handing-back'])(
    'joins a standby that is %s, and asks no other',
    async (state) => {
      const { after, asked } = station();
      expect(await after(lostMs, [answer('north', 'ready'), answer('south', state)])).toBe('south');
      expect(asked).toEqual([]);
    },
  );

  test('asks the next standby if the first cannot stand in', async () => {
    expect(await station({ north: 'storage' }).after(lostMs, bothReady)).toBe('south');
  });

  test('asks no other while the first has not lost the hub for long enough', async () => {
    const { after, asked } = station({ north: 'unreachable' });
    expect(await after(lostMs, bothReady)).toBeUndefined();
    expect(asked).toEqual(['north']);
  });

  test.each([
    ['still reaches the hub', answer('north', 'following')],
    ['has missed a takeover', answer('north', 'standing-in', { epoch: 0 })],
    ['is not in the roster', answer('stranger', 'standing-in')],
    ['has no key', answer(null, 'standing-in')],
  ])('does not turn to a standby that %s', async (_case, other) => {
    const { after, choice } = station();
    await after(lostMs, [other], rosterOf('north', null));
    expect(choice.current()).toBeUndefined();
  });
});

describe('a station at a stand-in', () => {
  test('follows it to a new address', async () => {
    const { after, choice } = await stationAt(north);
    await after(0, [{ ...north, url: 'https://moved' }]);
    expect(choice.current()).toEqual({ pin: 'north', url: 'https://moved' });
  });

  test('stays while it answers, though another stands in too', async () => {
    const { after } = await stationAt(north);
    await after(0, [north, south]);
    expect(await after(10 * lostMs, [north, south])).toBe('north');
  });

  test('moves to one that is earlier in the roster, once that has served steadily', async () => {
    const { after } = await stationAt(south);
    await after(0, [south]);
    expect(await after(steadyMs, [north, south])).toBe('south');
    expect(await after(steadyMs - 1, [north, south])).toBe('south');
    expect(await after(1, [north, south])).toBe('north');
  });

  test('bears with its silence until it counts as lost, then asks the next', async () => {
    const { after } = await stationAt(north);
    const others = [answer('south', 'ready')];
    expect(await after(0, others)).toBe('north');
    expect(await after(lostMs - 1, others)).toBe('north');
    expect(await after(1, others)).toBe('south');
  });

  test('counts that silence from its last answer', async () => {
    const { after } = await stationAt(north);
    await after(0, []);
    await after(lostMs - 1, [north]);
    expect(await after(1, [])).toBe('north');
  });

  test('leaves at once if it is dismissed', async () => {
    const { after } = await stationAt(north);
    expect(await after(0, [north], rosterOf('south'))).toBeUndefined();
  });

  test('asks it again if it has restarted', async () => {
    const { after, asked } = await stationAt(north);
    expect(await after(0, bothReady)).toBe('north');
    expect(asked).toEqual(['north']);
  });

  test('asks afresh if it and the earlier one that it was about to move to have both stopped', async () => {
    const { after } = await stationAt(south);
    await after(0, [north, south]);
    expect(await after(steadyMs, bothReady)).toBe('north');
  });

  test('leaves it when it is told to', async () => {
    const { choice } = await stationAt(north);
    choice.clear();
    expect(choice.current()).toBeUndefined();
  });
});

describe('when the hub answers again, a station goes back', () => {
  test.each([
    ['standing-in', steadyMs],
    ['handing-back', 6 * steadyMs],
  ])('from a standby that is %s after %i ms', async (state, waitMs) => {
    const { after, hub } = await stationAt(north);
    hub.note(true);
    expect(await after(waitMs - 1, [answer('north', state)])).toBe('north');
    expect(await after(1, [answer('north', state)])).toBeUndefined();
  });

  test.each([
    ['has finished handing back', [answer('north', 'following')]],
    ['is silent', []],
  ])('at once from a standby that %s', async (_case, answers) => {
    const { after, hub } = await stationAt(north);
    hub.note(true);
    expect(await after(0, answers)).toBeUndefined();
  });
});

test('a station believes that a standby is dismissed only from a computer that it trusts', () => {
  const roster = rosterOf('north', 'south');
  const toldBy = (pin) =>
    withoutDismissed(roster, [answer(pin, 'following', { dismissed: ['north'] })]);
  expect(toldBy('south')).toEqual({ ...rosterOf('south'), dismissed: ['north'] });
  expect([toldBy('stranger'), toldBy(null)]).toEqual([roster, roster]);
});
