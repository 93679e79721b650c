import { describe, expect, test } from 'vitest';
import { hostStation } from '#shared/protocol/roles';
import {
  afterTakeover,
  firstRoster,
  outranks,
  rankOf,
  trustedPins,
  withoutPins,
  withoutStandby,
} from '#shared/protocol/roster';

const member = (id, pin = `${id}'s pin`) => ({ id, name: id, pin, urls: [`https://${id}`] });
const [host, north, south] = [member('host'), member('north'), member('south')];
const keyless = member('new', null);
const roster = { epoch: 0, host, standbys: [north, south, keyless], dismissed: ['old'] };

test('a new event has its first host, at no address, and trusts nobody else', () => {
  expect(firstRoster).toEqual({
    epoch: 0,
    host: { id: hostStation.id, name: null, pin: null, urls: [] },
    standbys: [],
    dismissed: [],
  });
});

test('stations trust the host and each standby that has made its key', () => {
  expect(trustedPins(roster)).toEqual([host.pin, north.pin, south.pin]);
});

describe('dismissing', () => {
  test('a standby takes it off the roster, and its pin is remembered', () => {
    expect(withoutStandby(roster, 'south')).toEqual({
      ...roster,
      standbys: [north, keyless],
      dismissed: ['old', south.pin],
    });
  });

  test('one that has no key yet, or is gone already, leaves no pin to remember', () => {
    expect(withoutStandby(roster, 'new')).toEqual({ ...roster, standbys: [north, south] });
    expect(withoutStandby(roster, 'gone')).toEqual(roster);
  });

  test('the standby that was asked to take over withdraws that request, and no other does', () => {
    const moving = { ...roster, nextHostId: 'north' };
    expect(withoutStandby(moving, 'north').nextHostId).toBeUndefined();
    expect(withoutStandby(moving, 'south').nextHostId).toBe('north');
  });

  test('holds for good, even if a roster lists the pin again', () => {
    const relisted = { ...roster, dismissed: [north.pin] };
    expect(withoutPins(relisted, []).standbys).toEqual([south, keyless]);
  });
});

describe('after a takeover', () => {
  const takeover = { epoch: 1, host: north };

  test('the former host is the last standby, the dismissed stay so, and no move is pending', () => {
    expect(afterTakeover({ ...roster, nextHostId: 'south' }, takeover)).toEqual({
      ...takeover,
      standbys: [south, keyless, host],
      dismissed: ['old'],
    });
  });

  test('the former host is looked for where it was last reached with its own pin', () => {
    const formerHost = { url: 'https://moved', pin: host.pin };
    expect(afterTakeover(roster, takeover, formerHost).standbys.at(-1)).toEqual({
      ...host,
      urls: ['https://moved'],
      formerHost,
    });
  });

  test.each([
    ['another pin', 'other', host.pin],
    ['no pin', null, null],
  ])('an address with %s does not replace those of the former host', (_case, pin, hostPin) => {
    const before = { ...roster, host: { ...host, pin: hostPin } };
    const { standbys } = afterTakeover(before, takeover, { url: 'https://proxy', pin });
    expect(standbys.at(-1).urls).toEqual(host.urls);
  });
});

describe('of two hosts', () => {
  const claim = (epoch, pin) => rankOf({ ...roster, epoch, host: { ...host, pin } });
  const wins = (a, b) => [outranks(a, b), outranks(b, a)];

  test('the later takeover wins, whatever the pins', () => {
    expect(wins(claim(2, 'A'), claim(1, 'Z'))).toEqual([true, false]);
  });

  test('the higher pin wins if both took over at once, and any pin beats none', () => {
    expect(wins(claim(1, 'Z'), claim(1, 'A'))).toEqual([true, false]);
    expect(wins(claim(1, '0'), claim(1, null))).toEqual([true, false]);
  });

  test('neither wins if nobody has taken over, or if they are the same', () => {
    expect(wins(claim(0, 'Z'), claim(0, 'A'))).toEqual([false, false]);
    expect(wins(claim(1, 'A'), claim(1, 'A'))).toEqual([false, false]);
  });
});
