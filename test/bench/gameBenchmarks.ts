import { launchApp } from '../support/electronApp';
import { nodesOf } from '../support/playGame';
import { timeToPaint } from './inPage';
import { mb, ms, percentile, report, twoFrames } from './measuring';
import type { BenchEnvironment } from './environment';

/** Runs in the page. Counts the timers and frame requests that are neither done nor cancelled. */
function countTimers() {
  const open = (window.openTimers = new Set());
  for (const [start, cancel] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [begin, end] = [window[start], window[cancel]];
    window[start] = (callback, ...rest) => {
      const id = begin(
        (...args) => (start === 'setInterval' || open.delete(id), callback(...args)),
        ...rest,
      );
      open.add(id);
      return id;
    };
    window[cancel] = (id) => (open.delete(id), end(id));
  }
}

/** Runs in the page. The second player runs down every bot with the arrow keys. */
function catchAll() {
  const nodeOf = (piece) => Number(piece.dataset.node);
  for (let bot; (bot = document.querySelector('svg .bot'));) {
    const [from, to] = [nodeOf(document.querySelector('svg .player.player-1')), nodeOf(bot)];
    const key =
      from % 7 === to % 7
        ? to < from
          ? 'ArrowUp'
          : 'ArrowDown'
        : to % 7 < from % 7
          ? 'ArrowLeft'
          : 'ArrowRight';
    window.dispatchEvent(new KeyboardEvent('keydown', { key, code: key }));
  }
}

export async function playing({ home, eventOf }: BenchEnvironment) {
  const app = await launchApp(home, ['--data-dir', await eventOf(10_000), '--mode', 'game']);
  const { page, button } = app;
  await app.statusBar.getByText('Online').waitFor();
  await page.waitForTimeout(3_000);
  await button('Daily challenge').click();
  await button('Press Enter to play').click();
  await page.locator('[data-phase=playing]').waitFor();
  const [corner] = await nodesOf(page, 'svg .player');
  const delays = [];
  for (let press = 0; press < 100; press++) {
    const [key, node] = press % 2 ? ['1', corner] : ['4', corner! + 1];
    delays.push(
      await timeToPaint(page, `svg .player-0[data-node="${node}"]`, () => page.keyboard.press(key)),
    );
    await page.waitForTimeout(90);
  }
  report(
    'Game: key press to painted move',
    `p95 ${ms(percentile(delays, 0.95))}`,
    'p95 within two frames',
    percentile(delays, 0.95) <= twoFrames,
  );

  // On a clock that is wound forward, so that 200 countdowns do not take their real time.
  await page.keyboard.press('Escape');
  await button('Classic').click();
  await page.clock.install();
  await page.evaluate(countTimers);
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable');
  async function play(games: number) {
    for (let game = 0; game < games; game++) {
      await page.keyboard.press('Enter');
      await page.waitForFunction(() => document.querySelector('.count') !== null);
      for (let beat = 0; beat < 3; beat++) await page.clock.fastForward(700);
      await page.evaluate(catchAll);
      await page.clock.fastForward(600);
      await page.waitForFunction(() => document.querySelector('.result') !== null);
    }
    await page.waitForTimeout(1_500);
    await cdp.send('HeapProfiler.collectGarbage');
    const metrics = Object.fromEntries(
      (await cdp.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
    );
    return {
      heap: metrics.JSHeapUsedSize!,
      listeners: metrics.JSEventListeners!,
      nodes: metrics.Nodes!,
      timers: await page.evaluate(() => window.openTimers.size),
    };
  }
  const [before, after] = [await play(20), await play(200)];
  const figures = `heap ${mb(before.heap)} to ${mb(after.heap)}; ${['listeners', 'timers', 'nodes'].map((name) => `${name} ${before[name]} to ${after[name]}`).join('; ')}`;
  report(
    'Game: growth over 200 games',
    figures,
    'none (heap and nodes within 10%)',
    after.listeners <= before.listeners &&
      after.timers <= before.timers &&
      after.nodes <= before.nodes * 1.1 &&
      after.heap <= before.heap * 1.1,
  );
  await app.close();
}
