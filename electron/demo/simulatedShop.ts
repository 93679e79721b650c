import { seededRandom } from '#shared/random/seededRandom';
import { instantOf, second } from '#shared/time/clock';
import { serveOnLoopback, type LoopbackServer } from './loopbackServer';
import { madeUpPerson } from './madeUpPeople';

const saleEveryMs = 20 * second;
const ticketCount = 12;

/** Seeded by position, so that reopening the demo adds no duplicates. */
function orderAt(place: number): object {
  const { name, email, company } = madeUpPerson(seededRandom(9_000 + place));
  const secret = `DEMOSHOP${place + 1}`;
  const position = {
    id: place + 1,
    item: 1,
    secret,
    attendee_name: name,
    attendee_email: email,
    company,
  };
  return { code: `LATE${place + 1}`, status: 'p', email, positions: [position] };
}

/** Serves the part of pretix's API that a source uses, and sells a few tickets while the demo runs. */
export function startSimulatedShop(): Promise<LoopbackServer> {
  const openedAt = Date.now();
  const soldBy = (time: number): number =>
    Math.max(0, Math.min(ticketCount, Math.floor((time - openedAt) / saleEveryMs)));

  return serveOnLoopback(({ url = '', method }, _body, response) => {
    const { pathname, searchParams } = new URL(url, 'http://shop');
    const now = Date.now();
    const earlier = soldBy(Date.parse(searchParams.get('modified_since') ?? '') || 0);
    const collections: Record<string, object[]> = {
      orders: Array.from({ length: soldBy(now) - earlier }, (_, place) => orderAt(earlier + place)),
      items: [{ id: 1, name: { en: 'General' }, admission: true }],
      checkinlists: [{ id: 1, name: 'Doors' }],
    };
    const results = collections[pathname.split('/').at(-2) ?? ''] ?? [];
    response
      .writeHead(200, { 'content-type': 'application/json', 'x-page-generated': instantOf(now) })
      .end(JSON.stringify(method === 'POST' ? { status: 'ok' } : { next: null, results }));
  });
}
