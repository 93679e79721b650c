import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import { hour, instantOf, second } from '#shared/time/clock';
import { serveOnLoopback } from '#electron/demo/loopbackServer';

export const shopKey = 'k3y-of-the-shop';

export interface SoldTicket {
  id: number;
  order: string;
  name: string | null;
  email: string | null;
  code: string;
  state: 'paid' | 'unpaid' | 'refunded' | 'blocked';
  addOns: string[];
  diet: string | null;
  changedAt: string;
  /** `list` is pretix's check-in list, if that is not the main entrance's. */
  checkIns: {
    type: 'entry' | 'exit';
    at: string;
    nonce: string;
    undoneAt?: string;
    list?: number;
  }[];
  /** Fields as one vendor names them, which are laid over its usual answer for this ticket. */
  raw?: Record<string, unknown>;
}

interface ShopRequest {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  json: never;
}

export interface Answer {
  status?: number;
  headers?: Record<string, string | string[]>;
  body?: unknown;
}

/** One vendor's API over the tickets, as its docs describe it. */
export type Api = (request: ShopRequest, shop: Shop) => Answer;

/** Gets each request first. It may answer in the shop's place, or return null to break the connection. */
type Fault = (request: ShopRequest, answer: () => Answer) => Answer | null | Promise<Answer | null>;

/** A name as a shop that asks for it in two boxes has it. */
export const partsOf = ({ name }: SoldTicket, first: string, last: string) => ({
  [first]: name?.split(' ').slice(0, -1).join(' ') ?? null,
  [last]: name?.split(' ').at(-1) ?? null,
});

export const standing = ({ checkIns }: SoldTicket) => checkIns.filter(({ undoneAt }) => !undoneAt);

export const pageOf = <T>(all: T[], page: number, size: number) => ({
  items: all.slice((page - 1) * size, page * size),
  next: page * size < all.length ? page + 1 : null,
  pages: Math.ceil(all.length / size),
});

export const latestFirst = (a: SoldTicket, b: SoldTicket) =>
  a.changedAt < b.changedAt ? 1 : a.changedAt > b.changedAt ? -1 : 0;

function send(response: ServerResponse, { status = 200, headers, body }: Answer) {
  const isRaw = typeof body === 'string' || body instanceof Buffer;
  response
    .writeHead(status, { 'content-type': 'application/json', ...headers })
    .end(isRaw ? body : JSON.stringify(body));
}

function createShop() {
  const tickets: SoldTicket[] = [];
  const now = () => instantOf(Date.now());
  const shop = {
    tickets,
    url: '',
    now,
    /** Undefined for the vendor's own. */
    pageSize: undefined as number | undefined,
    /** Whether the main entrance's check-in list admits unpaid orders. */
    admitsUnpaid: false,
    requests: [] as ShopRequest[],
    fault: undefined as Fault | undefined,
    byId: (id: unknown) => tickets[Number(id) - 1],
    named: (name: string) => tickets.find((ticket) => ticket.name === name)!,

    sell(name: string | null, details: Partial<SoldTicket> = {}) {
      const id = tickets.length + 1;
      tickets.push({
        ...{ id, name, order: `ORD${id}`, code: `g-code${id}`, state: 'paid', changedAt: now() },
        ...{ email: name && `person${id}@example.org`, addOns: [], diet: null, checkIns: [] },
        ...details,
      });
      return tickets.at(-1)!;
    },
    /** Long enough ago that a second pass does not see them again. */
    soldEarlier(names: string[]) {
      const first = Date.now() - hour - names.length * second;
      names.forEach((name, at) => shop.sell(name, { changedAt: instantOf(first + at * second) }));
    },
    change: (ticket: SoldTicket, details: Partial<SoldTicket> = {}) =>
      Object.assign(ticket, details, { changedAt: now() }),
    checkIn(ticket: SoldTicket, { type = 'entry', at = now(), nonce = crypto.randomUUID() } = {}) {
      shop.change(ticket).checkIns.push({ type, at, nonce } as never);
      return ticket.checkIns.at(-1)!;
    },
  };
  return shop;
}

type Shop = ReturnType<typeof createShop>;

/** A stand-in for a ticket shop, on loopback. */
export async function openShop(api: Api) {
  const shop = createShop();
  const server = await serveOnLoopback(async ({ method, url, headers }, body, response) => {
    const json = body.length > 0 ? JSON.parse(body.toString()) : undefined;
    const request = { method: method!, url: new URL(url!, shop.url), headers, json } as ShopRequest;
    shop.requests.push(request);
    const usual = () => api(request, shop);
    const answer = await (shop.fault ? shop.fault(request, usual) : usual());
    if (answer) send(response, answer);
    else response.destroy();
  });
  return Object.assign(shop, server);
}
