import { latestFirst, pageOf, partsOf, shopKey, standing, type Api, type SoldTicket } from './shop';

export const titoListSlug = 'chk_s3cretSlug';

const isVoid = ({ state }: SoldTicket) => state === 'refunded' || state === 'blocked';

const checkInOf = (
  { id }: SoldTicket,
  { nonce, at, undoneAt }: SoldTicket['checkIns'][number],
) => ({
  uuid: nonce,
  ticket_id: id,
  created_at: at,
  deleted_at: undoneAt ?? null,
});

/** It needs no key, and a check-in's time is when Tito got it. */
const checkInApi: Api = ({ method, url, json }, shop) => {
  const [, , slug, what, uuid] = url.pathname.split('/');
  if (slug !== titoListSlug) return { status: 404, body: { message: 'Not found' } };
  const all = shop.tickets.flatMap((ticket) =>
    ticket.checkIns.map((each) => checkInOf(ticket, each)),
  );
  const { items, pages } = pageOf(
    all,
    Number(url.searchParams.get('page') ?? 1),
    shop.pageSize ?? 1_000,
  );
  if (method === 'GET') return { body: what ? items : { total_checkin_pages: pages } };
  if (method === 'POST') {
    const ticket = shop.byId(json['checkin']['ticket_id']);
    if (!ticket || isVoid(ticket))
      return { status: 422, body: { message: `No such ticket on ${slug}` } };
    // Nothing in the docs says that a repeat is refused.
    ticket.checkIns.push({ type: 'entry', at: shop.now(), nonce: crypto.randomUUID() });
    return { body: checkInOf(ticket, ticket.checkIns.at(-1)!) };
  }
  const checkIn = shop.tickets.flatMap(standing).find(({ nonce }) => nonce === uuid);
  if (checkIn) checkIn.undoneAt = shop.now();
  return { status: checkIn ? 200 : 404, body: {} };
};

export const titoApi: Api = (request, shop) => {
  const { url, headers } = request;
  if (url.pathname.startsWith('/checkin_lists/')) return checkInApi(request, shop);
  if (headers.authorization !== `Token token=${shopKey}`)
    return { status: 401, body: { status: 401, message: 'Bad credentials' } };
  const query = url.searchParams;
  switch (url.pathname) {
    case '/v3/hello':
      return { body: { authenticated: true, accounts: ['lantern'] } };
    case '/v3/lantern/events':
      return { body: { events: [{ slug: 'conf', title: 'Lantern Conf' }] } };
    case '/v3/lantern/conf/checkin_lists':
      return { body: { checkin_lists: [{ id: 3, slug: titoListSlug, title: 'Doors' }] } };
    case '/v3/lantern/conf/tickets': {
      // Without the suffix, the time is on the event's clocks, which are behind UTC here.
      const since =
        Date.parse(
          query
            .get('search[updated_at][gt]')
            ?.replace(/(\+UTC)?$/, (utc) => (utc ? 'Z' : '-08:00')) ?? '',
        ) || 0;
      const found = shop.tickets
        .filter((ticket) => Date.parse(ticket.changedAt) > since)
        .filter((ticket) => !isVoid(ticket) || query.getAll('search[states][]').includes('void'));
      if (query.get('search[direction]') === 'desc') found.sort(latestFirst);
      const { items, next, pages } = pageOf(
        found,
        Number(query.get('page[number]') ?? 1),
        shop.pageSize ?? Number(query.get('page[size]') ?? 100),
      );
      const tickets = items.map((ticket) => ({
        ...{
          id: ticket.id,
          slug: ticket.code,
          reference: `${ticket.order}-1`,
          name: ticket.name ?? '',
          ...partsOf(ticket, 'first_name', 'last_name'),
          email: ticket.email,
        },
        ...{
          state: isVoid(ticket) ? 'void' : 'complete',
          void: isVoid(ticket),
          temporary: ticket.state === 'unpaid',
        },
        ...{ company_name: null, updated_at: ticket.changedAt, release: { title: 'General' } },
        answers: ticket.diet ? [{ question_title: 'Diet', response: ticket.diet }] : [],
      }));
      return { body: { tickets, meta: { next_page: next, total_pages: pages } } };
    }
    default:
      return { status: 404, body: { status: 404, message: 'Not found' } };
  }
};
