import { onTestFinished } from 'vitest';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { english } from '#shared/messages/translator';
import { day } from '#shared/time/clock';
import { readLog } from '#electron/hub/storage/recordReads';
import { openShop, shopKey, type Api } from './shops/shop';
import { shopApis } from './shops/shopApis';
import { startTestHub, type TestHub } from './testHub';

export const guests = ['Ada Quill', 'Bo Marsh', 'Cy Ferro', 'Di Vrana', 'Ed Stone'];

/** The hub asks nothing by itself, so that a test says when. */
export const onDemand = { sourcePace: { tickMs: day } };
export const quickPace = {
  sourcePace: { tickMs: 10, passMs: 1_000, earlyPassMs: 0, writeBackMs: 20 },
};

export async function startShop(api: Api, names = guests) {
  const shop = await openShop(api);
  onTestFinished(shop.close);
  shop.soldEarlier(names);
  shop.pageSize = 2;
  return shop;
}

/** What an organiser does with a hub's sources. A report or a problem is the last line of an answer. */
export function sourcesAt(hub: TestHub) {
  async function post(path: string, body: object) {
    const answer = await hub.api('POST', path, body);
    return answer.status === 200
      ? JSON.parse(answer.text.trim().split('\n').at(-1)!)
      : { problem: answer.body };
  }
  const status = async () => (await hub.api('GET', '/sources')).body.items[0];
  const people = async () =>
    Object.fromEntries(
      (await hub.attendees()).map((each) => [
        each.name,
        { ...each, facts: activeFacts(each.checkIns) },
      ]),
    );
  return {
    status,
    people,
    add: (source: object, options = {}) => post('/sources', { source, ...options }),
    pass: async (options = {}) => post(`/sources/${(await status()).id}/passes`, options),
    failure: () => status().then(({ failure }) => failure && english.format(failure)),
    statuses: async () => (await hub.attendees()).map(({ status }) => status).sort(),
    head: async () => (await readLog(hub.database.reader)).seq,
  };
}

/** A hub, and a shop that has sold a few tickets and is not connected yet. */
export async function hubAndShop(
  kind: string,
  where: Parameters<typeof startTestHub>[0] = 'SQLite',
  options = onDemand,
  names = guests,
) {
  const [hub, shop] = [await startTestHub(where, options), await startShop(shopApis[kind], names)];
  const draft = { kind, url: shop.url, key: shopKey };
  const sources = sourcesAt(hub);
  return {
    hub,
    shop,
    draft,
    ...sources,
    connect: (more = {}, flags = {}) => sources.add({ ...draft, ...more }, flags),
  };
}
