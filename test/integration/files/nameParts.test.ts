import { expect, test } from 'vitest';
import { publishAttendee } from '#shared/attendees/publishedAttendee';
import { badgeFor } from '#shared/badges/badgeContent';
import { defaultSettings } from '#shared/settings/settings';
import { pastShortNames } from '#electron/hub/attendees/pastShortNames';
import { writeAttendees } from '#electron/files/writing/writeAttendees';
import { sortKeysFor } from '#electron/station/search/sortKey';
import { listAt } from '../../support/importSamples';
import { addStationOf, loadRelease } from '../../support/released';
import { startTestHub } from '../../support/testHub';

const apart = 'First name,Last name,Ticket code\nMary Ann,Smith,A\nGabriel,García Márquez,B\n';
const whole = 'Name,Ticket code\nMary Ann Smith,A\nGabriel García Márquez,B\n';
const partsOn = (attendee) => badgeFor(attendee, defaultSettings).nameParts;

async function hubWith(file: string) {
  const hub = await startTestHub();
  await hub.importFile(file);
  const [mary, gabriel] = await hub.attendees();
  return { hub, mary, gabriel };
}

test('a kiosk prints by the list’s parts, until a released desk changes the name', async () => {
  const { hub, mary } = await hubWith(apart);
  const kiosk = await hub.addStation('self-service');
  const old = await addStationOf(await loadRelease(2), hub, 'registrar');
  await hub.settle(kiosk, old);
  expect(partsOn(kiosk.directory.get(mary.id))).toEqual(['', 'Mary Ann', 'Smith']);

  await old.attendees.update(mary.id, { name: 'Gus Taker' });
  await hub.settle(kiosk, old);
  expect(partsOn(kiosk.directory.get(mary.id))).toEqual(['', 'Gus', 'Taker']);
  expect(JSON.stringify([kiosk.directory.get(mary.id), await listAt(hub)])).not.toContain('Smith');
});

test('a list that only adds the parts changes nobody, keeps corrections and leaves the undo', async () => {
  const { hub, gabriel } = await hubWith(whole);
  await hub.api('PATCH', `/attendees/${gabriel.id}`, { name: 'Gabo García' });
  const undo = (await hub.api('GET', '/imports/last')).body;
  expect(JSON.stringify(undo)).toContain('"removed":1');

  expect((await hub.importFile(apart)).counts).toMatchObject({ changed: 0, unchanged: 2 });
  expect((await hub.attendees()).map(partsOn)).toEqual([
    ['', 'Mary Ann', 'Smith'],
    ['', 'Gabo', 'García'],
  ]);
  expect((await hub.api('GET', '/imports/last')).body).toEqual(undo);
});

test('the parts come back from an export, and order the list', async () => {
  const { hub, gabriel } = await hubWith(apart);
  const attendees = await hub.attendees();
  const copy = await hubWith(
    await writeAttendees(attendees, defaultSettings, { format: 'csv', delimiter: ',' }),
  );
  expect(await listAt(copy.hub)).toEqual(attendees.map((each) => publishAttendee(each, [])));
  expect(sortKeysFor({ event: 'en', sortBy: 'family' })(gabriel)).toMatch(/^garcia marquez/);
});

test('erasing removes the parts, and looks for the names that any version gave a player', async () => {
  const { hub, mary } = await hubWith(apart);
  expect(pastShortNames(mary, [mary.name, 'Jane Doe, MBA'])).toEqual(
    expect.arrayContaining(['Mary Ann S.', 'Mary S.', 'Jane D.', 'MBA D.']),
  );
  const desk = await hub.addStation('organiser');
  desk.pending.submit({ type: 'attendee.erase', subjectId: mary.id, payload: {} });
  await hub.settle();
  expect((await hub.api('GET', '/changes')).text).toContain('Gabriel');
  expect((await hub.api('GET', '/changes')).text).not.toMatch(/Mary|Smith/);
});
