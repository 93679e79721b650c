import { screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import { version } from '#package';
import { call } from '#renderer/ui/bridge';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { hostStation } from '#shared/protocol/roles';
import { click, expectText, field, openDesk, openSettings } from '../support/openDesk';
import { addStationOf, loadRelease, stationOf } from '../support/released';
import { startTestHub } from '../support/testHub';

const page = () => document.querySelector('main');

/** The cells under "Version" on the Stations page. */
const versionsShown = () =>
  [...document.querySelectorAll('tbody td:nth-child(3)')].map((cell) =>
    cell.textContent.replace(/\s+/g, ' ').trim(),
  );

test('the settings show the version, and the Stations page that of each station', async () => {
  const { joinAs } = await openDesk();
  const hub = await startTestHub();
  await joinAs('organiser', hub);
  const first = await addStationOf(await loadRelease(1), hub);
  const second = stationOf(await loadRelease(2), hub, await hub.enrolAs('registrar', 'South'));
  await hub.settle(first, second);
  await openSettings('Stations');
  await expectText(() => document.querySelector('header')).toContain(`Version ${version}`);
  // The test's own token is a script's, which has no version.
  await expect
    .poll(() => versionsShown().sort())
    .toEqual(['0.1.0 first release', '0.1.0 second release', version, 'not known']);

  await first.upgrade();
  await expect
    .poll(() => versionsShown().sort())
    .toEqual(['0.1.0 second release', version, version, 'not known']);
});

test("under an older hub, the Stations page shows the host's release and this desk's version", async () => {
  const { joinAs } = await openDesk();
  const hub = await (await loadRelease(2)).startTestHub();
  await hub.database.write((db) => {
    const host = { ...hostStation, token_hash: '', created_at: '2027-05-14T09:00:00.000Z' };
    return db
      .insertInto('stations')
      .values({ ...host, waiting: 0 })
      .execute();
  });
  await joinAs('organiser', hub);
  await openSettings('Stations');
  await expect
    .poll(() => versionsShown().sort())
    .toEqual(['0.1.0 second release', version, 'not known']);
});

test('the Stations page and "Ready for doors?" name an older station, and the rules that it ignores', async () => {
  const { handlers } = await openDesk();
  await openSettings('Ready for doors?');
  await expectText(page).toContain('No other station has joined.');
  expect(page()!.textContent).not.toContain('Versions');

  const [own] = await call('stations.list');
  const older = (name: string, format: number) => ({
    ...own,
    id: name,
    name,
    format,
    isHost: false,
  });
  handlers['stations.list'] = () => [own, older('North', 1), older('South', 2)];
  await call('settings.save', { section: 'lists', value: [{ ...mainEntrance, eachDay: true }] });
  const sentences =
    /North runs an older Foyer, which ignores “Start afresh each day”\. Update it\. ?South runs an older Foyer, which knows every rule/;
  await expectText(page).toMatch(sentences);
  await click('Stations');
  await field('Name of North');
  await expectText(page).toMatch(sentences);
});

test('a desk does not offer what its older hub cannot store, and says why', async () => {
  const { joinAs } = await openDesk();
  await joinAs('organiser', await (await loadRelease(1)).startTestHub());
  await openSettings('Check-in lists');
  await click('Edit Main entrance');
  await expectText(page).toContain('“Start afresh each day” needs a newer Foyer on the host.');
  expect(screen.queryByLabelText(/Start afresh each day/)).toBeNull();
  await field('Capacity');
});
