import { spawnSync } from 'node:child_process';
import path from 'node:path';
import uFuzzy from '@leeoniya/ufuzzy';
import { projectRoot } from '../../scripts/setup/project.js';
import { environmentFor } from '../support/commandLine';
import { crowd, queriesFor } from './crowd';
import { mb, median, ms, percentile, report, timed, times } from './measuring';
import type { BenchEnvironment } from './environment';

export async function importing({ home, cli, listOf, eventOf, newFolder }: BenchEnvironment) {
  const sayMemory =
    'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  async function measure(file: string) {
    const args = [
      '--import',
      sayMemory,
      path.join(projectRoot, 'scripts/foyer.js'),
      'import',
      file,
      '--data-dir',
      newFolder(),
    ];
    let memory = 0;
    const time = await timed(() => {
      const { status, stderr } = spawnSync(process.execPath, args, {
        env: environmentFor(home),
        encoding: 'utf8',
      });
      if (status !== 0) throw new Error(stderr);
      memory = Number(stderr) * 1024;
    });
    return { time, memory };
  }
  async function workbookOf(size: number) {
    const file = path.join(home, `${size}.xlsx`);
    await cli.run('export', '--output', file, '--data-dir', await eventOf(size));
    return file;
  }
  for (const [format, fileOf] of [
    ['CSV', listOf],
    ['XLSX', workbookOf],
  ] as const) {
    const [small, large] = [
      await measure(await fileOf(10_000)),
      await measure(await fileOf(100_000)),
    ];
    const figures = `${ms(large.time)} against ${ms(small.time)}: ${times(large.time, small.time)}, in ${mb(large.memory)}`;
    report(
      `\`foyer import\` of ${format}, 100,000 rows against 10,000`,
      figures,
      '12×, in under 1 GB',
      large.time <= 12 * small.time && large.memory < 2 ** 30,
    );
  }
}

export async function copyingAndSearching({ eventOf, hubOn }: BenchEnvironment) {
  for (const size of [10_000, 100_000]) {
    const hub = await hubOn(await eventOf(size));
    const enrolled = await hub.enrol();
    let desk;
    const copy = await timed(async () => (desk = await hub.station(enrolled)));
    report(
      `A new station's first full copy, ${size.toLocaleString('en')}`,
      ms(copy),
      'under 10 s',
      copy < 10_000,
    );

    const people = crowd(size);
    const haystack = uFuzzy.latinize(people.map((person) => Object.values(person).join(' ')));
    const fuzzy = new uFuzzy({ intraMode: 1, intraIns: 1, intraSub: 1, intraTrn: 1, intraDel: 1 });
    const [ours, theirs] = [[], []] as [number[], number[]];
    for (const whole of queriesFor(people, 60)) {
      for (let length = 1; length <= whole.length; length++) {
        const query = whole.slice(0, length);
        ours.push(
          await timed(() =>
            desk.directory.page({ query, filter: 'all', listId: 'main', offset: 0, limit: 24 }),
          ),
        );
        theirs.push(await timed(() => fuzzy.search(haystack, uFuzzy.latinize(query))));
      }
    }
    const figures = `p99 ${ms(percentile(ours, 0.99))} (median ${ms(median(ours))}); uFuzzy ${ms(percentile(theirs, 0.99))} (${ms(median(theirs))})`;
    report(
      `Search as typed, ${size.toLocaleString('en')}`,
      figures,
      'p99 no slower than uFuzzy',
      percentile(ours, 0.99) <= percentile(theirs, 0.99),
    );
    await Promise.all([desk.close(), hub.stop()]);
  }
}
