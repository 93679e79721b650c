import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { projectRoot } from '../../scripts/setup/project.js';
import { installedRuntime } from '../../scripts/setup/runtime.js';
import { sandboxArguments } from '../../scripts/setup/sandbox.js';
import { environmentFor } from '../support/commandLine';
import { callFrom, launchApp } from '../support/electronApp';
import { freePort } from '../support/freePort';
import { mb, median, ms, report, times } from './measuring';
import type { BenchEnvironment } from './environment';

/** A desk's first start makes its copy, and then indexes the search's words and the fields' values. */
async function openOnce(home: string, folder: string, size: number, until: 'scans' | 'search') {
  const app = await launchApp(home, ['--data-dir', folder]);
  await app.button(`All ${size.toLocaleString('en')}`).waitFor({ timeout: 120_000 });
  if (until === 'search') {
    await app.search.fill('an');
    await app.page.locator('mark').first().waitFor({ timeout: 120_000 });
    await callFrom(app.page, 'fields.values', { field: 'ticketType' });
  }
  await app.close();
}

/** An event that a desk hosts, and has opened before. */
export async function hostedEvent({ home, eventOf }: BenchEnvironment, size: number) {
  const folder = await eventOf(size);
  await openOnce(home, folder, size, 'search');
  return folder;
}

/** The proportional set size of a process and all below it, so that shared pages count once. Linux only. */
function memoryOf(pid: number): number {
  const own =
    Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1] ?? 0) *
    1024;
  const threads = readdirSync(`/proc/${pid}/task`);
  const children = threads.flatMap((thread) =>
    readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').split(' ').filter(Boolean),
  );
  return children.reduce((sum, child) => sum + memoryOf(Number(child)), own);
}

/** Starts Electron with nothing attached, and asks only afterwards when its page was painted. */
async function startBare(home: string, ...args: string[]) {
  const port = await freePort();
  const startedAt = Date.now();
  const child = spawn(
    installedRuntime()!.executable,
    [...sandboxArguments, `--remote-debugging-port=${port}`, ...args],
    { env: environmentFor(home), stdio: 'ignore' },
  );
  await sleep(3_500);
  const memory = memoryOf(child.pid!);
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
  const page = browser.contexts()[0]!.pages()[0]!;
  const paintedAt = await page.waitForFunction(() => {
    const [mark] = performance.getEntriesByName(
      location.protocol === 'foyer:' ? 'list shown' : 'first-contentful-paint',
    );
    return mark ? performance.timeOrigin + mark.startTime : 0;
  });
  return {
    time: (await paintedAt.jsonValue()) - startedAt,
    memory,
    page,
    pid: child.pid!,
    stop: () => (child.kill(), once(child, 'exit')),
  };
}

function emptyApp(folder: string) {
  mkdirSync(folder);
  writeFileSync(
    path.join(folder, 'package.json'),
    JSON.stringify({ name: 'empty', version: '1.0.0', type: 'module', main: 'main.js' }),
  );
  const main = `import { app, BrowserWindow } from 'electron';
    app.setPath('userData', ${JSON.stringify(folder)});
    app.whenReady().then(() => new BrowserWindow({ width: 1360, height: 860 }).loadURL('data:text/html,Empty'));`;
  writeFileSync(path.join(folder, 'main.js'), main);
  return folder;
}

async function memoryOfStandby({ home, cli, eventOf, newFolder }: BenchEnvironment, size: number) {
  const [hubFolder, folder] = [await eventOf(size), newFolder()];
  const hub = await cli.hub(hubFolder, '--tls', '--backup-every', '0');
  await cli.run(
    'join',
    await cli.run('invite', '--standby', '--url', hub.url, '--data-dir', hubFolder),
    '--data-dir',
    folder,
  );
  await openOnce(home, folder, size, 'search');
  const readings = [];
  while (readings.length < 3) {
    const { memory, page, stop } = await startBare(home, projectRoot, '--data-dir', folder);
    await page.getByText('Online').waitFor();
    readings.push(memory);
    await stop();
  }
  await hub.stop();
  return median(readings);
}

async function launchWhileIndexing({ home, eventOf }: BenchEnvironment, size: number) {
  const readings = [];
  while (readings.length < 3) {
    const folder = await eventOf(size);
    await openOnce(home, folder, size, 'scans');
    const { time, stop } = await startBare(home, projectRoot, '--data-dir', folder);
    readings.push(time);
    await stop();
  }
  return median(readings);
}

export async function launching(environment: BenchEnvironment) {
  const empty = emptyApp(environment.newFolder());
  for (const size of [10_000, 100_000]) {
    const args = [projectRoot, '--data-dir', await hostedEvent(environment, size)];
    const runs = { ours: [], empty: [] };
    for (let round = 0; round < 5; round++) {
      for (const which of ['empty', 'ours'] as const) {
        const started = await startBare(environment.home, ...(which === 'ours' ? args : [empty]));
        runs[which].push(started);
        await started.stop();
      }
    }
    const figuresOf = (what: 'time' | 'memory') =>
      [runs.ours, runs.empty].map((some) => median(some.map((run) => run[what]))) as [
        number,
        number,
      ];
    const [[time, emptyTime], [memory, emptyMemory]] = [figuresOf('time'), figuresOf('memory')];
    const count = size.toLocaleString('en');
    report(
      `Launch to a searchable list, ${count}`,
      `${ms(time)} against ${ms(emptyTime)} for an empty window: ${times(time, emptyTime)}`,
      '1.5×',
      time <= 1.5 * emptyTime,
    );
    report(
      `Memory of all processes, hub included, ${count}`,
      `${mb(memory)} against ${mb(emptyMemory)}: ${times(memory, emptyMemory)}`,
      '1.4×',
      memory <= 1.4 * emptyMemory,
    );
    if (size < 100_000) continue;
    const standby = await memoryOfStandby(environment, size);
    report(
      `The same for a standby, ${count}`,
      `${mb(standby)} against ${mb(emptyMemory)}: ${times(standby, emptyMemory)}`,
      '1.4×',
      standby <= 1.4 * emptyMemory,
    );
    const indexing = await launchWhileIndexing(environment, size);
    report(
      `Launch to a list whose search is still being indexed, ${count}`,
      `${ms(indexing)} against ${ms(time)} once it is indexed: ${times(indexing, time)}`,
      '2×',
      indexing <= 2 * time,
    );
  }
}

export async function memoryOverCheckIns(environment: BenchEnvironment) {
  const { page, pid, stop } = await startBare(
    environment.home,
    projectRoot,
    '--data-dir',
    await hostedEvent(environment, 100_000),
  );
  const readings = [];
  for (let round = 0; round < 5; round++) {
    await page.evaluate(async () => {
      for (let hundreds = 0; hundreds < 50; hundreds++) {
        const reply = await window.foyer.call('desk.list', {
          query: '',
          filter: 'not-arrived',
          listId: 'main',
          offset: 0,
          limit: 100,
        });
        for (const { attendee } of JSON.parse(reply).value.rows)
          await window.foyer.call('desk.scan', { readings: [attendee.ticketCode] });
      }
    });
    await sleep(5_000);
    readings.push(memoryOf(pid));
  }
  await page.getByRole('button', { name: 'Arrived 25,000', exact: true }).waitFor();
  report(
    'Memory after 5,000 check-ins, and after each 5,000 more',
    readings.map(mb).join(', '),
    'flat: within 10%',
    readings.at(-1)! <= readings[0]! * 1.1,
  );
  await stop();
}
