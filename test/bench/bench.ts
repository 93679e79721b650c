// `npm run bench -- [NAME…]` prints its results as the rows of a Markdown table.
import { cpus, totalmem } from 'node:os';
import { atTheDesk, duringAnImport } from './deskBenchmarks';
import { savingDocuments } from './documentBenchmarks';
import { openEnvironment } from './environment';
import { failingOver } from './failoverBenchmarks';
import { playing } from './gameBenchmarks';
import { beBareRoute, manyStations, throughput } from './hubBenchmarks';
import { launching, memoryOverCheckIns } from './launchBenchmarks';
import { importing, joining, searching } from './listBenchmarks';
import { overThreeDays } from './longEventBenchmarks';
import { onPhones } from './phoneBenchmarks';
import { recovering } from './recoveryBenchmarks';
import { readingShops } from './sourceBenchmarks';

const benchmarks = {
  launch: launching,
  memory: memoryOverCheckIns,
  desk: atTheDesk,
  busy: duringAnImport,
  search: searching,
  join: joining,
  import: importing,
  stations: manyStations,
  hub: throughput,
  recovery: recovering,
  failover: failingOver,
  days: overThreeDays,
  sources: readingShops,
  game: playing,
  documents: savingDocuments,
  phones: onPhones,
};

async function run(names: string[]) {
  const unknown = names.find((name) => !(name in benchmarks));
  if (unknown)
    throw new Error(
      `There is no benchmark "${unknown}": choose from ${Object.keys(benchmarks).join(', ')}.`,
    );
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}\n`,
  );
  console.log('| what | measured | target | |\n|---|---|---|---|');
  const environment = openEnvironment();
  try {
    for (const name of names) await benchmarks[name](environment);
  } finally {
    environment.remove();
  }
  process.exit();
}

const args = process.argv.slice(2);
if (args[0] === 'bare-route') await beBareRoute(args[1]!);
else await run(args.length > 0 ? args : Object.keys(benchmarks));
