import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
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
  const hub = await startTestHub('SQLite', onDemand);
  const sources = sourcesAt(hub);
  const first = await sources.add({ kind: 'sheet', url: `${front.url}/pub?output=csv` });
  return { sheet, front, hub, first, ...sources };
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
  front.fault = () => ({ status: 302, headers: { location: 'http://sheets.invalid/file' } });
  expect(await pass().then(failure)).toContain('another address');
  front.fault = () => ({ status: 404 });
  expect(await pass().then(failure)).toMatch(/^127\.0\.0\.1:\d+ has nothing at that address/);
  expect(await statuses()).toEqual(['valid']);
});
