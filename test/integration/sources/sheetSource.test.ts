import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { hour } from '#shared/time/clock';
import { fixture } from '../../support/commandLine';
import { onDemand, sourcesAt, startShop } from '../../support/sources';
import { startTestHub } from '../../support/testHub';

const header = 'Name,Ticket code,Status\n';

/** As Google publishes one: its address redirects to another server. */
async function publishedSheet(body: string | Buffer) {
  const sheet = { body, etag: undefined as string | undefined };
  const files = await startShop(({ headers }) => {
    const { body, etag } = sheet;
    return etag && headers['if-none-match'] === etag
      ? { status: 304 }
      : { body, headers: etag ? { etag } : {} };
  });
  const front = await startShop(() => ({
    status: 307,
    headers: { location: `${files.url}/file` },
  }));
  const time = { now: Date.now() };
  const hub = await startTestHub('SQLite', { ...onDemand, clock: () => time.now });
  const sources = sourcesAt(hub);
  const first = await sources.add({ kind: 'sheet', url: `${front.url}/pub?output=csv` });
  return { sheet, front, hub, first, time, ...sources };
}

test('a changed sheet goes through the importer, and an unchanged one writes nothing', async () => {
  const { sheet, pass, people, head } = await publishedSheet(
    `${header}Ada,A,paid\nBo,B,paid\nCy,C,paid\n`,
  );
  sheet.body = `${header}Ada,A,paid\nBo,B,refunded\nDi,D,paid\n`;
  sheet.etag = '"2"';
  await pass();
  expect(await people()).toMatchObject({
    Bo: { status: 'cancelled' },
    Cy: { status: 'valid' },
    Di: { status: 'valid' },
  });
  const seq = await head();
  await pass();
  sheet.etag = undefined;
  expect([(await pass()).report.counts.changed, await head()]).toEqual([0, seq]);
});

test('a sheet that changes under the same ETag is read within the hour', async () => {
  const { sheet, time, pass, people } = await publishedSheet(`${header}Ada,A,paid\n`);
  Object.assign(sheet, { body: `${header}Ada,A,paid\nBo,B,paid\n`, etag: '"2"' });
  await pass();
  sheet.body += 'Cy,C,paid\n';
  time.now += hour;
  await pass();
  expect(await people()).toHaveProperty(['Cy']);
});

test('a SharePoint link is taken as it is copied, and its cookie lasts for one download', async () => {
  const redirect = (location: string, more = {}) => ({
    status: 302,
    headers: { location, ...more },
  });
  const sharePoint = await startShop(({ url, headers }) => {
    if (url.pathname.startsWith('/:x:/'))
      return redirect(url.searchParams.has('download') ? '/sites/crew/list.csv' : '/viewer', {
        'set-cookie': ['FedAuth=77u/PD94==; path=/; secure; HttpOnly', 'rtFa=; path=/'],
      });
    if (url.pathname !== '/sites/crew/list.csv') return { body: '<!DOCTYPE html>' };
    return headers.cookie === 'FedAuth=77u/PD94=='
      ? { body: `${header}Ada,A,paid\n` }
      : redirect('/signin');
  });
  const { add, pass, people } = sourcesAt(await startTestHub('SQLite', onDemand));
  await add({ kind: 'sheet', url: `${sharePoint.url}/:x:/s/crew/EQx7?e=4fK` });
  await pass();
  expect(Object.keys(await people())).toEqual(['Ada']);
  expect(sharePoint.requests.map(({ headers }) => 'cookie' in headers)).toEqual([
    false,
    true,
    false,
    true,
  ]);
});

test('each preview shows the sheet as it is now, and approving applies the last one', async () => {
  const { sheet, pass, people } = await publishedSheet(`${header}Ada,A,paid\n`);
  for (const name of ['Bo', 'Cy']) {
    sheet.body = `${header}Ada,A,paid\n${name},B,paid\n`;
    expect((await pass({ dryRun: true })).report.firstRows[1].name).toBe(name);
  }
  sheet.body = `${header}Ada,A,paid\nUnseen,B,paid\n`;
  await pass({ isApproved: true });
  expect(Object.keys(await people())).toEqual(['Ada', 'Cy']);
});

test('a workbook comes in as its file would', async () => {
  const workbook = readFileSync(fixture('imports/pretix-orders.xlsx'));
  const { hub, first } = await publishedSheet(workbook);
  expect(first.report.counts.new).toBeGreaterThan(0);
  expect((await hub.importFile(workbook)).counts).toMatchObject({ new: 0, changed: 0 });
});

test('a question waits for the organiser, whose answer then holds', async () => {
  const { sheet, pass, people, status } = await publishedSheet(`${header}Ada,A,paid\n`);
  sheet.body = `${header}Ada,A,paid\nBo,B,zorped\n`;
  const { report } = await pass();
  expect([report.questions.length, (await status()).waitsFor, Object.keys(await people())]).toEqual(
    [1, 'answers', ['Ada']],
  );

  await pass({ choices: { words: { zorped: 'cancelled' } } });
  sheet.body += 'Cy,C,zorped\n';
  await pass();
  expect(await people()).toMatchObject({
    Bo: { status: 'cancelled' },
    Cy: { status: 'cancelled' },
  });
  expect((await status()).waitsFor).toBe(null);
});

test('a sheet that is emptied, unpublished or moved to plain HTTP changes nobody, and says why', async () => {
  const { sheet, front, pass, statuses, failure } = await publishedSheet(`${header}Ada,A,paid\n`);
  const failureWith = (body: string) => ((sheet.body = body), pass().then(failure));
  expect(await failureWith('')).toContain('empty');
  expect(await failureWith('<!DOCTYPE html><table><tr><td>Sign in')).toContain('a web page');
  expect(await failureWith('\r\n<!-- Copyright -->\r\n<!DOCTYPE html>Sign in')).toContain(
    'a web page',
  );
  front.fault = () => ({ status: 302, headers: { location: 'http://sheets.invalid/file' } });
  expect(await pass().then(failure)).toContain('another address');
  front.fault = () => ({ status: 404 });
  expect(await pass().then(failure)).toMatch(/^127\.0\.0\.1:\d+ has nothing at that address/);
  expect(await statuses()).toEqual(['valid']);
});
