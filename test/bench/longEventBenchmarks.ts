import { statSync } from 'node:fs';
import path from 'node:path';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { day, hour, instantOf } from '#shared/time/clock';
import { chunksOf } from '#electron/database/chunksOf';
import { callFrom, launchApp } from '../support/electronApp';
import { everyoneAt } from '../support/everyoneAt';
import { seqIn } from '../support/seqIn';
import { operation } from '../support/stations';
import { conferenceLists } from './conference';
import { scanTimes } from './deskBenchmarks';
import type { BenchEnvironment } from './environment';
import { noteKeyTimes, timeToPaint } from './inPage';
import { mb, median, ms, report, timed, times, until } from './measuring';

const size = 20_000;
/** In each, everyone checks in once: at the main entrance in the morning, and then at four talks. */
const rounds = 15;
const rooms = Array.from({ length: 29 }, (_, at) => ({
  ...mainEntrance,
  id: `room-${at}`,
  name: `Room ${at}`,
  exclusive: true,
}));

async function medianOf(count: number, measure: (at: number) => Promise<number>) {
  const figures = [];
  while (figures.length < count) figures.push(await measure(figures.length));
  return median(figures);
}

/** A hub in a process of its own, and a standby desk in the real app, after the first morning and at the end. */
export async function overThreeDays({ home, cli, eventOf, newFolder, hubOn }: BenchEnvironment) {
  const [folder, deskFolder] = [await eventOf(size), newFolder()];
  const hub = await hubOn(folder);
  await hub.http({
    method: 'PUT',
    path: '/settings/lists',
    body: [...conferenceLists, ...rooms],
  });
  await cli.run(
    'join',
    await cli.run('invite', '--standby', '--url', hub.url, '--data-dir', folder),
    '--data-dir',
    deskFolder,
  );
  const people = await everyoneAt(hub);
  const files = [
    path.join(folder, 'hub.db'),
    path.join(deskFolder, 'standby.db'),
    path.join(deskFolder, 'station.db'),
  ] as const;
  const firstMorning = Date.now() - 2 * day - 10 * hour;

  async function checkIn(entries: { id: string; listId: string; at: number }[]) {
    for (const chunk of chunksOf(entries, 500)) {
      const operations = chunk.map(({ id, listId, at }) =>
        operation('checkIn.record', id, { listId, direction: 'in', override: null }, instantOf(at)),
      );
      const answer = String(
        await hub.http({ method: 'POST', path: '/operations', body: { operations } }),
      );
      if (answer.includes('"problem"')) throw new Error(answer.slice(0, 500));
    }
  }

  // The last four rooms are kept for what is measured.
  const play = (round: number) =>
    checkIn(
      people.map(({ id }, place) => ({
        id,
        listId: round % 5 === 0 ? mainEntrance.id : rooms[(place + round * 2) % 25]!.id,
        at:
          firstMorning +
          Math.floor(round / 5) * day +
          (round % 5) * 2 * hour +
          (place * hour) / size,
      })),
    );

  const exportSizes: number[] = [];
  async function measure(room: number) {
    const app = await launchApp(home, ['--data-dir', deskFolder]);
    const { page } = app;
    await noteKeyTimes(page);
    const isLevel = () => seqIn(files[1]) === seqIn(files[0]);
    await until(isLevel);
    await app.statusBar.getByText('Online').waitFor();
    await app.statusBar.getByRole('progressbar').waitFor({ state: 'hidden', timeout: 180_000 });
    await callFrom(page, 'preferences.setDoor', { listId: rooms[room]!.id });
    // So that today has a chart, at whatever hour this runs.
    await checkIn(
      people.slice(-20).map(({ id }) => ({ id, listId: mainEntrance.id, at: Date.now() })),
    );
    const scans = await scanTimes(
      app,
      people.slice(0, 60).map(({ ticketCode }) => ticketCode!),
    );
    const dashboard = await medianOf(9, async () => {
      const time = await timeToPaint(page, '.dashboard .chart', () =>
        page.keyboard.press('Control+2'),
      );
      await page.keyboard.press('Control+1');
      await page.waitForTimeout(300);
      return time;
    });
    const standby = await medianOf(41, async (at) => {
      await page.waitForTimeout(150);
      const entry = { id: people[at]!.id, listId: rooms[room + 1]!.id, at: Date.now() };
      return timed(() => checkIn([entry]).then(() => until(isLevel)));
    });
    await app.close();
    const exportList = () =>
      hub.http({ method: 'GET', path: '/export', query: { format: 'csv' }, timeoutMs: 120_000 });
    const exported = await medianOf(3, () => timed(exportList));
    exportSizes.push((await exportList()).length);
    return {
      'Scan to painted verdict': median(scans),
      'Opening the dashboard': dashboard,
      'A check-in reaches the standby’s copy': standby,
      'Exporting the list': exported,
    };
  }

  const sizes = () => files.map((file) => statSync(file).size);
  await play(0);
  const [start, startSizes, hubSizes] = [await measure(25), sizes(), [statSync(files[0]).size]];
  for (let round = 1; round < rounds; round++) {
    await play(round);
    if (round % 7 === 0) hubSizes.push(statSync(files[0]).size);
  }
  const end = await measure(27);

  for (const what of Object.keys(start)) {
    const target = what.startsWith('Scan') ? 1.1 : 1.2;
    report(
      `${what}, after 300,000 check-ins against 20,000`,
      `median ${ms(end[what])} against ${ms(start[what])}: ${times(end[what], start[what])}`,
      `${target}×`,
      end[what] <= target * start[what],
    );
  }
  const [first, second] = [1, 2].map(
    (half) => (hubSizes[half]! - hubSizes[half - 1]!) / (7 * size),
  ) as [number, number];
  const grown = files.map(
    (file, at) => `${path.basename(file)} ${mb(startSizes[at]!)} to ${mb(sizes()[at]!)}`,
  );
  report(
    'The disk over those days',
    `${grown.join(', ')}, the export ${exportSizes.map(mb).join(' to ')}. The hub takes ${Math.round(first)} bytes a check-in in the first half, and ${Math.round(second)} in the second`,
    'in proportion: 1.2×',
    second <= 1.2 * first,
  );
  await hub.stop();
}
