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

/** Its state says whether the tickets' details are filled in, and nothing about payment. */
const registrationOf = ({ id, order, state, raw }: SoldTicket) => ({
  ...{ id, reference: order, state: 'incomplete', name: 'The Buyer', cancelled: false },
  ...{ free: false, invoice: true, paid: state !== 'unpaid', receipt_paid: state !== 'unpaid' },
  ...(raw?.registration as object),
});

/** Rails finds a zone only after a space. Any other time is on the event's clocks, here New York's. */
const timeIn = (text: string | null) =>
  text ? Date.parse(text.slice(0, 19) + (text.endsWith(' UTC') ? 'Z' : '-05:00')) : 0;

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
  function paged<T>(name: string, all: T[], render: (item: T) => unknown = (item) => item) {
    const { items, next, pages } = pageOf(
      all,
      Number(query.get('page[number]') ?? 1),
      shop.pageSize ?? Number(query.get('page[size]') ?? 100),
    );
    return { body: { [name]: items.map(render), meta: { next_page: next, total_pages: pages } } };
  }

  switch (url.pathname) {
    case '/v3/hello':
      return { body: { authenticated: true, accounts: ['lantern'] } };
    case '/v3/lantern/events':
      return { body: { events: [{ slug: 'conf', title: 'Lantern Conf' }] } };
    case '/v3/lantern/conf/checkin_lists':
      // By title.
      return paged('checkin_lists', [
        { id: 2, slug: 'chk_party', title: 'After-party', tickets_count: 1, hide_unpaid: true },
        { id: 4, slug: 'chk_coats', title: 'Cloakroom', tickets_count: 5, hide_unpaid: true },
        {
          id: 3,
          slug: titoListSlug,
          title: 'Doors',
          tickets_count: 5,
          hide_unpaid: !shop.admitsUnpaid,
        },
      ]);
    case '/v3/lantern/conf/questions':
      return paged('questions', [{ id: 7, slug: 'diet', title: 'Diet' }]);
    case '/v3/lantern/conf/registrations': {
      const isUnpaidOnly = query.get('search[states][]') === 'unpaid';
      const found = shop.tickets.filter(({ state }) => !isUnpaidOnly || state === 'unpaid');
      return paged('registrations', found, registrationOf);
    }
    case '/v3/lantern/conf/tickets': {
      const since = timeIn(query.get('search[updated_at][gt]'));
      const found = shop.tickets
        .filter((ticket) => Date.parse(ticket.changedAt) > since)
        .filter((ticket) => !isVoid(ticket) || query.getAll('search[states][]').includes('void'));
      if (query.get('search[direction]') === 'desc') found.sort(latestFirst);
      return paged('tickets', found, (ticket) => ({
        ...{ id: ticket.id, slug: ticket.code, reference: `${ticket.order}-1` },
        ...{ name: ticket.name ?? '', ...partsOf(ticket, 'first_name', 'last_name') },
        ...{ email: ticket.email, company_name: null, updated_at: ticket.changedAt },
        ...{ state: isVoid(ticket) ? 'void' : 'incomplete', void: isVoid(ticket) },
        answers: ticket.diet ? [{ question_id: 7, response: ticket.diet }] : [],
        ...ticket.raw,
        release: { title: 'General' },
        registration: registrationOf(ticket),
      }));
    }
    default:
      return { status: 404, body: { status: 404, message: 'Not found' } };
  }
};
