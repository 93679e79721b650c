import { expect as impatiently } from '@playwright/test';
import type { App } from './electronApp';
import { sendKeys } from './keyboard';

const expect = impatiently.configure({ timeout: 30_000 });

const syllables = ['ka', 'lo', 'mi', 'nu', 'pe', 'ra', 'so', 'tu'];
const wordFor = (number: number) =>
  [...number.toString(8).padStart(3, '0')].map((digit) => syllables[Number(digit)]).join('');

/** Made-up people, of whom every seventh has not paid. */
export const queueOf = (length: number) =>
  Array.from({ length }, (_, at) => ({
    name: `G${wordFor(at)} V${wordFor(511 - at)}`,
    code: `Q${wordFor(at).toUpperCase()}-${7_000 + at}`,
    status: at % 7 === 6 ? 'unpaid' : 'paid',
  }));
type Person = ReturnType<typeof queueOf>[number];

export const listOf = (queue: Person[]) =>
  ['Name,Ticket code,Status', ...queue.map((person) => Object.values(person).join())].join('\n');

/** The ways in which people arrive. Each returns the text that must be left in the search field. */
const ways: ((app: App, person: Person, turn: number) => Promise<string>)[] = [
  ({ page }, { code }) => sendKeys(page, code).then(() => ''),
  ({ page }, { name }) => sendKeys(page, name, { gap: 65 }).then(() => ''),
  async ({ page, search }, { code }) => {
    await search.fill('gka');
    await sendKeys(page, code);
    return 'gka';
  },
  ({ page }, { code }, turn) =>
    sendKeys(page, code, { lateKey: 1 + (turn % code.length) }).then(() => ''),
  ({ page }, { code }) =>
    sendKeys(page, JSON.stringify({ v: 2, attendee: { id: 7, secret: code } })).then(() => ''),
  async ({ page, search }, { code }) => {
    await search.fill('vtu');
    await sendKeys(page, code, { lateKey: 1 });
    return 'vtu';
  },
  ({ page }, { code }) => sendKeys(page, code, { gap: 80 }).then(() => ''),
  async ({ search }, { name }) => {
    await search.fill(name);
    await search.press('Enter');
    return '';
  },
];

/** Brings each person to the desk, and fails unless they get their own verdict and nobody else is admitted. */
export async function workThrough(app: App, queue: Person[]) {
  let admitted = 0;
  for (const [at, person] of queue.entries()) {
    const left = await ways[at % ways.length]!(app, person, Math.floor(at / ways.length));
    const isPaid = person.status === 'paid';
    if (isPaid) admitted++;
    await expect(app.button(`Arrived ${admitted}`)).toBeVisible();
    await expect(app.verdict).toContainText(
      new RegExp(`${isPaid ? 'Welcome' : 'Pending'}\\s*${person.name}`),
    );
    // A refusal leaves a typed name in the field.
    await expect(app.search).toHaveValue(new RegExp(`^(${left}|${isPaid ? left : person.name})$`));
    await app.search.fill('');
  }
}
