import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createAttendee, createPlaceholder, createTombstone } from '#shared/attendees/attendee';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { knowsMore, mergeRecords } from '#shared/merge/mergeRecords';
import { nextStamp, noStamp, stampSchema } from '#shared/merge/stamp';
import { overlay } from '#shared/protocol/operations';
import { problemOf } from '#shared/protocol/problem';
import { validateRecord } from '#shared/protocol/records';
import { upgradeRecord } from '#shared/protocol/upgrades';
import { erasedPassenger, withoutPassenger } from '#shared/rides/ride';

// Few values of each kind, so that copies often tie, on a stamp too.
const some = <T>(...values: T[]) => fc.constantFrom(...values);
const uuid = (digit: number) => `00000000-0000-4000-8000-00000000000${digit}`;
const [id, otherIds] = [uuid(0), some(uuid(1), uuid(2))];
const at = some('2026-05-04T09:00:00.000Z', '2026-05-04T09:30:00.000Z');
const stamp = fc
  .tuple(at, otherIds, fc.boolean())
  .map(([time, author, again]) =>
    nextStamp(time, again ? nextStamp(time, noStamp) : noStamp, author),
  );
const count = some(nextStamp(null, noStamp), nextStamp(null, nextStamp(null, noStamp)));
const text = some(null, 'a', 'b');
/** What a later format might add to a record. */
const newerKeys = some({}, { later: 'a' }, { later: 'b', other: null });
const withNewerKeys = (copy) =>
  fc.tuple(copy, newerKeys).map(([body, newer]) => ({ ...body, ...newer }));
const patch = fc.record(
  {
    name: text,
    email: text,
    company: text,
    status: some('valid', 'cancelled'),
    addOns: some([], ['Mug']),
    extras: some({}, { Diet: 'a' }, { Size: 'b' }),
  },
  { requiredKeys: [] },
);

/** A record after a random history of operations, some of which reach several copies. */
const history = (start, drafts) =>
  fc
    .tuple(
      start,
      fc.array(fc.tuple(drafts, fc.record({ id: otherIds, stamp, at })), { maxLength: 5 }),
    )
    .map(([first, steps]) =>
      overlay(
        first,
        steps.map(([draft, envelope]) => ({ subjectId: first.id, ...envelope, ...draft })),
        { station: { id, name: 'North' } },
      ),
    );
const draft = (type: string, payload = fc.constant({})) =>
  fc.record({ type: fc.constant(type), payload });

/** Each has its own id, as the hub refuses two different operations with one. */
const codeChange = some(
  ...[
    ['attendee.replaceBadge', { code: 'b', withdraws: ['x', 'y'] }],
    ['attendee.replaceBadge', { code: 'c', withdraws: ['b'] }],
    ['attendee.giveWristband', { code: 'w', withdraws: [] }],
    ['attendee.giveWristband', { code: 'y', withdraws: ['w'] }],
    ['attendee.takeBackWristband', { code: 'w' }],
    ['attendee.giveTicket', { code: 't' }],
  ].map(([type, payload], place) => ({ id: uuid(3 + place), type, payload })),
);

const attendee = history(
  fc.oneof(
    {
      weight: 6,
      arbitrary: fc
        .tuple(
          fc.record({ id: some(id), source: some('import', 'walk-in'), registeredAt: at, stamp }),
          patch,
          some(null, 1, 2),
          fc.subarray(['x', 'y']),
          fc.record(
            {
              company: stamp,
              groupIds: stamp,
              withdrawn: stamp,
              reimported: stamp,
              transfers: count,
              transferred: stamp,
              cancellations: count,
              cancelled: stamp,
            },
            { requiredKeys: [] },
          ),
          some(undefined, ['x'], ['z']),
          newerKeys,
          some({}, { groupIds: ['', 'Crew'] }, { groupIds: ['Crew'] }),
        )
        .map(([identity, details, number, otherCodes, stamps, replacedCodes, newer, groups]) => ({
          ...newer,
          ...groups,
          ...createAttendee(identity, details),
          number,
          otherCodes,
          stamps,
          replacedCodes,
        })),
    },
    { weight: 2, arbitrary: text.map((name) => createPlaceholder(id, { name })) },
    {
      weight: 1,
      arbitrary: fc
        .subarray([uuid(1), uuid(2)])
        .map((ids) => createTombstone(id, null, ids, ids.slice(1))),
    },
  ),
  fc.oneof(
    draft('attendee.update', patch),
    draft(
      'attendee.update',
      fc.record({ columns: some({ Diet: 'c' }, { Diet: '' }, { Size: 'd', Bus: 'e' }) }),
    ),
    draft('attendee.delete', fc.record({ reviewed: fc.subarray(['p', 'q']) })),
    draft('attendee.undelete'),
    draft('attendee.print'),
    draft(
      'attendee.pay',
      fc.record({ amount: some(5, 7), currency: some('EUR'), means: some('cash') }),
    ),
    draft('attendee.takeBackPayment', fc.record({ cancels: otherIds })),
    codeChange,
    codeChange,
    draft('attendee.merge', fc.record({ into: otherIds })),
    draft(
      'checkIn.record',
      fc.record({ listId: some('main'), direction: some('in', 'out'), override: some(null) }),
    ),
    draft('checkIn.undo', fc.record({ listId: some('main'), cancels: otherIds })),
  ),
);

const lists = fc
  .tuple(fc.shuffledSubarray(['dinner', 'talk', 'constructor']), some(null, 5))
  .map(([ids, capacity]) => [
    mainEntrance,
    ...ids.map((listId) => ({ ...mainEntrance, id: listId, capacity })),
  ]);
const section = (name: string, value) =>
  history(
    fc
      .record({ id: some(name), value, savedAt: at })
      .map((saved) => upgradeRecord('setting', saved)),
    draft('setting.save', fc.record({ section: some(name), value })),
  );

/** What format 3 adds to a ride. An older station gives a copy back without it. */
const rideExtras = fc.record(
  {
    attendeeId: otherIds,
    replaces: otherIds,
    repeatOf: otherIds,
    kept: some(true),
    reviewed: some(true),
    cancellation: some('unsent', 'awaiting-answer', 'due', 'telling', 'call', 'told'),
  },
  { requiredKeys: [] },
);
const withRideExtras = (copy) =>
  fc
    .tuple(copy, rideExtras)
    .map(([body, extras]) =>
      body.passengerName === erasedPassenger
        ? withoutPassenger({ ...body, ...extras })
        : { ...body, ...extras },
    );
const ride = history(
  withRideExtras(
    fc.record({
      ...{
        id: some(id),
        companyId: otherIds,
        stationId: some(id),
        departureTime: at,
        requestedAt: at,
      },
      company: some({ name: 'Cabs', rate: null, phone: null }),
      passengerName: some('Ada', 'Żak', erasedPassenger),
      state: some('waiting', 'sending', 'unknown', 'requested', 'booked', 'refused'),
      ...{ confirmation: text, charge: text, remark: text },
      dispatch: fc.option(fc.record({ logId: otherIds, triedAt: at })),
    }),
  ),
  fc.oneof(
    draft('ride.confirm', fc.record({ confirmation: some('a', 'b') })),
    draft('ride.cancel'),
    draft('ride.keep'),
    draft('ride.review'),
  ),
);

const score = fc.record({
  ...{
    id: some(id),
    kind: some('classic'),
    day: some('2026-05-04'),
    time: some(1, 2),
    playedAt: at,
  },
  ...{ names: fc.tuple(text, text), removed: fc.boolean(), erased: fc.subarray([0, 1]) },
  badges: fc.tuple(text, text),
  replay: some(undefined, { seed: 1, keys: 'a' }, { seed: 1, keys: 'b' }),
});
const revocation = fc.record({ id: some(id), revokedAt: at });
const refusal = fc.record({
  id: some(id),
  stationId: some(id),
  open: fc.option(
    fc.record({
      ...{
        stationName: some('North'),
        at,
        type: some('ride.request'),
        subjectId: otherIds,
        name: text,
      },
      problem: some(problemOf(new Error('No'))),
      details: some(null),
      ride: some(null),
    }),
  ),
});
const offer = fc.record({
  id: some(id),
  copy: fc.record({ kind: some('revocation'), body: revocation }),
  stationName: some('North', 'South'),
  decision: some('open', 'accepted', 'declined'),
});

describe.each([
  ['attendees', 'attendee', attendee],
  ['refusals', 'refusal', refusal],
  ['check-in lists', 'setting', section('lists', lists)],
  ['other settings', 'setting', section('selfService', fc.record({ walkIns: fc.boolean() }))],
  ['rides', 'ride', withNewerKeys(ride)],
  ['scores', 'score', withNewerKeys(score)],
  ['revocations', 'revocation', revocation],
  ['offers', 'offer', offer],
])('merging %s', (_name, kind, anyCopy) => {
  const merge = (a, b) => mergeRecords(kind, a, b);
  // Merging puts a record into its one normal form, such as with its codes sorted.
  const copy = anyCopy.map((record) => merge(record, record));
  const always = (holds) =>
    fc.assert(fc.property(copy, copy, copy, holds), { seed: 2026, numRuns: 400 });

  test('is commutative', () => always((a, b) => void expect(merge(a, b)).toEqual(merge(b, a))));

  test('is associative', () =>
    always((a, b, c) => void expect(merge(merge(a, b), c)).toEqual(merge(a, merge(b, c)))));

  test('is idempotent', () =>
    always((a, b) => void expect([merge(a, a), merge(merge(a, b), b)]).toEqual([a, merge(a, b)])));

  test('gives a record that stations can read, to which neither copy adds anything', () =>
    always((a, b) => {
      expect(validateRecord(kind, merge(a, b)).data).toEqual(merge(a, b));
      expect([a, b].filter((body) => knowsMore({ kind, body }, merge(a, b)))).toEqual([]);
    }));
});

test('a stamp is above the one that it follows, whatever the clock says', () => {
  const times = fc.oneof(at, some(null, '1970-01-01T00:00:00.000Z', '9999-12-31T23:59:59.000Z'));
  const previous = fc.oneof(stamp, some(noStamp, '019df2a0c000-ffff-ffffffff'));
  fc.assert(
    fc.property(
      times,
      previous,
      (time, after) => stampSchema.parse(nextStamp(time, after)) > after,
    ),
    { seed: 2026 },
  );
});
