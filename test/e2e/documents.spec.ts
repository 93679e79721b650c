import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { callFrom } from '../support/electronApp';
import { sendKeys } from '../support/keyboard';
import { readPdf } from '../support/readPdf';
import { startSmtp } from '../support/smtp';
import { expect, test } from './fixtures';

const longName = 'Wolfeschlegelsteinhausenbergerdorff-Featherstonehaugh de la Santísima Trinidad';
const names = ['Zoé <b>Nguyễn</b>', longName, '山田 太郎', 'ليلى حداد'];
// More than are laid out at once, so that their badges come from two parts.
const crowd = Array.from({ length: 205 }, (_, at) => `Guest ${at},Standard,GUEST-${at},`);
const list = [
  'Name,Ticket type,Ticket code,Email',
  ...names.map((name, at) => `${name},Speaker,,speaker${at}@example.com`),
  ...crowd,
].join('\n');

test('from tickets and label sheets to certificates, the report and next year', async ({
  foyer,
}) => {
  const app = await foyer.desk(list);
  const { page, button } = app;
  const open = (name: string) =>
    page.getByRole('navigation', { name: 'Settings' }).getByText(name, { exact: true }).click();
  async function saved(name: string, buttonName: string, only?: number[]) {
    await app.pickFile(foyer.path(name));
    await button(buttonName).click();
    await expect(page.getByText(`Saved ${name}.`)).toBeVisible({ timeout: 60_000 });
    return name.endsWith('.pdf') ? readPdf(readFileSync(foyer.path(name)), only) : [];
  }

  await app.openSettings('Tickets');
  await expect(page.getByText('People without a code: 4.')).toBeVisible();
  await button('Give them tickets').click();
  await expect(page.getByText('Tickets ready: 4.')).toBeVisible();
  const tickets = await saved('tickets.pdf', 'Save as one PDF');
  expect(tickets.map(({ codes, text }) => codes.length === 1 && text.includes(codes[0]!))).toEqual(
    names.map(() => true),
  );
  const pageOf = (pages: typeof tickets, name: string) =>
    pages.find(({ text }) => text.includes(name.replaceAll(' ', '')))!;
  mkdirSync(foyer.path('each'));
  await app.pickFile(foyer.path('each'));
  await button('Save one file each').click();
  await expect(page.getByText('Files saved in each: 4.')).toBeVisible();
  expect(readdirSync(foyer.path('each'))).toContain('ticket-3-山田-太郎.pdf');

  const smtp = await startSmtp();
  try {
    await open('Mail');
    const fields = {
      host: 'SMTP server',
      port: 'Port',
      user: 'User name',
      password: 'Password',
      from: 'Your address',
      perMinute: 'Mails a minute, at most',
    };
    for (const [name, label] of Object.entries(fields))
      await page.getByLabel(label, { exact: true }).fill(String(smtp.settings[name]));
    await button('Save').click();
    await page.getByLabel('Subject', { exact: true }).fill('Your ticket');
    await page.getByLabel('Message').fill('Dear {name}');
    await page.getByLabel('Attachment').selectOption('ownTicket');
    await button('Preview').click();
    await expect(page.getByRole('article', { name: 'Preview' })).toContainText(/Dear [^{]/);
    expect(smtp.received).toEqual([]);
    await button('Send to 4').click();
    await expect(page.getByText('Finished · 4 / 4')).toBeVisible();
    const { raw } = smtp.received.find(({ to }) => to[0] === 'speaker2@example.com');
    const [attached] = await readPdf(Buffer.from(/JVBER[\w+/=\s]+/.exec(raw)![0], 'base64'));
    expect(attached!.codes).toEqual(pageOf(tickets, '山田').codes);
  } finally {
    await smtp.close();
  }

  await open('Badges');
  await page.getByLabel('Paper').selectOption('L7165');
  await page.getByLabel('Start at label').fill('7');
  const sheets = await saved('labels.pdf', 'Save as one PDF', [0, 24, 25, 26, 27]);
  expect(sheets.map(({ text }) => text.match(/STANDARD|SPEAKER/g)?.length)).toEqual([2, 8, 8, 7]);
  expect(sheets[0]!.codes).toHaveLength(2);

  await open('Certificates');
  await button('Design a certificate').click();
  await page.getByLabel('Line 7', { exact: true }).fill('As a {tikcet}');
  await button('Save').click();
  await expect(page.getByText('There is no field {tikcet}.')).toBeVisible();
  await page.getByLabel('Line 7', { exact: true }).fill('As a ');
  await page.getByLabel('Insert a field…').selectOption('ticketType');
  await button('Save').click();
  await expect(page.getByText('People who have earned one: 0.')).toBeVisible();
  await button('Done').click();
  await sendKeys(page, pageOf(tickets, longName).codes[0]!);
  await expect(app.verdict).toContainText(/Welcome\s*Wolfe/);
  await app.openSettings('Certificates');
  await expect(page.getByText('People who have earned one: 1.')).toBeVisible();
  const certificates = await saved('certificates.pdf', 'Save as one PDF');
  expect(certificates.map(({ width }) => Math.round(width))).toEqual([297]);
  expect(pageOf(certificates, longName).text).toContain('AsaSpeaker');

  await open('Wrapping up');
  const [report] = await saved('report.pdf', 'Save the report');
  expect(report!.text).toMatch(/Registered.*209.*Speaker41325%/);
  await saved('set-up.json', 'Save the set-up');
  const totals = JSON.parse(
    await foyer.run('export', '--totals', '--format', 'json', '--data-dir', foyer.path('event')),
  );
  expect(totals.filter(({ days }) => days.length > 0).map(({ name }) => name)).toEqual([longName]);

  const inOther = ['--data-dir', foyer.path('other')];
  await foyer.run(
    'settings',
    'import',
    foyer.path('set-up.json'),
    '--first-day',
    '2031-05-02',
    ...inOther,
  );
  await foyer.run('settings', 'export', foyer.path('again.json'), ...inOther);
  expect(JSON.parse(readFileSync(foyer.path('again.json'), 'utf8')).settings).toMatchObject({
    event: { firstDay: '2031-05-02' },
    certificate: { inUse: true },
  });

  await callFrom(page, 'event.close');
  await button(/Start an event/).click();
  await page.getByLabel('Name of the event').fill('Next year');
  await page.getByLabel('Copy the set-up').selectOption({ index: 1 });
  await button('Begin empty').click();
  await expect(button('All 0')).toBeVisible();
  await app.openSettings('Certificates');
  await expect(page.getByRole('figure')).toContainText(/Next year.*As a Speaker/s);
});
