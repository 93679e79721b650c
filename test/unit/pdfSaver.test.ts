import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createPdfSaver } from '#electron/station/printing/pdfSaver';
import { scratchFolder } from '../support/scratch';

const people = {
  a: { number: 1, name: 'Ada' },
  b: { deleted: true },
  c: { number: 3, name: 'Cy' },
  d: { number: 4, name: 'Di' },
};
const run = {
  parts: [['a'], ['b'], ['c'], ['d']],
  find: (id) => people[id],
  documentFor: () => ({}),
};

test('one PDF that fails or is stopped leaves the earlier file as it was, and no draft', async () => {
  const folder = scratchFolder();
  const file = path.join(folder, 'tickets.pdf');
  writeFileSync(file, 'earlier');
  const saver = createPdfSaver(
    () => Promise.reject(new Error('The page crashed.')),
    () => undefined,
  );
  await expect(saver.together(run, file, folder)).rejects.toThrow('crashed');
  const saving = saver.together(run, file, folder);
  saver.stop();
  expect(await saving).toBe(false);
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['tickets.pdf'], 'earlier']);
});

test('single files show their progress, leave out someone who is gone, and can be stopped', async () => {
  const [folder, seen] = [scratchFolder(), []];
  const saver = createPdfSaver(
    async () => Buffer.from('PDF'),
    (progress) => {
      seen.push(progress?.done);
      if (progress?.done === 2) saver.stop();
    },
  );
  const saving = saver.apart(run, folder, 'ticket');
  await expect(saver.apart(run, folder, 'ticket')).rejects.toThrow('still being made');
  expect(await saving).toBe(2);
  expect([readdirSync(folder), seen]).toEqual([
    ['ticket-1-Ada.pdf', 'ticket-3-Cy.pdf'],
    [0, 1, 2, undefined],
  ]);
});
