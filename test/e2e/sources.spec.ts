import { sendKeys } from '../support/keyboard';
import { pretixApi } from '../support/shops/pretix';
import { openShop, shopKey, standing } from '../support/shops/shop';
import { expect, test } from './fixtures';

test('a shop is connected at the start, a ticket just sold turns up at the door, and goes back', async ({
  foyer,
}) => {
  const shop = await openShop(pretixApi);
  shop.soldEarlier(['Ada Quill', 'Bo Marsh']);
  shop.admitsUnpaid = true;
  shop.named('Bo Marsh').state = 'unpaid';
  const app = await foyer.launch();
  const { page, button } = app;
  const dialog = page.getByRole('dialog');
  await button(/Start an event/).click();
  await page.getByLabel('Name of the event').fill('Example Conf');
  await button('Connect a shop').click();
  await page.getByLabel('Server').fill(shop.url);
  await page.getByLabel('API key').fill('wrong');
  await button('Find my events').click();
  await expect(dialog).toContainText('pretix does not accept the key');
  await page.getByLabel('API key').fill(shopKey);
  await button('Find my events').click();
  await expect(page.getByLabel('Check-in list for the main entrance')).toHaveValue('3');
  await page.getByLabel('Send check-ins to the shop').check();
  await page.getByLabel('Admit unpaid orders').check();
  await button('Preview').click();
  await expect(dialog).toContainText(/2\s*Valid.*straight from pretix.*"Doors"/s);
  await button('Connect and import 2 people').click();
  await expect(app.row('Bo Marsh')).toBeVisible();

  await expect.poll(() => shop.requests.some(({ url }) => url.search.includes('since'))).toBe(true);
  const late = shop.sell('Flo Late');
  await sendKeys(page, late.code);
  await expect(app.verdict).toContainText('Unknown ticket');
  await expect(page.getByText('has just come in: Flo Late')).toBeVisible({ timeout: 45_000 });
  await button('Check in').click();
  await expect(app.verdict).toContainText(/Welcome.*Flo Late/s);
  await expect.poll(() => standing(late).length, { timeout: 45_000 }).toBe(1);

  await app.openSettings('Attendees');
  await expect(page.getByText('Up to date')).toBeVisible();
  shop.fault = () => ({ status: 401 });
  await foyer.attempt('source', 'sync');
  await button('Connect again').click();
  await expect(page.getByLabel('Server')).toHaveValue(shop.url);

  // The list has been deleted meanwhile, so another is offered.
  shop.fault = ({ url }, answer) =>
    url.pathname.endsWith('/checkinlists/')
      ? { body: { next: null, results: [4, 5].map((id) => ({ id, name: `Gate ${id}` })) } }
      : answer();
  await page.getByLabel('API key').fill(shopKey);
  await button('Preview').click();
  await expect(page.getByLabel('Check-in list for the main entrance')).toHaveValue('4');
  await button('Preview').click();
  await expect(dialog).toContainText('"Gate 4" at pretix stands for the main entrance');
  await shop.close();
});
