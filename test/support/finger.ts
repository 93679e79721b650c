import { expect, type Locator, type Page } from '@playwright/test';

/** Turns the window into a touch screen of this size. Nothing here sends a mouse or key event. */
export async function fingerOn(page: Page, size: { width: number; height: number }) {
  await page.setViewportSize(size);
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 2 });

  /** Fails if the target is too small for a finger, off the screen or covered. */
  async function tap(target: Locator) {
    await expect(target).toBeEnabled();
    const { isOnTop, side, ...point } = await target.evaluate(async (element) => {
      await Promise.all(
        element
          .closest('.result')
          ?.getAnimations()
          .map(({ finished }) => finished) ?? [],
      );
      const { left, top, width, height } = element.getBoundingClientRect();
      const [x, y] = [left + width / 2, top + height / 2];
      const isOnTop = element.contains(document.elementFromPoint(x, y));
      return { x, y, isOnTop, side: Math.min(width, height) };
    });
    expect({ isOnTop, isLarge: side >= 43.5 }, String(target)).toEqual({
      isOnTop: true,
      isLarge: true,
    });
    await cdp.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [point] });
    await cdp.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  /** On the screen's keyboard. */
  async function type(keys: Iterable<string>) {
    for (const name of keys)
      await tap(page.locator('.keyboard').getByRole('button', { name, exact: true }));
  }

  return { tap, type };
}
