import { spawnSync } from 'node:child_process';
import path from 'node:path';
import uFuzzy from '@leeoniya/ufuzzy';
import { projectRoot } from '../../scripts/setup/project.js';
import { environmentFor } from '../support/commandLine';
import { setUpConference } from './conference';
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

/**
 * As uFuzzy's docs advise for search as you type: each query looks only among the matches of the one
 * that it continues.
 */
function narrowingSearch(haystack: string[], options: uFuzzy.Options) {
  const fuzzy = new uFuzzy(options);
  let last: { query: string; matches: number[] | null } = { query: '', matches: null };
  return (query: string) => {
    const among = query.startsWith(last.query) ? last.matches : null;
    const [matches] = fuzzy.search(haystack, uFuzzy.latinize(query), 0, 1_000, among);
    last = { query, matches };
  };
}

const singleErrors = { intraMode: 1, intraIns: 1, intraSub: 1, intraTrn: 1, intraDel: 1 } as const;

export async function joining({ cli, listOf, newFolder, hubOn }: BenchEnvironment) {
  for (const size of [10_000, 100_000]) {
    const [imports, joins, list] = [[], [], listOf(size)] as [number[], number[], string];
    const folders = [newFolder(), newFolder(), newFolder()];
    for (const folder of folders)
      imports.push(await timed(() => cli.run('import', list, '--data-dir', folder)));
    const hub = await hubOn(folders[0]!);
    await setUpConference(hub.http);
    while (joins.length < 3) {
      const code = await cli.run(
        'invite',
        '--role',
        'registrar',
        '--url',
        hub.url,
        '--data-dir',
        folders[0]!,
      );
      joins.push(await timed(() => cli.run('join', code, '--data-dir', newFolder())));
    }
    const [joined, imported] = [median(joins), median(imports)];
    const searchable = await timed(async () => (await hub.station()).close());
    report(
      `A new station's first copy (\`foyer join\`), ${size.toLocaleString('en')}`,
      `${ms(joined)} against ${ms(imported)} for importing that list: ${times(joined, imported)}. With the search's words, ${ms(searchable)}`,
      '1×',
      joined <= imported,
    );
    await hub.stop();
  }
}

export async function searching({ eventOf, hubOn }: BenchEnvironment) {
  for (const size of [10_000, 100_000]) {
    const hub = await hubOn(await eventOf(size));
    const desk = await hub.station();
    const people = crowd(size);
    const haystack = uFuzzy.latinize(people.map((person) => Object.values(person).join(' ')));
    const whole = new uFuzzy(singleErrors);
    const ways = {
      ours: (query: string) =>
        desk.directory.page({ query, filter: 'all', listId: 'main', offset: 0, limit: 24 }),
      narrowing: narrowingSearch(haystack, singleErrors),
      exact: narrowingSearch(haystack, {}),
      afresh: (query: string) => whole.search(haystack, uFuzzy.latinize(query)),
    };
    const typed = queriesFor(people, 60).flatMap((query) =>
      Array.from(query, (_, at) => query.slice(0, at + 1)),
    );
    const [p99, medians] = [{}, {}];
    for (const [name, search] of Object.entries(ways)) {
      const delays = [];
      for (const query of typed) delays.push(await timed(() => search(query)));
      [p99[name], medians[name]] = [percentile(delays, 0.99), median(delays)];
    }
    report(
      `Search as typed, ${size.toLocaleString('en')}`,
      `p99 ${ms(p99.ours)} (median ${ms(medians.ours)}); uFuzzy narrowing ${ms(p99.narrowing)} (${ms(medians.narrowing)}), with no typos allowed ${ms(p99.exact)}, not narrowing ${ms(p99.afresh)}`,
      'p99 no slower than uFuzzy narrowing',
      p99.ours <= p99.narrowing,
    );
    await Promise.all([desk.close(), hub.stop()]);
  }
}
