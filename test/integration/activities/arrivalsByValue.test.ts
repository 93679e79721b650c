import { describe, expect, test } from 'vitest';
import { badgeFor } from '#shared/badges/badgeContent';
import { defaultBadgeDesign } from '#shared/badges/badgeDesign';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { arrivalsByValue } from '#electron/station/observers/arrivalsByValue';
import { idOf } from '../../support/hostLoss';
import { databases, startTestHub } from '../../support/testHub';

const diets = [...Array(7).fill('Vegan'), ...Array(5).fill('Halal'), 'Coeliac'];
const list = [
  'Name,Ticket code,Ticket type,Diet,Needs a wheelchair',
  ...diets.map((each, at) => `Guest No${at},G-${at},${at < 2 ? 'Crew' : 'Standard'},${each},yes`),
].join('\n');
const diet = { column: 'Diet' };

describe.each(databases)('on %s', (database) => {
  test('a desk counts arrivals by every value, and a public screen by the common ones of an opened field', async () => {
    const hub = await startTestHub(database);
    await hub.importFile(list);
    const dinner = { ...mainEntrance, id: 'dinner', ticketTypes: ['Standard'] };
    await hub.api('PUT', '/settings/lists', [mainEntrance, dinner]);
    const [desk, screen] = [await hub.addStation(), await hub.addStation('dashboard')];
    async function countAt(station, isPublic: boolean, listId = 'main') {
      await hub.settle();
      const counts = await arrivalsByValue(
        station,
        { field: diet, listId, day: null },
        { isPublic },
      );
      return counts.map(({ value, arrived, count }) => `${value} ${arrived}/${count}`);
    }
    for (const code of ['G-0', 'G-2', 'G-7']) desk.admit(idOf(desk, code));
    expect(await countAt(desk, false)).toEqual(['Vegan 2/7', 'Halal 1/5', 'Coeliac 0/1']);
    await expect(countAt(desk, true)).rejects.toMatchObject({ code: 'forbidden' });
    const asScreen = await hub.as('dashboard');
    expect((await asScreen('GET', '/summary/values?field=:Diet')).status).toBe(403);

    await hub.api('PUT', '/settings/dashboard', { shortNames: true, countedBy: [diet] });
    for (const station of [desk, screen]) {
      expect(await countAt(station, true)).toEqual(['Vegan 2/7', 'Halal 1/5']);
      expect((await countAt(station, true, 'dinner')).sort()).toEqual(['Halal 0/5', 'Vegan 0/5']);
    }

    await desk.attendees.update(idOf(desk, 'G-0'), { columns: { Diet: 'Halal' } });
    await desk.attendees.update(idOf(desk, 'G-1'), { status: 'cancelled' });
    for (const station of [desk, screen])
      expect(await countAt(station, true)).toEqual(['Halal 2/6', 'Vegan 1/5']);
  });
});

test('a public screen is sent no column, not even its header, but for those on the badge', async () => {
  const hub = await startTestHub();
  await hub.importFile(list, { columns: { 'Needs a wheelchair': 'extra' } });
  const [desk, kiosk] = [await hub.addStation(), await hub.addStation('self-service')];
  const id = idOf(desk, 'G-0');
  await desk.attendees.update(id, { columns: { 'Needs a wheelchair': 'no', Diet: 'Kosher' } });
  await hub.settle();
  for (const role of ['self-service', 'game', 'dashboard'] as const) {
    const { text } = await (await hub.as(role))('GET', '/changes?format=3');
    expect(text).toContain('"groups"');
    expect(text).not.toMatch(/wheelchair|Diet|Kosher|Vegan/i);
  }

  await hub.api('PUT', '/settings/badge', { ...defaultBadgeDesign, lines: [diet], groupsAt: 0 });
  await expect
    .poll(
      () => kiosk.directory.get(id) && badgeFor(kiosk.directory.get(id)!, kiosk.settings()).lines,
    )
    .toEqual(['Tickets', 'Kosher']);
  expect(JSON.stringify(kiosk.directory.everyone())).not.toContain('wheelchair');
});
