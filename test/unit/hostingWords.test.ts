import { expect, test } from 'vitest';
import { describeHost, describeWaiting } from '#renderer/app/describeConnection';
import { conditionOf } from '#renderer/settings/onTheDay/standbyCondition';

const status = { state: 'online', waiting: 0, host: { name: 'Main desk' }, standIn: null };
const session = { hosting: false, standby: false, superseded: false };

test.each([
  [{}, {}, 'Hosted by Main desk'],
  [{ host: { name: null } }, {}, 'Hosted on the server'],
  [{ host: null }, {}, null],
  [{}, { hosting: true }, 'This desk is the host'],
  [{ state: 'offline' }, { hosting: true, superseded: true }, null],
  [{ standIn: 'North' }, { standby: true }, 'The host is away. North is standing in'],
  [{ standIn: 'South' }, { standby: true }, 'The host is away. This desk is standing in'],
  [{ standIn: 'North', state: 'offline' }, {}, 'Hosted by Main desk'],
])('the status bar says who is hosting: %j at %j', (connection, role, words) => {
  expect(describeHost({ ...status, ...connection }, { ...session, ...role }, 'South')).toBe(words);
});

test('what waits for the hub is not said to be on its way', () => {
  expect(describeWaiting({ ...status, waiting: 1, standIn: 'North' })).toBe(
    '1 change is saved here',
  );
});

test.each([
  [null, false, 'noCopy'],
  [{ at: '2026-05-04T08:59:50.000Z', behind: 2 }, false, 'current'],
  [{ at: '2026-05-04T08:59:50.000Z', behind: 5_000 }, false, 'behind'],
  [{ at: '2026-05-04T08:58:00.000Z', behind: 0 }, false, 'silent'],
  [null, true, 'formerHost'],
])(
  'a standby whose copy is %j (former host: %s) is shown as %s',
  (copy, isFormerHost, condition) => {
    expect(conditionOf({ copy, isFormerHost }, '2026-05-04T09:00:00.000Z')).toBe(condition);
  },
);
