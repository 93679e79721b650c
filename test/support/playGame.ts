import type { Page } from '@playwright/test';

const keys = [
  { left: 'Digit1', up: 'Digit2', down: 'Digit3', right: 'Digit4' },
  { left: 'Digit6', up: 'Digit7', down: 'Digit8', right: 'Digit9' },
];

export const nodesOf = (page: Page, selector: string) =>
  page.locator(selector).evaluateAll((pieces) => pieces.map((piece) => Number(piece.dataset.node)));

// Held as a finger holds a key. Any faster, and it would be a scanner.
const byKeyboard = (page: Page) => (key: string) => page.keyboard.press(key, { delay: 60 });

/** Chases the bots of a classic game by what is on the screen, with each side's keys in turn. */
export async function playClassic(page: Page, press = byKeyboard(page), sides = [0, 1]) {
  const place = (node: number) => [node % 7, Math.floor(node / 7)] as const;
  for (let turn = 0; ; turn++) {
    const side = sides[turn % sides.length]!;
    const [players, bots] = await Promise.all([
      nodesOf(page, 'svg .player'),
      nodesOf(page, 'svg .bot'),
    ]);
    if (bots.length === 0) return;
    const [x, y] = place(players[side]!);
    const distance = ([toX, toY]: readonly [number, number]) =>
      Math.abs(toX - x) + Math.abs(toY - y);
    const [toX, toY] = bots.map(place).sort((a, b) => distance(a) - distance(b))[0]!;
    const direction = toX !== x ? (toX < x ? 'left' : 'right') : toY < y ? 'up' : 'down';
    await press(keys[side]![direction]);
  }
}
