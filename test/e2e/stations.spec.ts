import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { checkInByName, expect, joinCodeFrom, test } from './fixtures';

test('two desks pair, go offline, admit the same person, and both show the conflict', async ({
  foyer,
}) => {
  const host = await foyer.desk();
  const north = await foyer.join(await joinCodeFrom(host, 'Desk'), 'North');
  expect(await host.isKeptAwake()).toBe(true);
  await checkInByName(north, 'marsh');
  await expect(host.row('Bo Marsh')).toContainText('Arrived');

  async function share(on: boolean) {
    await host.openSettings('Stations');
    await host.page.getByLabel('Let other stations join').click();
    if (!on) {
      await expect(host.page.getByText('cuts off those that have joined: North.')).toBeVisible();
      await host.button('Disconnect them').click();
      await expect(host.page.getByText(/Cut off from this desk .*: North\./)).toBeVisible();
    }
    await expect.poll(host.isKeptAwake).toBe(on);
    await host.button('Done').click();
    await expect(north.statusBar).toContainText(on ? 'Online' : 'Offline');
  }
  await share(false);
  for (const desk of [host, north]) {
    await checkInByName(desk, 'ada');
    await expect(desk.verdict).toContainText('Welcome');
  }
  await share(true);
  for (const desk of [host, north]) {
    await desk.button('Needs attention 1').click();
    await expect(desk.page.getByRole('dialog')).toContainText(
      /Ada Quill\s*Admitted twice.*Main desk.*North/s,
    );
    await desk.page.keyboard.press('Escape');
    await expect(desk.button('Arrived 2')).toBeVisible();
  }

  await host.openSettings('Stations');
  await host.button('Revoke').click();
  await host.button('Revoke for good').press('Enter');
  await expect(north.page.getByRole('alert')).toContainText(
    'The organiser has revoked this station',
  );
  await checkInByName(north, 'ferro');
  await north.pickFile(foyer.path('unsent.json'));
  await north.openSettings('This station');
  await north.button('Erase this event from this computer').click();
  await expect(north.page.getByRole('dialog')).toContainText('1 change has not reached the hub');
  await north.page.getByRole('dialog').getByRole('button', { name: 'Export unsent work' }).click();
  await expect(north.page.getByText('Saved unsent.json.')).toBeVisible();
  expect(readFileSync(foyer.path('unsent.json'), 'utf8')).toContain('Cy Ferro');
  await north.button('Cancel').click();

  await host.button('Done').click();
  await north.page.getByLabel('New join code').fill(await joinCodeFrom(host, 'Desk'));
  await north.button('Join again').click();
  await expect(host.row('Cy Ferro')).toContainText('Arrived');
});

test('a station takes the hub’s new address without pairing again', async ({ foyer }) => {
  const event = await foyer.event();
  const hub = await foyer.hub(event, '--tls');
  const wall = await foyer.join(
    await foyer.run('invite', '--role', 'dashboard', '--url', hub.url, '--data-dir', event),
    'Wall',
  );
  await expect(wall.page.getByRole('region', { name: 'Latest registrations' })).toContainText(
    'Ada Q.',
  );
  const moved = await foyer.hub(event, '--tls');
  await hub.stop();
  await expect(wall.page.getByText(/Out of touch with the hub since \d/)).toBeVisible();

  await wall.openSettings('This station');
  await wall.page.getByLabel('The hub’s address').fill(`127.0.0.1:${moved.port}`);
  await wall.button('Use this address').click();
  await expect(wall.statusBar).toContainText('Online');
});

test('a restore from the welcome screen goes in place or to a new computer, and the stations come back', async ({
  foyer,
}) => {
  const host = await foyer.desk();
  const north = await foyer.join(await joinCodeFrom(host, 'Desk'), 'North');
  const backup = foyer.path('event.foyer');
  await foyer.run('backup', backup, '--data-dir', foyer.path('event'));
  await host.openSettings('This station');
  await host.button('Close the event').click();
  await checkInByName(north, 'ada');

  await host.pickFile(backup);
  await host.button('Restore a backup').click();
  await expect(host.page.getByRole('dialog')).toContainText('already on this computer');
  await host.button('Restore in place').click();
  await expect(host.row('Ada Quill')).toContainText('Arrived');
  expect(readdirSync(foyer.path('event/backups')).join()).toContain('before-restore');

  await host.close();
  // The apps share one list of events, which another computer would not have.
  rmSync(foyer.path('events.json'));
  const spare = await foyer.launch('--data-dir', foyer.path('spare'));
  await spare.pickFile(backup);
  await spare.button('Restore a backup').click();
  await expect(spare.page.getByText('The other stations can reconnect')).toBeVisible();
  await expect(spare.row('Ada Quill')).toContainText('Arrived');
});
