import { callFrom } from '../support/electronApp';
import { expect, joinCodeFrom, test } from './fixtures';

test('a dropped list starts an event, the PIN needs the old one, and a desk that joins again has one row', async ({
  foyer,
}) => {
  const app = await foyer.launch();
  const { page, button } = app;
  await expect(button(/Start an event/)).toBeVisible();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['Name\nAda Quill\n'], 'guests.csv'));
    return transfer;
  });
  await button(/Start an event/).dispatchEvent('drop', { dataTransfer });
  await page.getByLabel('Name of the event').fill('Example Conf');
  await button('Import a list').click();
  await button('Import 1 attendee').click();
  await expect(app.row('Ada Quill')).toBeVisible();

  await callFrom(page, 'lock.setPin', { pin: '1234' });
  expect(await callFrom(page, 'lock.setPin', { pin: '2468' })).toHaveProperty('problem');
  await app.openSettings('This station');
  await button(/^Change/).click();
  for (const [label, pin] of [
    ['Current PIN', '1234'],
    ['PIN', '2468'],
    ['PIN again', '2468'],
  ]) {
    await page.getByLabel(label, { exact: true }).fill(pin);
    await page.keyboard.press('Enter');
  }
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await callFrom(page, 'lock.checkPin', { pin: '2468' })).not.toHaveProperty('problem');
  await button('Done').click();

  for (const folder of ['first', 'second'])
    await foyer.run(
      'join',
      await joinCodeFrom(app, 'Desk'),
      '--name',
      'North',
      '--data-dir',
      foyer.path(folder),
    );
  await app.openSettings('Stations');
  await page.getByLabel('Show revoked and replaced stations (1)').waitFor();
  await expect(page.getByLabel('Name of North')).toHaveCount(1);
  await page.getByLabel('Show revoked and replaced stations (1)').check();
  await expect(app.row('Joined again')).toBeVisible();
});
