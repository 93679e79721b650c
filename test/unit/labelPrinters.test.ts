import { expect, onTestFinished, test } from 'vitest';
import { defaultBadgeDesign } from '#shared/badges/badgeDesign';
import { defaultLabelSetup, parsePrinterAddress } from '#shared/badges/labelSetup';
import { placeOnPaper } from '#shared/badges/placement';
import { parseWindowsPrinter } from '#electron/station/printing/windowsPrinter';
import { zplLabelOf } from '#electron/station/printing/zplLabel';
import { createZplLink } from '#electron/station/printing/zplLink';
import { freePort } from '../support/freePort';
import { openPrintPort, openZplPrinter } from '../support/printPort';

const place = (size: string, choice) =>
  placeOnPaper({ ...defaultBadgeDesign, size }, choice, defaultLabelSetup);

test('the paper that a queue is set to wins, even where the badge has to be turned for it', () => {
  const [wide, tall] = [
    { name: '4x3', width: 101.6, height: 76.2 },
    { name: '3x4', width: 76.2, height: 101.6 },
  ];
  expect(place('4x3in', { papers: [tall, wide] })).toMatchObject({ paper: wide, rotation: 0 });
  expect(place('4x3in', { papers: [tall, wide], defaultPaper: tall })).toMatchObject({
    paper: tall,
    rotation: 90,
  });
});

test('without paper of its size, a badge shrinks onto a label, and goes to the top of a sheet', () => {
  const [label, sheet] = [
    { width: 36, height: 89 },
    { width: 210, height: 297 },
  ];
  expect(place('4x3in', { papers: [], defaultPaper: label })).toMatchObject({
    rotation: 90,
    scale: expect.closeTo(0.52),
  });
  expect(place('4x3in', { papers: [], defaultPaper: sheet })).toMatchObject({
    rotation: 0,
    scale: 1,
    centre: { x: 105, y: 38.1 },
  });
});

test('a Windows driver’s paper is read wide side first, and a quality is no resolution', () => {
  const paper = { Width: 400, Height: 300 };
  const driver = parseWindowsPrinter(
    JSON.stringify({ papers: [paper], paper, dpi: -4, colour: false }),
  )!;
  expect(driver.dpi).toBeUndefined();
  expect(place('4x3in', driver.paper)).toMatchObject({
    rotation: 0,
    paper: { width: expect.closeTo(101.6) },
  });
  expect(parseWindowsPrinter('Add-Type : not found')).toBeUndefined();
});

test.each(['', 'http://printer', 'printer:0', 'printer:70000', 'a b'])(
  '"%s" is no printer’s address',
  (text) => {
    expect(parsePrinterAddress(text)).toBeUndefined();
  },
);

test('a large picture is sent in fields that a printer accepts', () => {
  const zpl = zplLabelOf(new Uint8Array(300 * 1_800), 2_400, 1_800);
  const sizes = [...zpl.matchAll(/\^GFA,(\d+)/g)].map(([, bytes]) => Number(bytes));
  expect([Math.max(...sizes) <= 99_999, sizes.reduce((a, b) => a + b)]).toEqual([true, 540_000]);
});

test('a printer says that it is paused, and one that is off cannot be reached', async () => {
  const [link, printer] = [createZplLink(), await openZplPrinter()];
  onTestFinished(printer.close);
  printer.state.isPaused = true;
  expect((await link.status(parsePrinterAddress(printer.address)!)).trouble).toMatchObject({
    key: 'printer.trouble.paused',
  });
  expect((await link.status({ host: '127.0.0.1', port: await freePort() })).trouble).toMatchObject({
    key: 'printer.trouble.unreachable',
  });
});

test('a missing ribbon is trouble only in thermal-transfer mode', async () => {
  const [link, printer] = [createZplLink(), await openZplPrinter()];
  onTestFinished(printer.close);
  const troubles = [];
  for (printer.state.isThermalTransfer of [false, true])
    troubles.push((await link.status(parsePrinterAddress(printer.address)!)).trouble?.key);
  expect(troubles).toEqual([undefined, 'printer.trouble.noRibbon']);
});

test('silence is trouble only from a printer that has answered before', async () => {
  let answer = '';
  const port = await openPrintPort(() => answer);
  onTestFinished(port.close);
  const [link, address] = [createZplLink(), parsePrinterAddress(port.address)!];
  const troubles = [];
  for (answer of ['', '\x02 ERRORS: 0 00000000 00000000\x03', ''])
    troubles.push((await link.status(address)).trouble?.key);
  expect(troubles).toEqual([undefined, undefined, 'printer.trouble.silent']);
});
