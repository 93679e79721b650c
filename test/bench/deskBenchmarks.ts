import { startNetworkSwitch } from '#electron/demo/demoNetwork';
import { createHubClient } from '#electron/network/hubClient';
import { createAttendeeWebApi } from '#electron/station/attendees/attendeeWebApi';
import { callFrom, launchApp, type App } from '../support/electronApp';
import { sendKeys } from '../support/keyboard';
import { crowd, queriesFor } from './crowd';
import type { BenchEnvironment } from './environment';
import { longestFrame, noteKeyTimes, timeToPaint } from './inPage';
import { hostedEvent } from './launchBenchmarks';
import { median, ms, percentile, report, timed, times, twoFrames } from './measuring';

const p95 = (values: number[]) => percentile(values, 0.95);

/** Types each query at a quick typist's pace, for as long as `goesOn` says. */
async function typeQueries({ page, search }: App, queries: string[], goesOn = () => true) {
  const delays = [];
  for (const query of queries.filter((text) => /^[ -~]+$/.test(text))) {
    for (const key of query.slice(0, 14)) {
      if (!goesOn()) return delays;
      delays.push(
        await timeToPaint(page, '[role=grid][aria-busy=false]', () => page.keyboard.press(key)),
      );
      await page.waitForTimeout(70);
    }
    await search.press('Escape');
  }
  return delays;
}

/** A desk that has joined a hub through the demo's network switch. */
async function joinedDesk({ home, eventOf, hubOn }: BenchEnvironment, size: number) {
  const hub = await hubOn(await eventOf(size));
  const network = await startNetworkSwitch(hub.url, () => undefined);
  const enrolled = await hub.enrol();
  const access = { url: network.url, pin: null, token: enrolled.token };
  const copy = await hub.station(enrolled);
  copy.store.state.set('access', access);
  await copy.close();
  const app = await launchApp(home, ['--data-dir', copy.folder]);
  await noteKeyTimes(app.page);
  await app.statusBar.getByText('Online').waitFor();
  return {
    app,
    network,
    access,
    close: () => Promise.all([app.close(), network.close(), hub.stop()]),
  };
}

export async function scanTimes({ page, search }: App, codes: string[]) {
  const delays = [];
  for (const code of codes) {
    delays.push(
      await timeToPaint(page, '.verdict[data-signal=good]', () => sendKeys(page, code), 'Enter'),
    );
    await page.waitForTimeout(120);
    await search.press('Escape');
  }
  return delays;
}

async function walkInTimes({ page, search }: App, label: string, count: number) {
  const delays = [];
  for (let number = 0; number < count; number++) {
    await search.press('Escape');
    await page.keyboard.press('Control+n');
    await page.getByLabel('Name').fill(`Walker ${label} ${number}`);
    await page.waitForTimeout(100);
    delays.push(
      await timeToPaint(page, 'body:not(:has(dialog)) .verdict[data-signal=good]', () =>
        page.keyboard.press('Enter'),
      ),
    );
    await page.waitForTimeout(100);
  }
  return delays;
}

export async function atTheDesk(environment: BenchEnvironment) {
  let smallScan = 0;
  for (const size of [10_000, 100_000]) {
    const [count, people] = [size.toLocaleString('en'), crowd(size)];
    const { app, network, access, close } = await joinedDesk(environment, size);
    const keys = await typeQueries(app, queriesFor(people, 36));
    report(
      `Key press to painted results, ${count}`,
      `p95 ${ms(p95(keys))} (median ${ms(median(keys))})`,
      'p95 within two frames',
      p95(keys) <= twoFrames,
    );

    const codes = people.slice(0, 200).map(({ code }) => code);
    const online = await scanTimes(app, codes.slice(0, 100));
    if (size === 10_000) {
      smallScan = p95(online);
      await close();
      continue;
    }
    network.set('offline');
    const offline = await scanTimes(app, codes.slice(100));
    report(
      `Scan to painted verdict, on disk, ${count}`,
      `p95 ${ms(p95(online))}; with the hub down ${ms(p95(offline))}`,
      'p95 within two frames',
      Math.max(p95(online), p95(offline)) <= twoFrames,
    );
    report(
      'The same, 100,000 against 10,000',
      `${ms(p95(online))} against ${ms(smallScan)}: ${times(p95(online), smallScan)}`,
      '1.2×',
      p95(online) <= 1.2 * smallScan,
    );

    const walkIns = { good: 0, slow: 0, offline: 0 };
    await walkInTimes(app, 'warm', 5);
    for (const state of ['offline', 'good', 'slow'] as const) {
      network.set(state);
      if (state === 'good') await app.statusBar.getByText('No changes waiting').waitFor();
      walkIns[state] = median(await walkInTimes(app, state, 40));
    }
    const waitingForPost = await timed(() =>
      createAttendeeWebApi(createHubClient(() => access).http).post({ name: 'Waits' }),
    );
    const worst = Math.max(walkIns.slow, walkIns.offline);
    const figures = `median ${ms(walkIns.slow)} slow and ${ms(walkIns.offline)} down, against ${ms(walkIns.good)}: ${times(worst, walkIns.good)}. Waiting for the POST: ${ms(waitingForPost)}`;
    report(
      'Walk-in confirmed on screen, hub 2 s slow or down',
      figures,
      '1.1×',
      worst <= 1.1 * walkIns.good,
    );

    const stall = await longestFrame(app.page, () =>
      app.page.getByRole('grid').evaluate(async (grid) => {
        for (let step = 0; step <= 600; step++) {
          grid.scrollTop = (grid.scrollHeight * step) / 600;
          await new Promise(requestAnimationFrame);
        }
      }),
    );
    report(
      `Scrolling the whole list, ${count}`,
      `longest frame ${ms(stall)}`,
      'no stall over 50 ms',
      stall <= 50,
    );
    await close();
  }
}

export async function duringAnImport(environment: BenchEnvironment) {
  const app = await launchApp(environment.home, [
    '--data-dir',
    await hostedEvent(environment, 10_000),
  ]);
  const queries = queriesFor(crowd(10_000), 600);
  await app.statusBar.getByText('Online').waitFor();
  await typeQueries(app, queries.slice(0, 3));
  await app.pickFile(environment.listOf(100_000));
  await callFrom(app.page, 'import.choose');
  let isRunning = true;
  const importing = callFrom(app.page, 'import.run', { choices: {}, dryRun: false })
    .then(() =>
      app.page.waitForFunction(
        () => document.querySelector('[aria-label=Filter] span')!.textContent === '110,000',
        null,
        { polling: 250, timeout: 180_000 },
      ),
    )
    .finally(() => (isRunning = false));
  let keys: number[] = [];
  const stall = await longestFrame(
    app.page,
    async () => (keys = await typeQueries(app, queries, () => isRunning)),
  );
  await importing;
  const figures = `longest frame ${ms(stall)}; key to results p95 ${ms(p95(keys))}, longest ${ms(Math.max(...keys))}`;
  report(
    'Typing while 100,000 rows are imported and copied',
    figures,
    'p95 50 ms, no frame over 50 ms',
    stall <= 50 && p95(keys) <= 50,
  );
  await app.close();
}
