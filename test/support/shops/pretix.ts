import { minute } from '#shared/time/clock';
import { latestFirst, pageOf, partsOf, shopKey, standing, type Api, type SoldTicket } from './shop';

const items = [
  { id: 1, name: { de: 'Konferenz', en: 'General' }, admission: true, variations: [] },
  { id: 2, name: { en: 'Dinner' }, admission: false, variations: [] },
];

function orderOf(ticket: SoldTicket, withCancelled: boolean) {
  const { id, state } = ticket;
  const blank = { addon_to: null, canceled: false, blocked: null, answers: [], checkins: [] };
  const position = {
    ...{ ...blank, id, item: 1, secret: ticket.code, company: null },
    ...{ attendee_name: ticket.name, attendee_email: ticket.email },
    attendee_name_parts: partsOf(ticket, 'given_name', 'family_name'),
    canceled: state === 'refunded',
    blocked: state === 'blocked' ? ['admin'] : null,
    answers: ticket.diet ? [{ question: 7, question_identifier: 'X8K2', answer: ticket.diet }] : [],
    checkins: standing(ticket).map(({ type, at }) => ({ list: 3, type, datetime: at })),
  };
  const addOns = ticket.addOns.map((_, at) => ({
    ...blank,
    id: id * 1_000_000 + at,
    item: 2,
    secret: `add${id}x${at}`,
    addon_to: id,
  }));
  return {
    ...{
      code: ticket.order,
      secret: 'of-the-order',
      email: 'buyer@example.org',
      last_modified: ticket.changedAt,
    },
    status: state === 'unpaid' ? 'n' : 'p',
    positions: [position, ...addOns].filter(({ canceled }) => withCancelled || !canceled),
  };
}

export const pretixApi: Api = ({ url, headers, json }, shop) => {
  if (headers.authorization !== `Token ${shopKey}`)
    return { status: 401, body: { detail: `Invalid token: ${headers.authorization}` } };
  const query = url.searchParams;
  function paged<T>(all: T[], render: (item: T) => unknown = (item) => item) {
    const { items, next } = pageOf(all, Number(query.get('page') ?? 1), shop.pageSize ?? 50);
    const link = new URL(url);
    link.searchParams.set('page', String(next));
    const body = { count: all.length, next: next && link.href, results: items.map(render) };
    return { body, headers: { 'x-page-generated': shop.now() } };
  }

  switch (url.pathname.replace('/api/v1/organizers/', '')) {
    case '':
      return paged([{ slug: 'lantern', name: 'Lantern' }]);
    case 'lantern/events/':
      return paged([{ slug: 'conf', name: { en: 'Lantern Conf' } }]);
    case 'lantern/events/conf/items/':
      return paged(items);
    case 'lantern/events/conf/questions/':
      return paged([{ id: 7, question: { en: 'Diet' } }]);
    case 'lantern/events/conf/checkinlists/':
      return paged([
        { id: 2, name: 'Dinner', all_products: false },
        { id: 3, name: 'Doors', all_products: true },
      ]);
    case 'lantern/events/conf/orders/': {
      const changed = shop.tickets.filter(
        ({ changedAt }) => changedAt >= (query.get('modified_since') ?? ''),
      );
      if (query.get('ordering') === '-last_modified') changed.sort(latestFirst);
      return paged(changed, (ticket) =>
        orderOf(ticket, query.get('include_canceled_positions') === 'true'),
      );
    }
    case 'lantern/checkinrpc/redeem/': {
      const { secret, nonce, type, datetime, force, lists } = json;
      const ticket = shop.tickets.find(({ code }) => code === secret);
      if (!ticket || lists[0] !== 3)
        return { status: 404, body: { status: 'error', reason: 'invalid' } };
      if (ticket.state !== 'paid' && !force)
        return { status: 400, body: { status: 'error', reason: 'canceled' } };
      // The nonce of an annulled check-in counts afresh.
      if (!standing(ticket).some((each) => each.nonce === nonce))
        shop.checkIn(ticket, { type, at: datetime, nonce });
      return { status: 201, body: { status: 'ok' } };
    }
    case 'lantern/checkinrpc/annul/': {
      const { nonce, datetime } = json;
      const ticket = shop.tickets.find(({ checkIns }) =>
        checkIns.some((each) => each.nonce === nonce),
      );
      const checkIn = ticket?.checkIns.findLast((each) => each.nonce === nonce);
      if (!ticket || !checkIn) return { status: 404, body: { detail: 'Not found.' } };
      if (checkIn.undoneAt || Date.parse(datetime) - Date.parse(checkIn.at) > 15 * minute)
        return { status: 400, body: { non_field_errors: ['It cannot be annulled.'] } };
      checkIn.undoneAt = datetime;
      shop.change(ticket);
      return { body: { status: 'ok' } };
    }
    default:
      return {
        status: 403,
        body: { detail: 'You do not have permission to perform this action.' },
      };
  }
};
