import { pageOf, partsOf, shopKey, standing, type Api, type SoldTicket } from './shop';

const filterOf = ({ state }: SoldTicket) =>
  ({ paid: 'attending', unpaid: 'unpaid' })[state] ?? 'not_attending';

function attendeeOf(ticket: SoldTicket, withAnswers: boolean) {
  const [checkIn] = standing(ticket);
  const refunded = ticket.state === 'refunded';
  return {
    ...{
      id: String(ticket.id),
      order_id: ticket.order,
      changed: `${ticket.changedAt.slice(0, 19)}Z`,
      ticket_class_name: 'General',
    },
    ...{ checked_in: Boolean(checkIn), cancelled: ticket.state === 'blocked', refunded },
    profile: {
      name: ticket.name ?? 'Info Requested Info Requested',
      ...partsOf(ticket, 'first_name', 'last_name'),
      email: ticket.email ?? 'Info Requested',
      ...ticket.raw,
    },
    barcodes: [
      {
        barcode: ticket.code,
        status: refunded ? 'refunded' : checkIn ? 'used' : 'unused',
        changed: checkIn?.at,
      },
    ],
    answers: withAnswers
      ? [{ question: 'Diet', ...(ticket.diet && { answer: ticket.diet }) }]
      : undefined,
  };
}

export const eventbriteApi: Api = ({ url, headers }, shop) => {
  if (headers.authorization !== `Bearer ${shopKey}`)
    return { status: 400, body: { error: 'INVALID_AUTH', status_code: 400 } };
  const query = url.searchParams;
  switch (url.pathname) {
    case '/v3/users/me/organizations/':
      return { body: { organizations: [{ id: '55' }] } };
    case '/v3/organizations/55/events/':
      return { body: { events: [{ id: 'conf', name: { text: 'Lantern Conf' } }] } };
    case '/v3/events/conf/attendees/': {
      const since = query.get('changed_since');
      if (since && !/^[\d-]{10}T[\d:]{8}Z$/.test(since))
        return { status: 400, body: { error: 'ARGUMENTS_ERROR' } };
      // The less helpful reading of the docs: the plain list has only those who attend.
      const found = shop.tickets.filter(
        (ticket) =>
          filterOf(ticket) === (query.get('status') ?? 'attending') &&
          Date.parse(ticket.changedAt) >= (Date.parse(since ?? '') || 0),
      );
      const { items, next, pages } = pageOf(
        found,
        Number(atob(query.get('continuation') ?? '') || 1),
        shop.pageSize ?? 50,
      );
      const pagination = {
        has_more_items: next !== null,
        page_count: pages,
        ...(next && { continuation: btoa(String(next)) }),
      };
      const attendees = items.map((each) => attendeeOf(each, query.get('expand') === 'answers'));
      return { body: { pagination, attendees } };
    }
    default:
      return { status: 403, body: { error: 'NOT_AUTHORIZED', status_code: 403 } };
  }
};
