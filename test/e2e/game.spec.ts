import { sendKeys } from '../support/keyboard';
import { nodesOf, playClassic } from '../support/playGame';
import { expect, joinCodeFrom, test } from './fixtures';

test('two players finish a game, and their time is on another station’s leaderboard', async ({
  foyer,
}) => {
  const host = await foyer.desk();
  const { page, button } = await foyer.join(await joinCodeFrom(host, 'Game'), 'Game corner');
  await expect(button('Press Enter to play')).toBeVisible();
  // Every character of this code is a game key.
  await sendKeys(page, '12346789');
  await expect(page.getByRole('region', { name: 'Player 1' })).toContainText('Jürgen M.');
  await expect(page.locator('[data-phase=attract]')).toBeVisible();
  await page.getByLabel('Initials of player 2').fill('kl');
  await page.keyboard.press('Enter');
  await expect(page.locator('[data-phase=playing]')).toBeVisible();

  const players = () => nodesOf(page, 'svg .player');
  await page.waitForTimeout(300);
  await sendKeys(page, '44226677');
  await expect.poll(players).toEqual([35, 41]);

  // Both at once, and held: each moves one node. On a French keyboard, that key is an apostrophe.
  await page.evaluate(() => {
    for (const repeat of [false, true, true]) {
      for (const [key, code] of [
        ["'", 'Digit4'],
        ['ArrowRight', 'Numpad6'],
      ])
        window.dispatchEvent(new KeyboardEvent('keydown', { key, code, repeat }));
    }
  });
  await expect.poll(players).toEqual([36, 40]);
  await button('Player 1 up, key 2').click();
  await expect.poll(players).toEqual([29, 40]);
  await page.evaluate(
    () =>
      (navigator.getGamepads = () => [
        { buttons: [], axes: [0, 0] },
        { buttons: [], axes: [0, -1] },
      ]),
  );
  await expect.poll(players).toEqual([29, 33]);

  await playClassic(page);
  await expect(page.locator('.result')).toContainText('Rank 1 of 1');
  const time = await page.locator('.result .time').innerText();
  await host.button('Game').click();
  const entry = host.page.getByRole('region', { name: 'Best times' }).getByRole('listitem');
  await expect(entry).toContainText(/Jürgen M\..*KL/);
  await expect(entry).toContainText(time);
});
