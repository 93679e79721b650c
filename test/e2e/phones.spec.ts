import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:https';
import { text } from 'node:stream/consumers';
import { filmOf } from '../support/barcodeFilm';
import { launchPhone } from '../support/phoneBrowser';
import { readPdf } from '../support/readPdf';
import { clippedText, seriousAxeFindings } from '../support/screenFaults';
import { expect, test as base } from './fixtures';

const english = JSON.parse(readFileSync('shared/messages/en.json', 'utf8'));
const day = 86_400_000;

const guests = `Name,Email,Ticket code,Status
Ada Quill,ada@example.org,TICKET-ADA,valid
Bo Marsh,bo@example.org,TICKET-BO,valid
Cy Ferro,cy@example.org,TICKET-CY,cancelled
Di Vrana,di@example.org,TICKET-DI,valid
`;

const test = base.extend<{ openPhone: (name: string, options?) => ReturnType<typeof launchPhone> }>(
  {
    async openPhone({ foyer }, use) {
      const phones = [];
      await use(async (name, options) => {
        phones.push(await launchPhone(foyer.path(name), options));
        return phones.at(-1);
      });
      await Promise.all(phones.map(({ context }) => context.close()));
      expect(phones.flatMap(({ faults }) => faults)).toEqual([]);
    },
  },
);

async function expectNoScreenFaults({ page }) {
  expect([...(await seriousAxeFindings(page)), ...(await clippedText(page, /\S/))]).toEqual([]);
}

test('a phone joins by the organiser’s printed code, scans with its camera, and is revoked', async ({
  foyer,
  openPhone,
}) => {
  const host = await foyer.desk(guests);
  await host.openSettings('Stations');
  await host.button('Add phones').click();
  await host.pickFile(foyer.path('phones.pdf'));
  await host.button('Save to print').click();
  await expect(host.page.getByText('Saved phones.pdf.')).toBeVisible();
  const [sheet] = await readPdf(readFileSync(foyer.path('phones.pdf')));
  const [link] = sheet.codes;
  expect(link).toMatch(/^https:.*\/door\/#\w{16}$/);

  const phone = await openPhone('phone', {
    film: foyer.file('camera.y4m', await filmOf('TICKET-ADA')),
  });
  const requests: string[] = [];
  phone.context.on('request', (request) => requests.push(request.url()));
  await phone.join(link, 'North door');
  await expect(phone.verdict).toContainText(/Welcome\s*Ada Quill/);
  await expectNoScreenFaults(phone);
  expect(phone.page.url()).not.toContain('#');
  expect(new Set(requests.map((url) => new URL(url).origin))).toEqual(
    new Set([new URL(link).origin]),
  );

  await host.button('Done').click();
  await expect(host.row('Ada Quill')).toContainText('Arrived');
  await host.openSettings('Stations');
  await host.row('Phone').getByRole('button', { name: 'Revoke' }).click();
  await host.button('Revoke for good').click();
  await expect(phone.page.getByText('The organiser has revoked this phone')).toBeVisible();
  const storedPages = () =>
    phone.page.evaluate(async () => {
      const resultOf = (request) =>
        new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const db = await resultOf(indexedDB.open('foyer'));
      return resultOf(db.transaction('pages').objectStore('pages').count());
    });
  await expect.poll(storedPages).toBe(0);
});

test('a phone works while its hub is away, outlasts a closed browser, and moves to a restored hub', async ({
  foyer,
  openPhone,
}) => {
  const event = await foyer.event(guests);
  const linkTo = (url: string, folder: string) =>
    foyer.run('invite', '--phones', '--url', url, '--data-dir', folder);
  await foyer.run('backup', foyer.path('early.foyer'), '--data-dir', event);
  const hub = await foyer.hub(event, '--tls');
  const link = await linkTo(hub.url, event);
  let phone = await openPhone('phone', { colorScheme: 'dark' });
  await phone.join(link, 'North door');
  await phone.type('TICKET-CY');
  await expect(phone.verdict).toContainText(/Cancelled.*Please send them to the desk/s);
  await expectNoScreenFaults(phone);
  await phone.button('Next').tap();

  await phone.context.setOffline(true);
  await phone.search.fill('mar');
  await phone.button(/Bo Marsh/).tap();
  await expect(phone.verdict).toContainText('Welcome');
  await phone.type('TICKET-DI');
  await expect(phone.verdict).toContainText('Di Vrana');
  await phone.button('Undo').tap();
  await expect(phone.status).toContainText(/Offline\s*3 scans wait here\s*1 inside/);
  await expectNoScreenFaults(phone);
  const warning = phone.page.waitForEvent('dialog');
  await phone.page.close({ runBeforeUnload: true });
  await (await warning).accept();
  await phone.context.close();

  phone = await openPhone('phone');
  await phone.page.goto(link);
  await expect(phone.status).toContainText(/Online\s*1 inside/);
  const arrived = async (folder: string) =>
    (await foyer.exported(folder)).filter(({ checkedIn }) => checkedIn).map(({ name }) => name);
  await expect.poll(() => arrived(event)).toEqual(['Bo Marsh']);

  await hub.stop('SIGKILL');
  await expect(phone.status).toContainText('Offline');
  await phone.type('TICKET-ADA');
  await phone.button('Next').tap();
  const restored = foyer.path('restored');
  await foyer.run('restore', foyer.path('early.foyer'), '--data-dir', restored);
  const nextLink = await linkTo((await foyer.hub(restored, '--tls')).url, restored);
  await phone.type(nextLink);
  await phone.button('Move').tap();
  await expect(phone.status).toContainText(/Online\s*2 inside/);
  await expect.poll(() => arrived(restored)).toEqual(['Ada Quill', 'Bo Marsh']);

  await phone.button('More').tap();
  await phone.page.getByLabel('Language').selectOption('ar');
  await expect(phone.page.locator('html')).toHaveAttribute('dir', 'rtl');
  await expectNoScreenFaults(phone);
});

test('under a certificate that it trusts, the page also starts without the hub', async ({
  foyer,
  openPhone,
}) => {
  const event = await foyer.event(guests);
  const hub = await foyer.hub(event, '--tls');
  const link = await foyer.run('invite', '--phones', '--url', hub.url, '--data-dir', event);
  const phone = await openPhone('phone', { args: ['--ignore-certificate-errors'], locale: 'de' });
  await phone.join(link, 'Nordtür');
  await expect.poll(() => phone.page.evaluate(() => caches.match('./').then(Boolean))).toBe(true);
  await hub.stop('SIGKILL');
  await phone.page.reload();
  await phone.search.waitFor();
  await phone.type('TICKET-ADA');
  await expect(phone.verdict).toContainText(/Willkommen\s*Ada Quill/);
});

test('phones get a certificate that names the address, and a page with every message that it uses', async ({
  foyer,
}) => {
  const event = await foyer.event(guests);
  const hub = await foyer.hub(event, '--tls');
  async function fetchFrom(url: string) {
    const [answer] = await once(get(url, { rejectUnauthorized: false, agent: false }), 'response');
    const certificate = answer.socket.getPeerX509Certificate();
    return { certificate, headers: answer.headers, body: await text(answer) };
  }
  const pinned = (await fetchFrom(hub.url)).certificate.fingerprint256;
  const link = await foyer.run('invite', '--phones', '--url', hub.url, '--data-dir', event);
  const { certificate, headers, body } = await fetchFrom(link);
  expect(certificate.checkIP('127.0.0.1')).toBeTruthy();
  expect(Date.parse(certificate.validTo) - Date.parse(certificate.validFrom)).toBeLessThan(
    825 * day,
  );
  expect((await fetchFrom(hub.url)).certificate.fingerprint256).toBe(pinned);
  expect(headers['content-security-policy']).toMatch(/default-src 'none'/);

  // The build leaves out the desk's messages. A key with a colon after it is the catalogue's.
  const script = (await fetchFrom(new URL(/src="(.+?)"/.exec(body)![1]!, link).href)).body;
  const named = Object.keys(english).filter((key) => new RegExp(`["\`]${key}["\`]`).test(script));
  expect(named).toContain('phone.next');
  expect(named.filter((key) => !script.includes(`"${key}":`))).toEqual([]);
});

test('the demo opens a phone', async ({ foyer }) => {
  const demo = await foyer.launch('--demo');
  const opening = demo.electron.waitForEvent('window');
  await demo.button('Open a phone').click();
  const phone = await opening;
  await phone.getByRole('textbox').fill('Side door');
  await phone.keyboard.press('Enter');
  await expect(phone.locator('.status')).toContainText(/Online.*\d+ inside/s);
});
