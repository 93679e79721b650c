import { callFrom } from '../support/electronApp';
import { openZplPrinter } from '../support/printPort';
import { expect, test } from './fixtures';

test('a ride is booked through a simulated company, its slip prints on labels, and the dashboard counts it', async ({
  foyer,
}) => {
  const printer = await openZplPrinter();
  const { page, button } = await foyer.launch('--demo');
  await button('Dashboard').click();
  const rides = page.getByRole('region', { name: 'Rides per company' });
  await expect(rides).toContainText('Nothing yet');

  await callFrom(page, 'preferences.set', { zplAddress: printer.address });
  await button('Rides').click();
  const outcomes = {
    RediCab: /RC-\d+/,
    'Blue Meridian': /BM\d+/,
    'Velvet Mile': /Confirmation number\s*\d{6}/,
    Starlight: /Requested/,
  };
  for (const [company, outcome] of Object.entries(outcomes)) {
    await page.getByLabel(company).check();
    await page.getByLabel('Passenger').fill(`Guest of ${company}`);
    await page.getByLabel('Passenger').press('Enter');
    await expect(page.locator('.receipt')).toContainText(outcome);
    if (company === 'RediCab')
      await page.locator('.receipt').getByRole('button', { name: 'Print slip' }).click();
    await button('Book another').click();
  }
  await expect.poll(printer.labels).toEqual([expect.stringMatching(/\^PW812\^LL609.*FF/s)]);
  await page.getByLabel('RediCab').check();
  await page.getByLabel('Passenger').fill('Bo Marsh');
  await page.getByLabel('Day').fill('2020-01-01');
  await button('Book the ride').click();
  await expect(page.locator('form').getByRole('alert')).toContainText('already passed');
  await button('Enter confirmation').click();
  await page.getByLabel('Confirmation number').fill('SL-9');
  await button('Save').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Guest of Starlight' })).toContainText(
    /Booked\s*SL-9/,
  );

  await button('Dashboard').click();
  await expect(rides.getByRole('listitem')).toHaveCount(4);
  await expect(rides).toContainText(/RediCab \(simulated\)\s*1/);

  await button('Offline').click();
  await button('Where to eat').click();
  await page.getByLabel('Cuisine').selectOption('pizza');
  await expect(page.getByRole('list', { name: 'Places' }).getByRole('listitem')).toHaveText([
    /Trattoria Lanterna/,
    /Forno Finto/,
  ]);
  await expect(page.getByText(/OpenStreetMap contributors · Updated/)).toBeVisible();
  // Not earlier: the desk keeps asking for the printer's status, and would report that it is gone.
  printer.close();
});
