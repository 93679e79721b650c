import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { openPhone } from '../support/phone';
import { launchPhone } from '../support/phoneBrowser';
import { crowd } from './crowd';
import type { BenchEnvironment } from './environment';
import { median, ms, percentile, report, timed, until } from './measuring';

/** Hands the page a whole code at once, as the camera's reader does, and times its verdict's first frame. */
const timeToVerdict = (page: Page, code: string) =>
  page.evaluate(async (text) => {
    const press = (key: string) => dispatchEvent(new KeyboardEvent('keydown', { key }));
    const earlier = document.querySelector('.verdict');
    [...text].forEach(press);
    const start = performance.now();
    press('Enter');
    while (document.querySelector('.verdict') === earlier) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    return performance.now() - start;
  }, code);

async function inTheBrowser({ cli, eventOf, newFolder }: BenchEnvironment, size: number) {
  const folder = await eventOf(size);
  const hub = await cli.hub(folder, '--backup-every', '0', '--tls');
  const link = await cli.run('invite', '--phones', '--url', hub.url, '--data-dir', folder);
  // A language other than English is a second file.
  const phone = await launchPhone(newFolder(), { locale: 'ar' });
  const { page } = phone;
  page.setDefaultTimeout(180_000);
  const devTools = await phone.context.newCDPSession(page);
  await devTools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const [first, ...others] = crowd(size).map(({ code }) => code);
  const people = size.toLocaleString('en');

  const start = await timed(async () => {
    await phone.join(link, 'Door');
    await timeToVerdict(page, first!);
  });
  if (size === 10_000) {
    const bytes = await page.evaluate(() =>
      performance
        .getEntries()
        .filter(({ name }) => /\/door\/(?!barcode|zxing)/.test(name))
        .reduce((sum, { encodedBodySize = 0 }) => sum + encodedBodySize, 0),
    );
    const what = 'Phone: the page in Arabic, before the barcode reader';
    report(what, `${Math.round(bytes / 1_000)} kB compressed`, 'under 150 kB', bytes < 150_000);
    report(`Phone: from the link to the first verdict, ${people}`, ms(start), '5 s', start < 5_000);
  }

  const times = [];
  for (const code of others.slice(0, 60)) {
    await sleep(300);
    times.push(await timeToVerdict(page, code));
  }
  const p95 = percentile(times, 0.95);
  report(
    `Phone: a decoded code to its painted verdict, ${people}`,
    `p95 ${ms(p95)} (median ${ms(median(times))}); the first, from the link, ${ms(start)}`,
    'p95 100 ms',
    p95 <= 100,
  );
  await Promise.all([phone.context.close(), hub.stop()]);
}

async function inAFullHall({ eventOf, hubOn }: BenchEnvironment) {
  const hub = await hubOn(await eventOf(10_000));
  const invitation = { method: 'POST', path: '/invitations', body: { role: 'door' } } as const;
  const { secret } = JSON.parse(String(await hub.http(invitation)));
  const delays: number[] = [];
  let sentAt = 0;
  const noteDelay = () => sentAt > 0 && delays.push(performance.now() - sentAt);

  const phones = [];
  while (phones.length < 50) {
    const place = phones.length;
    let seen: number | undefined;
    const phone = await openPhone(hub.url, {
      onChange() {
        const cursor = phones[place]?.station.store.position()?.cursor;
        if (cursor !== seen && place > 0) noteDelay();
        seen = cursor;
      },
    });
    phones.push(phone);
    await phone.station.join(secret, `Door ${phones.length}`);
    await until(() => phone.station.door());
  }
  const desks = [];
  while (desks.length < 10) desks.push(await hub.station());
  for (const desk of desks) {
    await until(() => desk.store.searchBacklog.wordsUpTo() === Infinity);
    desk.recentRegistrationsService.addObserver({
      update: (changes) => changes.length > 0 && noteDelay(),
    });
  }

  for (const [done, { code }] of crowd(10_000).slice(0, 50).entries()) {
    sentAt = performance.now();
    await phones[0].verdictOf(code);
    await until(() => delays.length >= (done + 1) * 59);
    await sleep(200);
  }
  const p95 = percentile(delays, 0.95);
  const what = 'A phone’s check-in is seen at another door, 50 phones and 10 desks';
  report(what, `p95 ${ms(p95)}`, 'p95 200 ms', p95 <= 200);
  await Promise.all([...phones, ...desks].map((each) => each.close()));
  await hub.stop();
}

export async function onPhones(environment: BenchEnvironment) {
  for (const size of [10_000, 100_000]) await inTheBrowser(environment, size);
  await inAFullHall(environment);
}
