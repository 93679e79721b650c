import { describe, expect, test } from 'vitest';
import { message } from '#shared/messages/message';
import {
  applyToRide,
  erasedPassenger,
  isBeingCancelled,
  isLive,
  mergeRides,
  needsStaff,
  withRemark,
} from '#shared/rides/ride';
import { at, eitherWay, stampAt } from '../../support/records';

const request = { companyId: 'cabs', passengerName: 'Ada', departureTime: at('18:00') };
const ride = (changes = {}) => ({
  ...request,
  id: 'ride',
  state: 'waiting',
  confirmation: null,
  charge: null,
  remark: null,
  dispatch: null,
  stationId: 'north',
  requestedAt: at('09:00'),
  ...changes,
});
const remark = message('problem.storage.unreadableRecord');
const states = 'waiting sending unknown expired refused requested booked cancelled'.split(' ');
const cancellations = 'unsent awaiting-answer due telling call told'.split(' ');
const held = withRemark(ride({ repeatOf: 'earlier' }), remark);
const changeByPhone = withRemark(ride({ state: 'requested', replaces: 'earlier' }), remark);

describe('merging a ride', () => {
  const merge = eitherWay(mergeRides);

  test.each(states.slice(1).map((state, before) => [state, states[before]]))(
    'takes "%s" as further on than "%s"',
    (further, earlier) => {
      const merged = merge(ride({ state: further }), ride({ state: earlier }));
      expect(merged).toStrictEqual(ride({ state: further }));
    },
  );

  test('keeps the remark and the attempt that belong to that state', () => {
    const refused = withRemark(ride({ state: 'refused', dispatch: { logId: 'hub' } }), remark);
    expect(merge(refused, ride())).toEqual(refused);
    expect(refused).toMatchObject({ remark: expect.any(String), remarkMessage: remark });
  });

  test("takes the confirmation that staff entered last, else the company's, and any charge", () => {
    const byCompany = ride({ confirmation: 'Z-9', charge: '€30' });
    const byStaff = (confirmation, moment) => ride({ confirmation, stamp: stampAt(moment) });
    expect(merge(byCompany, ride())).toEqual(byCompany);
    expect(merge(byCompany, byStaff('B-2', '10:00'))).toMatchObject({
      confirmation: 'B-2',
      charge: '€30',
    });
    expect(merge(byStaff('B-2', '10:00'), byStaff('A-1', '11:00'))).toEqual(
      byStaff('A-1', '11:00'),
    );
  });

  test.each(cancellations.map((step, place) => [step, cancellations[place - 1]]))(
    'takes the cancellation "%s" as further on than "%s"',
    (further, earlier) => {
      const cancelledTo = (cancellation) => ride({ state: 'cancelled', cancellation });
      expect(merge(cancelledTo(further), cancelledTo(earlier))).toEqual(cancelledTo(further));
    },
  );

  test('keeps what an older station has given back without', () => {
    const whole = ride({
      attendeeId: 'ada',
      replaces: 'first',
      repeatOf: 'second',
      kept: true,
      reviewed: true,
    });
    expect(merge(whole, ride())).toStrictEqual(whole);
  });

  test.each(['Ada', '山田'])('never brings back the erased passenger %s', (passengerName) => {
    const erased = ride({ passengerName: erasedPassenger });
    expect(merge(erased, ride({ passengerName })).passengerName).toBe('—');
  });
});

describe('the operations on a ride', () => {
  const apply = (current, type, payload = {}) =>
    applyToRide(
      current,
      { type, payload, subjectId: 'ride', at: at('09:00'), stamp: stampAt('09:00') },
      { station: { id: 'north' } },
    );
  const confirm = (current) => apply(current, 'ride.confirm', { confirmation: 'A-1' });

  test('a request waits, and changes nothing if it is sent again', () => {
    expect(apply(undefined, 'ride.request', request)).toEqual(ride());
    expect(apply(ride({ state: 'booked' }), 'ride.request', request).state).toBe('booked');
  });

  test('a confirmation books the ride, and clears its remark', () => {
    expect(confirm(withRemark(ride({ state: 'unknown' }), remark))).toEqual(
      ride({ state: 'booked', confirmation: 'A-1', stamp: stampAt('09:00') }),
    );
  });

  test('a cancelled ride stays so, even if a confirmation follows', () => {
    const cancelled = apply(ride(), 'ride.cancel');
    expect(cancelled).toEqual(ride({ state: 'cancelled', cancellation: 'unsent' }));
    expect(confirm(cancelled).state).toBe('cancelled');
  });

  test.each([
    ['sending', 'awaiting-answer'],
    ['unknown', 'call'],
    ['refused', 'unsent'],
    ['requested', 'due'],
    ['booked', 'due'],
  ])('cancelling a ride that is "%s" leaves the cancellation "%s"', (state, cancellation) => {
    const cancelled = apply(ride({ state }), 'ride.cancel');
    expect(cancelled).toEqual(ride({ state: 'cancelled', cancellation }));
    expect(apply(cancelled, 'ride.cancel')).toEqual(cancelled);
  });

  test('a change that was arranged by telephone is cancelled by telephone', () => {
    expect(apply(changeByPhone, 'ride.cancel').cancellation).toBe('call');
  });

  test('keeping releases a ride that was held as a repeat, and changes no other', () => {
    expect(apply(held, 'ride.keep')).toEqual(ride({ repeatOf: 'earlier', kept: true }));
    for (const other of [ride(), { ...held, state: 'expired' }])
      expect(apply(other, 'ride.keep')).toEqual(other);
  });

  test('a review settles a refusal, or says that the company was told of a cancellation', () => {
    expect(apply(ride({ state: 'refused' }), 'ride.review')).toEqual(
      ride({ state: 'refused', reviewed: true }),
    );
    expect(apply(ride({ state: 'cancelled', cancellation: 'call' }), 'ride.review')).toEqual(
      ride({ state: 'cancelled', cancellation: 'told' }),
    );
  });

  test('only a request makes a ride', () => {
    expect([confirm(undefined), apply(undefined, 'ride.cancel')]).toEqual([undefined, undefined]);
  });
});

test('a car may be coming unless the ride has expired, or was refused or cancelled', () => {
  const ended = states.filter((state) => !isLive(ride({ state })));
  expect(ended).toEqual(['expired', 'refused', 'cancelled']);
});

test('the hub works on a cancellation until the company is told or staff are asked to call', () => {
  const open = cancellations.filter((cancellation) => isBeingCancelled(ride({ cancellation })));
  expect(open).toEqual(['awaiting-answer', 'due', 'telling']);
});

describe('staff are needed', () => {
  const statesWith = (changes) => states.filter((state) => needsStaff(ride({ ...changes, state })));

  test('for a ride in doubt, and until they have reviewed one that was refused or has expired', () => {
    expect(statesWith({})).toEqual(['unknown', 'expired', 'refused']);
    expect(statesWith({ reviewed: true })).toEqual(['unknown']);
  });

  test('for a cancellation only if they have to call', () => {
    const theirs = cancellations.filter((cancellation) =>
      needsStaff(ride({ state: 'cancelled', cancellation })),
    );
    expect(theirs).toEqual(['call']);
  });

  test('for a possible repeat, until it is kept', () => {
    expect([held, { ...held, kept: true }].map(needsStaff)).toEqual([true, false]);
  });

  test('for a change that could not be sent, until it is booked', () => {
    expect(needsStaff(changeByPhone)).toBe(true);
    for (const difference of [{ state: 'booked' }, { remark: null }, { replaces: undefined }])
      expect(needsStaff({ ...changeByPhone, ...difference })).toBe(false);
  });
});
