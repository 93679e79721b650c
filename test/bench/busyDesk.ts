// `npm run soak:desk`: 200 scans and typed names in the real app, while every core is kept busy.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { expect } from '@playwright/test';
import { listOf, queueOf, workThrough } from '../support/busyQueue';
import { commandLine } from '../support/commandLine';
import { launchApp } from '../support/electronApp';

const home = mkdtempSync(path.join(tmpdir(), 'foyer-'));
const [file, folder] = [path.join(home, 'queue.csv'), path.join(home, 'event')];
const queue = queueOf(200);
writeFileSync(file, listOf(queue));
await commandLine(home).run('import', file, '--data-dir', folder);

const app = await launchApp(home, ['--data-dir', folder]);
const burners = Array.from(
  { length: availableParallelism() },
  () => new Worker('for (;;);', { eval: true }),
);
try {
  await expect(app.statusBar).toContainText('Online', { timeout: 60_000 });
  await workThrough(app, queue);
  console.log(`${queue.length} people, ${queue.length} right verdicts.`);
} finally {
  await Promise.all([app.close(), ...burners.map((burner) => burner.terminate())]);
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}
