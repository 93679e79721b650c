import { defaultBadgeDesign } from '#shared/badges/badgeDesign';
import { defaultLabelSetup } from '#shared/badges/labelSetup';
import { testCode } from '#shared/scanning/scannerProfile';
import { startCups } from '../support/cups';
import { callFrom, type App } from '../support/electronApp';
import { labelFromBrother, labelFromDymo, labelFromZpl, type Label } from '../support/labels';
import { openZplPrinter } from '../support/printPort';
import { checkInByName, expect, test } from './fixtures';

const adasCode = 'Ay-10001z';

async function printAda({ page }: App, size: string, preferences: object) {
  await callFrom(page, 'settings.save', {
    section: 'badge',
    value: { ...defaultBadgeDesign, size },
  });
  await callFrom(page, 'preferences.set', { label: defaultLabelSetup, ...preferences });
  const query = { query: 'ada', filter: 'all', listId: 'main', offset: 0, limit: 1 };
  const { value } = await callFrom(page, 'desk.list', query);
  await callFrom(page, 'print.badges', [value.rows[0].attendee.id]);
}

function expectLabel(label: Label, [width, height, rotation]: number[], within = 1) {
  const what = JSON.stringify({ ...label, picture: undefined });
  expect([label.code, label.rotation, label.isMirrored], what).toEqual([adasCode, rotation, false]);
  expect(Math.abs(label.width - width!), what).toBeLessThan(within);
  expect(Math.abs(label.height - height!), what).toBeLessThan(within);
}

test('through CUPS, each driver gets a badge of its paper’s size, direction and resolution', async ({
  foyer,
}) => {
  test.skip(process.platform !== 'linux', 'The drivers are Debian’s.');
  const cups = await startCups();
  try {
    const received = {
      Zebra: await cups.addQueue('Zebra', 'zebra'),
      Dymo: await cups.addQueue('Dymo', 'dymo', 'PageSize=w162h288'),
      LabelWriter: await cups.addQueue('LabelWriter', 'labelWriter'),
      Brother: await cups.addQueue('Brother', 'brother'),
    };
    foyer.env.CUPS_SERVER = cups.env.CUPS_SERVER;
    const app = await foyer.desk();
    async function output(printer: keyof typeof received, size: string, label = {}) {
      await printAda(app, size, { printer, label: { ...defaultLabelSetup, ...label } });
      await expect.poll(() => received[printer].length).toBe(1);
      return received[printer].pop()!;
    }
    const zebra = async (size: string, label = {}, dpi = 203) =>
      labelFromZpl((await output('Zebra', size, label)).toString('latin1'), dpi);

    const upright = await zebra('4x3in');
    expectLabel(upright, [101.6, 76.2, 0]);
    expectLabel(await zebra('roll-62x29'), [62, 29, 0]);
    expectLabel(await zebra('roll-62x100'), [62, 100, 90]);
    const corrected = await zebra(
      '4x3in',
      { rotation: 180, offset: { right: -5, down: 0 }, dpi: 300 },
      300,
    );
    expectLabel(corrected, [101.6, 76.2, 180]);
    expect(Math.abs(101.6 - corrected.codeAt.x - (upright.codeAt.x - 5))).toBeLessThan(0.5);
    expect(Math.abs(corrected.codeSide - upright.codeSide)).toBeLessThan(0.5);

    // These drivers send only what lies within the printer's margins.
    expectLabel(await labelFromDymo(await output('Dymo', 'roll-54x101')), [54, 92, 90], 6);
    expectLabel(await labelFromDymo(await output('LabelWriter', 'roll-54x101')), [52, 92, 90], 6);
    expectLabel(await labelFromBrother(await output('Brother', 'roll-62x29')), [61, 23, 0], 2);
    expectLabel(await labelFromBrother(await output('Brother', 'roll-62x100')), [61, 94, 90], 2);

    const office = await cups.addQueue('Office', 'laserjet');
    const value = {
      ...{ inUse: true, sheet: 'A4', isLandscape: true, colour: '#000000', logo: null },
      earnedBy: { measure: 'arrived', atLeast: 1 },
      lines: [{ text: '{name}', style: 'name' }],
    };
    await callFrom(app.page, 'settings.save', { section: 'certificate', value });
    await checkInByName(app, 'ada');
    await expect(app.verdict).toContainText('Welcome');
    const arrived = { query: '', filter: 'arrived', listId: 'main', offset: 0, limit: 1 };
    const [{ attendee }] = (await callFrom(app.page, 'desk.list', arrived)).value.rows;
    await callFrom(app.page, 'print.certificate', { id: attendee.id, printer: 'Office' });
    // PCL's command for A4 paper, once.
    await expect.poll(() => office[0]?.toString('latin1').split('\x1b&l26A').length).toBe(2);

    cups.pause('Zebra');
    await printAda(app, '4x3in', { printer: 'Zebra' });
    await expect(app.statusBar).toContainText('"Zebra" is paused');
  } finally {
    await cups.stop();
  }
});

test('a ZPL printer is set up in the settings, and gets a test label and badges at its own resolution', async ({
  foyer,
}) => {
  const printer = await openZplPrinter(12);
  const app = await foyer.desk();
  const { page, button } = app;
  await app.openSettings('This station');
  await page
    .getByLabel('Printer', { exact: true })
    .selectOption({ label: 'A label printer on the network (ZPL)' });
  const address = page.getByLabel('The printer’s address');
  await address.fill('http://printer');
  await address.press('Tab');
  await expect(page.getByText('must be a name or an IP address')).toBeVisible();
  await address.fill(printer.address);
  await address.press('Tab');
  await page.getByLabel('Print a badge at each first check-in').check();
  await button('Print a test label').click();
  await button('Done').click();
  await checkInByName(app, 'ada');

  await expect.poll(printer.labels).toHaveLength(2);
  const [testLabel, badge] = await Promise.all(
    printer.labels().map((zpl) => labelFromZpl(zpl, 300)),
  );
  expect(testLabel).toMatchObject({ code: testCode, rotation: 0 });
  expectLabel(badge!, [101.6, 76.2, 0]);
  printer.close();
});

test('jobs wait for labels and across a crash, and then print once', async ({ foyer }) => {
  const printer = await openZplPrinter();
  printer.state.fault = 'no labels';
  const app = await foyer.desk();
  await printAda(app, 'roll-54x101', { zplAddress: printer.address });
  await expect(app.statusBar).toContainText('The printer is out of labels. One page waits');
  await app.kill();

  printer.state.fault = 'open';
  const again = await foyer.launch('--data-dir', foyer.path('event'));
  await expect(again.statusBar).toContainText('The printer is open. Close its lid. One page waits');
  expect(printer.labels()).toEqual([]);
  printer.state.fault = null;
  await expect(again.statusBar).not.toContainText(/print/i);
  expect(printer.labels()).toHaveLength(1);
  expectLabel(await labelFromZpl(printer.labels()[0]!, 203), [54, 101, 90]);
  printer.close();
});
