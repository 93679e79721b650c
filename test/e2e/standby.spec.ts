import { shareHost } from '../support/commandLine';
import { callFrom, type App } from '../support/electronApp';
import { sendKeys } from '../support/keyboard';
import { filmOf } from '../support/barcodeFilm';
import { codesInPicture } from '../support/readPdf';
import { checkInByName, expect, joinCodeFrom, test } from './fixtures';

const standbysIn = (page: App['page']) => page.getByRole('list', { name: 'Standbys' });

test('the hub is killed, a standby catches a double admission, and every check-in reaches the hub once', async ({
  foyer,
}) => {
  const event = await foyer.event();
  const hub = await foyer.hub(event, '--tls');
  async function join(name: string, ...kind: string[]) {
    const code = await foyer.run('invite', ...kind, '--url', hub.url, '--data-dir', event);
    await foyer.run('join', code, '--name', name, '--data-dir', foyer.path(name));
    const app = await foyer.launch('--data-dir', foyer.path(name));
    await expect(app.statusBar).toContainText(/Online.*Hosted on the server/s);
    return app;
  }
  const [north, south] = [
    await join('North', '--standby'),
    await join('South', '--role', 'registrar'),
  ];

  await expect.poll(north.isKeptAwake).toBe(true);
  await hub.stop('SIGKILL');
  await checkInByName(south, 'marsh');
  await expect(south.verdict).toContainText('Welcome');
  await expect(south.statusBar).toContainText('North is standing in', { timeout: 90_000 });
  await expect(north.statusBar).toContainText('This desk is standing in');
  await checkInByName(north, 'quill');
  for (const desk of [north, south]) await expect(desk.button('Arrived 2')).toBeVisible();
  await checkInByName(south, 'quill');
  await expect(south.verdict).toContainText(/Already in.*North/s);

  await foyer.hub(event, '--tls', '--port', hub.port);
  for (const desk of [north, south])
    await expect(desk.statusBar).toContainText(/No changes waiting.*Hosted on the server/s, {
      timeout: 90_000,
    });
  const admitted = (await foyer.exported(event)).filter(({ checkedIn }) => checkedIn);
  expect(admitted.map(({ name, checkedInDesk }) => [name, checkedInDesk])).toEqual([
    ['Ada Quill', 'North'],
    ['Bo Marsh', 'South'],
  ]);
  // A second check-in of anyone would be a conflict.
  expect(
    JSON.parse(await foyer.run('status', '--json', '--data-dir', event)).attention.conflicts,
  ).toBe(0);
});

test('a standby takes over behind its PIN, the old host returns as a desk, and the hosting is moved back', async ({
  foyer,
}) => {
  let host = await foyer.desk();
  await host.openSettings('Stations');
  await expect(host.page.getByText('There is no standby.')).toBeVisible();
  await host.button('Done').click();
  const north = await foyer.join(await joinCodeFrom(host, 'Desk'), 'North');
  const company = {
    id: crypto.randomUUID(),
    name: 'Mail Cabs',
    vehicle: 'cab',
    rate: null,
    phone: null,
    destination: 'Airport',
    kind: 'email',
  };
  const config = {
    to: 'a@example.org',
    from: 'b@example.org',
    host: '127.0.0.1',
    password: 'hush',
  };
  await callFrom(host.page, 'transport.save', { ...company, config });

  await host.openSettings('Stations');
  await expect(standbysIn(host.page)).toContainText(/North\s*Up to date/);
  await expect(host.page.getByLabel('Make it a standby')).not.toBeChecked();
  await host.close();
  await foyer.run(
    'import',
    foyer.file('late.csv', 'Name,Ticket code\nFlo Late,F-6\n'),
    '--data-dir',
    foyer.path('event'),
  );

  await callFrom(north.page, 'lock.setPin', { pin: '2468' });
  await north.openSettings('This station');
  await north.button('Take over as host').click();
  await north.button('Take over for good').click();
  for (const pin of ['1111', '2468']) {
    await north.page.getByLabel('PIN', { exact: true }).fill(pin);
    await north.button('Take over for good').click();
    if (pin === '1111')
      await expect(north.page.getByRole('dialog').getByRole('alert')).toContainText('PIN');
  }
  await expect(north.statusBar).toContainText(/Online.*This desk is the host/s);
  await expect(north.page.getByText('for Mail Cabs stayed at the former host')).toBeVisible();
  await north.button('Stations').click();
  await expect(standbysIn(north.page)).toContainText(/Main desk\s*Former host/);

  host = await foyer.launch('--data-dir', foyer.path('event'));
  await expect(host.statusBar).toContainText(/Online.*Hosted by North/s);
  await expect(host.page.getByText('This desk has handed the event over.')).toBeVisible();
  await expect(standbysIn(north.page)).toContainText(/Main desk\s*Up to date/);
  await north.button('Move the hosting there').click();
  await north.button('Move it for good').press('Enter');
  await expect(north.statusBar).toContainText(/Online.*Hosted by Main desk/s);
  await north.button('Done').click();
  await checkInByName(north, 'flo late');
  await expect(host.row('Flo Late')).toContainText('Arrived');
});

test('an inviting event is listed, and its code is taken as letters, from a scanner or by the camera', async ({
  foyer,
}) => {
  const host = await foyer.desk();
  async function joinAs(name: string, enter: (app: App, code: string) => Promise<unknown>) {
    const code = await joinCodeFrom(host, 'Dashboard');
    const film = foyer.file('code.y4m', await filmOf(code));
    const camera = [
      '--use-fake-device-for-media-stream',
      `--use-file-for-fake-video-capture=${film}`,
    ];
    const app = await foyer.launch('--data-dir', foyer.path(name), ...camera);
    await app.button(/Join an event/).click();
    await enter(app, code);
    await app.page.getByLabel('Name of this station').fill(name);
    await app.button('Join').click();
    await expect(app.statusBar).toContainText(/Online.*Hosted by Main desk/s);
    await app.close();
  }
  await joinAs('Typed', async ({ page }, code) => {
    await expect(page.getByRole('region', { name: 'Inviting on this network' })).toContainText(
      shareHost,
    );
    await page.getByLabel('Join code').fill(code.split('/')[1]!);
  });
  await joinAs('Scanned', async ({ page }, code) => {
    await page.getByLabel('Name of this station').focus();
    await sendKeys(page, code);
    await expect(page.getByLabel('Join code')).toHaveValue(code);
  });
  await joinAs('Filmed', async ({ page, button }, code) => {
    await button('Use the camera').click();
    await expect(page.getByLabel('Join code')).toHaveValue(code);
  });

  await host.openSettings('Stations');
  await host.button('Make a join code').click();
  const picture = await host.page.getByRole('img', { name: 'The code as a QR code' }).screenshot();
  expect(await codesInPicture(picture)).toEqual([
    await host.page.getByLabel('Join code', { exact: true }).innerText(),
  ]);
});

test('in the demo, the simulated desk stands in when the host fails', async ({ foyer }) => {
  const { button, statusBar, page, verdict, openSettings } = await foyer.launch('--demo');
  await expect(button(/^All 1,2/)).toBeVisible();
  await openSettings('Stations');
  await expect(standbysIn(page)).toContainText('Up to date');
  await button('Done').click();
  await button('Host fails').click();
  await expect(statusBar).toContainText('Desk 2 (simulated) is standing in', { timeout: 90_000 });
  await button('New attendee').click();
  await page.getByLabel('Name').fill('Ottoline Example');
  await page.keyboard.press('Enter');
  await expect(verdict).toContainText('Check-in no.');
  await button('Good network').click();
  await expect(statusBar).toContainText(/Online.*This desk is the host/s, { timeout: 90_000 });
  expect(
    await foyer.run('find', 'ottoline example', '--data-dir', foyer.path('foyer-demo')),
  ).toContain('Ottoline Example');
});
