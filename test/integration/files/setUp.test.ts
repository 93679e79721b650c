import { expect, test } from 'vitest';
import { applySetUp } from '#electron/hub/settings/applySetUp';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { defaultSettings } from '#shared/settings/settings';
import { parseSetUpFile, setUpFileOf, startingOn } from '#shared/settings/setUp';
import { databases, startTestHub } from '../../support/testHub';

const event = {
  name: 'Lantern 2026',
  firstDay: '2026-03-20',
  lastDay: '2026-03-22',
  timeZone: 'Europe/Paris',
  venue: null,
};
const dinner = {
  ...mainEntrance,
  id: 'dinner',
  name: 'Dinner',
  opensAt: '2026-03-21T18:00:00.000Z',
  credits: 2,
};
const answers = {
  labels: ['Name', 'State'],
  columns: { State: 'status' },
  words: { maybe: 'pending' },
};
const lastYear = {
  ...defaultSettings,
  event,
  lists: [mainEntrance, dinner, { ...dinner, id: 'gone', archived: true }],
  ticketTypes: [{ name: 'Sunday', colour: null, alert: null, days: ['2026-03-22'] }],
  badge: { ...defaultSettings.badge, colour: '#112233' },
  imports: [answers],
  sources: [{ id: 'private' }],
  groups: [{ name: 'private' }],
  transportCompanies: [{ name: 'private' }],
  dining: { ...defaultSettings.dining, endpoint: 'https://maps.example/?key=private' },
};
const parse = (text: string) => parseSetUpFile(Buffer.from(text), 'last.json');

test.each([
  ['Name,Email', 'last.json is not a set-up'],
  ['[]', 'last.json is not a set-up'],
  ['{"foyerSetUp":99,"settings":{}}', 'newer Foyer'],
  [setUpFileOf(lastYear).replace('#112233', 'blue'), 'badge.colour'],
])('a wrong file is refused with the cause (%#)', (text, cause) => {
  expect(() => parse(text)).toThrow(cause);
});

test('the file has no sources, groups, companies or keys', () => {
  expect(setUpFileOf(lastYear)).not.toContain('private');
});

test.each(databases)(
  'on %s, a set-up moves to the new days and clocks, and keeps what the event has',
  async (database) => {
    const hub = await startTestHub(database);
    const own = { ...mainEntrance, id: 'own', name: 'Crew room' };
    await hub.api('PUT', '/settings/lists', [mainEntrance, own]);
    const desk = await hub.addStation();
    const next = { ...startingOn(event, '2027-06-11'), timeZone: 'Europe/Athens' };
    for (let times = 0; times < 2; times++)
      await applySetUp(hub.database, parse(setUpFileOf(lastYear)), next, new Date().toISOString());
    await hub.settle();
    expect(desk.store.settings()).toMatchObject({
      event: { firstDay: '2027-06-11', lastDay: '2027-06-13' },
      // 19:00 on the second day, as it was.
      lists: [mainEntrance, { ...dinner, opensAt: '2027-06-12T16:00:00.000Z' }, own],
      ticketTypes: [{ name: 'Sunday', days: ['2027-06-13'] }],
      badge: { colour: '#112233' },
      imports: [answers],
    });
  },
);
