import { describe, expect, test } from 'vitest';
import {
  admissionsAt,
  importAt,
  scanAt,
  servedBy,
  type Computer,
  type Hall,
} from '../../support/hall';
import { namesAt } from '../../support/hostLoss';
import { addComputerOf, loadRelease, today } from '../../support/released';

const released = await loadRelease(2);

/** Waits until the standby has all that the hub has, and these stations know where to find it. */
async function standbyReady(hall: Hall, ...stations: Computer[]) {
  await expect
    .poll(async () => (await hall.desk.organiser().stations()).map(({ standby }) => standby?.copy))
    .toContainEqual(expect.objectContaining({ behind: 0 }));
  for (const { store } of stations)
    await expect.poll(() => store.state.get('roster')?.standbys[0]?.pin).toBeTruthy();
}

describe.each([
  { mix: 'a format-2 standby of this hub', hub: today, standby: released },
  { mix: 'today’s standby of a format-2 hub', hub: released, standby: today },
])('$mix', (versions) => {
  async function openMixedHall() {
    const hall = await versions.hub.openHall();
    const north = await addComputerOf(versions.standby, hall, 'North', 'standby');
    const newDesk = await addComputerOf(today, hall, 'New desk');
    const oldKiosk = await addComputerOf(released, hall, 'Old kiosk', 'self-service');
    await importAt(hall.script.http, 'Name,Ticket code\nEd Late,E-5\n');
    await standbyReady(hall, hall.desk, north, newDesk, oldKiosk);
    return { hall, north, newDesk, oldKiosk };
  }

  test('stands in for stations of both versions, and hands their work back', async () => {
    const { hall, north, newDesk, oldKiosk } = await openMixedHall();
    await hall.home.switchOff();
    await servedBy('North', north, newDesk, oldKiosk);
    // From here on only the stand-in can tell the hub of these check-ins.
    north.goOffline();
    await expect.poll(() => admissionsAt(newDesk, 'E-5')).toEqual([]);
    scanAt(newDesk, 'E-5');
    scanAt(oldKiosk, 'A-1');
    await expect.poll(() => admissionsAt(oldKiosk, 'E-5')).toEqual(['New desk']);
    await expect.poll(() => admissionsAt(newDesk, 'A-1')).toEqual(['Old kiosk']);
    await Promise.all([newDesk.switchOff(), oldKiosk.switchOff()]);

    await hall.home.switchOn();
    await expect
      .poll(() => [admissionsAt(hall.desk, 'E-5'), admissionsAt(hall.desk, 'A-1')])
      .toEqual([['New desk'], ['Old kiosk']]);
  });

  test('takes over, stations of both versions follow, and the old host hands over what only it knew', async () => {
    const { hall, north, newDesk, oldKiosk } = await openMixedHall();
    const others = [north, newDesk, oldKiosk];
    await Promise.all(others.map((computer) => computer.switchOff()));
    await hall.script.http({ method: 'POST', path: '/check-ins', body: { ticketCode: 'C-3' } });
    await hall.home.switchOff();
    for (const computer of others) computer.switchOn();

    await (north.deskRole ?? north.controller).takeOver();
    for (const { store } of [newDesk, oldKiosk])
      await expect.poll(() => store.state.get('roster')?.host.id).toBe(north.id);
    scanAt(newDesk, 'A-1');
    await expect.poll(() => admissionsAt(oldKiosk, 'A-1')).toEqual(['New desk']);

    await hall.home.switchOn();
    await expect.poll(() => admissionsAt(newDesk, 'C-3')).toEqual(['Script']);
    await expect.poll(() => admissionsAt(hall.desk, 'A-1')).toEqual(['New desk']);
  });
});

test('a format-2 hub on PostgreSQL is upgraded in place, with its tokens and its last import', async () => {
  const old = await released.startTestHub('PostgreSQL');
  await old.importFile('Name\nAda\n');
  await old.importFile('Name\nBo\n');
  const { token } = await old.enrolAs('organiser');
  await old.close();

  const hub = await today.startTestHub(old.place);
  expect((await hub.clientFor(token)('DELETE', '/imports/last')).body).toMatchObject({
    removed: 1,
  });
  expect(await namesAt(hub)).toEqual(['Ada']);
});
