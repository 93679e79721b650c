// @vitest-environment happy-dom
import { expect, test } from 'vitest';
import { Importer } from '#renderer/importing/importer.svelte';
import { importLimits, noChoices } from '#shared/imports/importOptions';
import type { ImportReport } from '#shared/imports/importReport';
import { failure } from '../support/failure';
import { fakePage, onScreen, settle } from '../support/fakePage.svelte';

function reportOf(applied: boolean, sheet: string | null = null): ImportReport {
  return {
    applied,
    file: { format: 'xlsx', encoding: null, sheet, sheets: [], headerRow: 1 },
    counts: { new: 3, changed: 2, unchanged: 0, skipped: 0, missing: 0 },
    ...{ columns: [], questions: [], notes: [], firstRows: [], skipped: [], missing: [] },
  };
}

function openImporter() {
  const { bridge, toasts } = fakePage({
    'import.choose': () => 'guests.xlsx',
    'import.drop': () => undefined,
    'import.run': ({ choices, dryRun }) => reportOf(!dryRun, choices.sheet),
  });
  const importer = new Importer(toasts);
  const dialog = onScreen(() => {
    const { isOpen, fileName, report, failure, isPreviewing, isApplying } = importer;
    return isOpen ? { fileName, report, failure, isPreviewing, isApplying } : null;
  });
  return { importer, bridge, toasts, dialog };
}

test('a file that is too large is refused before it is handed over', async () => {
  const { importer, bridge, toasts, dialog } = openImporter();
  const file = new File([], 'film.mp4');
  await importer.drop(Object.defineProperty(file, 'size', { value: importLimits.bytes + 1 }));
  expect(toasts.shown).toMatchObject([{ tone: 'bad', message: expect.stringContaining('100 MB') }]);
  expect([dialog(), bridge.inputsOf('import.drop')]).toEqual([null, []]);
});

test('cancelling the choice of a file opens nothing, and says nothing', async () => {
  const { importer, bridge, toasts, dialog } = openImporter();
  bridge.handlers['import.choose'] = () => null;
  await importer.choose();
  expect([dialog(), toasts.shown]).toEqual([null, []]);
});

test('a preview that fails shows its reason, until another choice works', async () => {
  const { importer, bridge, dialog } = openImporter();
  bridge.refuse('import.run', failure('unusable-file', 'The sheet is empty.'));
  await importer.choose();
  expect(dialog()).toMatchObject({ failure: 'The sheet is empty.', isPreviewing: false });
  bridge.handlers['import.run'] = () => reportOf(false);
  await importer.revise({ sheet: 'Guests' });
  expect(dialog()).toMatchObject({ failure: null, report: reportOf(false) });
});

test('an import that fails opens its closed dialog again, with the reason', async () => {
  const { importer, bridge, dialog } = openImporter();
  await importer.choose();
  bridge.refuse('import.run', failure('unreachable', 'The hub is away.'));
  const applying = importer.apply();
  importer.isOpen = false;
  await applying;
  expect(dialog()).toMatchObject({ failure: 'The hub is away.', isApplying: false });
});

test('an import that the hub does not apply shows the new report, and claims no success', async () => {
  const { importer, bridge, toasts, dialog } = openImporter();
  await importer.choose();
  bridge.handlers['import.run'] = () => reportOf(false, 'Other');
  await importer.apply();
  expect([dialog()?.report, toasts.shown]).toEqual([reportOf(false, 'Other'), []]);
});

test('a second file during an import brings back the dialog of the first', async () => {
  const { importer, bridge, dialog } = openImporter();
  await importer.choose();
  bridge.delayNext('import.run');
  void importer.apply();
  importer.isOpen = false;
  await importer.drop(new File(['Bo'], 'second.csv'));
  expect(dialog()).toMatchObject({ fileName: 'guests.xlsx', isApplying: true });
  expect(bridge.inputsOf('import.drop')).toEqual([]);
});

test('a slow preview does not replace a later one', async () => {
  const { importer, bridge, dialog } = openImporter();
  await importer.choose();
  const release = bridge.delayNext('import.run');
  const slow = importer.revise({ sheet: 'Old' });
  expect(dialog()?.isPreviewing).toBe(true);
  await importer.revise({ sheet: 'New' });
  release();
  await slow;
  expect(dialog()).toMatchObject({ isPreviewing: false, report: { file: { sheet: 'New' } } });
});

test('a dropped file is handed over whole, and only previewed', async () => {
  const { importer, bridge, dialog } = openImporter();
  await importer.drop(new File([Uint8Array.of(0, 200, 255)], 'guests.csv'));
  expect(bridge.inputsOf('import.drop')).toEqual([Uint8Array.of(0, 200, 255)]);
  expect(dialog()).toMatchObject({ fileName: 'guests.csv', report: { applied: false } });
});

test('the next file starts with none of the last one’s choices or report', async () => {
  const { importer, bridge, dialog } = openImporter();
  await importer.choose();
  await importer.revise({ sheet: 'Guests' });
  bridge.delayNext('import.run');
  void importer.choose();
  await settle();
  expect([importer.choices, dialog()?.report]).toEqual([
    { ...noChoices, fileName: 'guests.xlsx' },
    null,
  ]);
});

test('an import runs with every choice made, then closes and says what it did', async () => {
  const { importer, bridge, toasts, dialog } = openImporter();
  await importer.choose();
  await importer.revise({ sheet: 'Guests' });
  await importer.revise({ dateOrder: 'day-first' });
  await importer.apply();
  expect(bridge.inputsOf('import.run').at(-1)).toMatchObject({
    choices: { sheet: 'Guests', dateOrder: 'day-first' },
    dryRun: false,
  });
  expect(dialog()).toBeNull();
  expect(toasts.shown).toMatchObject([{ message: 'Imported: 3 new, 2 changed.' }]);
});

test('progress runs from nothing to the whole, and never goes back between stages', () => {
  const { importer } = openImporter();
  const shares = (['reading', 'comparing', 'saving'] as const).flatMap((stage) =>
    [0, 0.5, 1].map((done) => importer.share({ stage, done })),
  );
  expect([importer.share(undefined), shares[0], shares.at(-1)]).toEqual([0, 0, 1]);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
});
