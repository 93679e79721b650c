import type { Page } from '@playwright/test';

const keys = [
  { left: 'Digit1', up: 'Digit2', down: 'Digit3', right: 'Digit4' },
  { left: 'Digit6', up: 'Digit7', down: 'Digit8', right: 'Digit9' },
];

export const nodesOf = (page: Page, selector: string) =>
  page.locator(selector).evaluateAll((pieces) => pieces.map((piece) => Number(piece.dataset.node)));

/** Chases the bots of a classic game by what is on the screen, with both players' keys in turn. */
export async function playClassic(page: Page) {
  const place = (node: number) => [node % 7, Math.floor(node / 7)] as const;
  for (let turn = 0; ; turn++) {
    const [players, bots] = await Promise.all([
      nodesOf(page, 'svg .player'),
      nodesOf(page, 'svg .bot'),
    ]);
    if (bots.length === 0) return;
    const [x, y] = place(players[turn % 2]!);
    const distance = ([toX, toY]: readonly [number, number]) =>
      Math.abs(toX - x) + Math.abs(toY - y);
    const [toX, toY] = bots.map(place).sort((a, b) => distance(a) - distance(b))[0]!;
    const direction = toX !== x ? (toX < x ? 'left' : 'right') : toY < y ? 'up' : 'down';
    // Held as a finger holds a key. Any faster, and it would be a scanner.
    await page.keyboard.press(keys[turn % 2]![direction], { delay: 60 });
  }
}
