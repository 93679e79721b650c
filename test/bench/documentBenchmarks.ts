import { statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { noCertificates } from '#shared/documents/certificate';
import { callFrom, launchApp, type App } from '../support/electronApp';
import { crowd, csvOf } from './crowd';
import { scanTimes } from './deskBenchmarks';
import type { BenchEnvironment } from './environment';
import { noteKeyTimes } from './inPage';
import { mb, median, ms, report, timed, times } from './measuring';

const scansPerRun = 20;
const documents = {
  tickets: { kind: 'ticket', sheet: 'A4', withListed: true },
  certificates: { kind: 'certificate' },
};
const certificate = {
  ...noCertificates,
  inUse: true,
  lines: [
    { style: 'name', text: '{name}' },
    { style: 'text', text: 'attended {event}' },
  ],
};

/** The most that the app's processes hold together while some work goes on. */
async function peakMemory({ electron }: App, work: () => Promise<unknown>) {
  await electron.evaluate(({ app }) => {
    globalThis.peak = 0;
    globalThis.sampling = setInterval(() => {
      const now = app.getAppMetrics().reduce((sum, { memory }) => sum + memory.workingSetSize, 0);
      globalThis.peak = Math.max(globalThis.peak, now * 1024);
    }, 250);
  });
  await work();
  return electron.evaluate(() => (clearInterval(globalThis.sampling), globalThis.peak));
}

/** Saves each kind of document for everyone as one PDF, and scans at the same desk meanwhile. */
async function measure({ home, cli, newFolder }: BenchEnvironment, size: number) {
  const [people, folder] = [crowd(size), newFolder()];
  const [list, pdf] = [path.join(home, 'arrived.csv'), path.join(home, 'documents.pdf')];
  const waiting = people.slice(0, 3 * scansPerRun).map(({ code }) => code);
  const [header, ...rows] = csvOf(people).split('\n');
  const arrivals = rows.map((row, at) => `${row},${at < waiting.length ? 'no' : 'yes'}`);
  writeFileSync(list, [`${header},Checked in`, ...arrivals].join('\n'));
  await cli.run('import', list, '--data-dir', folder);

  const app = await launchApp(home, ['--data-dir', folder]);
  await noteKeyTimes(app.page);
  await app.button(`All ${size.toLocaleString('en')}`).waitFor({ timeout: 120_000 });
  await callFrom(app.page, 'settings.save', { section: 'certificate', value: certificate });
  await app.pickFile(pdf);
  const scan = async () => median(await scanTimes(app, waiting.splice(0, scansPerRun)));
  const idleScan = await scan();

  const results = {};
  for (const [name, what] of Object.entries(documents)) {
    async function save() {
      const { problem } = await callFrom(app.page, 'documents.saveTogether', {
        what,
        people: null,
        order: null,
      });
      if (problem) throw new Error(problem.detail);
    }
    let [time, busyScan] = [0, 0];
    const memory = await peakMemory(app, async () => {
      [time, busyScan] = await Promise.all([timed(save), scan()]);
    });
    results[name] = { time, memory, busyScan, idleScan, bytes: statSync(pdf).size };
  }
  await app.close();
  return results;
}

export async function savingDocuments(environment: BenchEnvironment) {
  const [few, many] = [await measure(environment, 1_000), await measure(environment, 10_000)];
  for (const name of Object.keys(documents)) {
    const [small, large] = [few[name], many[name]];
    report(
      `One PDF of ${name}, 10,000 against 1,000`,
      `${ms(large.time)} against ${ms(small.time)}: ${times(large.time, small.time)}, for ${mb(large.bytes)}. Peak memory ${mb(large.memory)} against ${mb(small.memory)}. A scan meanwhile: median ${ms(large.busyScan)}, idle ${ms(large.idleScan)}`,
      '12×, in 2× the memory',
      large.time <= 12 * small.time && large.memory <= 2 * small.memory,
    );
  }
}
