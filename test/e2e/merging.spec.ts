import { randomUUID } from 'node:crypto';
import { mainEntrance } from '#shared/checkIn/checkInList';
import type { App } from '../support/electronApp';
import { checkInByName, expect, test } from './fixtures';

const waysToHost = {
  async 'its settings'({ button }: App) {
    await button('The host is lost? Host the event here from a backup').click();
    await button('Choose a backup').click();
  },
  async 'the welcome screen'({ button }: App) {
    await button('Close the event').click();
    await button('Restore a backup').click();
  },
};

for (const [way, becomeHost] of Object.entries(waysToHost)) {
  test(`a desk with unsent work becomes the host from a backup, through ${way}`, async ({
    foyer,
  }) => {
    const event = await foyer.event();
    const backup = foyer.path('event.foyer');
    const hub = await foyer.hub(event, '--tls');
    const [code] = await Promise.all([
      foyer.run('invite', '--role', 'registrar', '--url', hub.url, '--data-dir', event),
      foyer.run('backup', backup, '--data-dir', event),
    ]);
    const north = await foyer.join(code, 'North');
    await expect(north.button('All 6')).toBeVisible();
    await hub.stop('SIGKILL');
    await checkInByName(north, 'ada');
    await expect(north.statusBar).toContainText('1 change is saved here');
    await north.button('More actions').click();
    await expect(north.button('Delete')).toBeVisible();
    await expect(north.button('Erase…')).toBeHidden();
    await north.page.keyboard.press('Escape');

    await north.pickFile(backup);
    await north.openSettings('This station');
    await becomeHost(north);
    await expect(north.page.getByText('This desk now hosts the event.')).toBeVisible();
    await expect(north.page.getByText('The other stations can reconnect')).toBeVisible();
    await expect(north.statusBar).toContainText(/Online.*No changes waiting/);
    expect(await foyer.exported(foyer.path('North'))).toContainEqual(
      expect.objectContaining({ name: 'Ada Quill', checkedIn: true }),
    );
  });
}

test('after a restore the organiser sees a waiting check-in and takes a desk’s list, which never goes in silence', async ({
  foyer,
}) => {
  const event = await foyer.event();
  const hub = await foyer.hub(event);
  const run = (...args: string[]) => foyer.run(...args, '--data-dir', event);
  const invite = (role: string) => run('invite', '--role', role, '--url', hub.url);
  const token = await run('token', '--role', 'organiser');
  async function send(type: string, subjectId: string, payload: unknown) {
    const operation = { id: randomUUID(), at: new Date().toISOString(), type, subjectId, payload };
    const response = await fetch(`${hub.url}/api/v1/operations`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify({ operations: [operation] }),
    });
    expect(await response.json()).toMatchObject({ refusals: [] });
  }

  await send('checkIn.record', randomUUID(), { listId: 'main', direction: 'in', override: null });
  await run('backup', foyer.path('event.foyer'));
  const dinner = { ...mainEntrance, id: 'dinner', name: 'Dinner' };
  await send('setting.save', 'lists', { section: 'lists', value: [mainEntrance, dinner] });
  const north = await foyer.join(await invite('registrar'), 'North');
  await north.page.getByLabel('Check-in list').selectOption('Dinner');
  await run('restore', foyer.path('event.foyer'));

  const office = await foyer.join(await invite('organiser'), 'Office');
  await office.button('Needs attention 2').click();
  const dialog = office.page.getByRole('dialog');
  await expect(dialog).toContainText(/Someone the hub does not know\s*Check-in waiting/);
  await expect(dialog).toContainText(/From North.*Adds\s*Dinner/s);
  await office.button('Take it').click();
  await expect(dialog).not.toContainText('From North');
  await office.page.keyboard.press('Escape');
  await expect(office.page.getByLabel('Check-in list')).toContainText('Dinner');

  const notice = north.page.getByText('It now admits to “Main entrance”.');
  await expect(notice).toBeHidden();
  await send('setting.save', 'lists', { section: 'lists', value: [mainEntrance] });
  await expect(notice).toBeVisible();
  await north.button('Got it').click();
  await expect(notice).toBeHidden();
});
