import { minute } from '#shared/time/clock';
import { latestFirst, pageOf, partsOf, shopKey, standing, type Api, type SoldTicket } from './shop';

const items = [
  { id: 1, name: { de: 'Konferenz', en: 'General' }, admission: true, variations: [] },
  { id: 2, name: { en: 'Dinner' }, admission: false, variations: [] },
  { id: 3, name: { en: 'Table for two' }, admission: false, variations: [] },
  { id: 4, name: { en: 'Workshop' }, admission: true, variations: [] },
  {
    ...{ id: 5, name: { en: 'Student' }, admission: true, checkin_text: 'Ask for a student card' },
    variations: [{ id: 1, value: { en: 'Under 18' }, checkin_text: 'No drinks' }],
  },
];

/** A position of an order, for a ticket's `raw.positions`. */
export const pretixPosition = (id: number, product: string, more = {}) => ({
  ...{ id, item: items.find(({ name }) => name.en === product)!.id, secret: `code${id}` },
  ...{ addon_to: null, canceled: false, blocked: null, answers: [], checkins: [] },
  ...{ attendee_name: null, ...more },
});

/** What a key that may not check in gets, and any key for a list that has been deleted. */
export const noSuchList = {
  status: 400,
  body: { lists: ['Invalid pk "3" - object does not exist.'] },
};

function orderOf(ticket: SoldTicket, withCancelled: boolean, hasDataFields: boolean) {
  const { id, state } = ticket;
  const question = hasDataFields
    ? { datafield: 'X8K2' }
    : { question: 7, question_identifier: 'X8K2' };
  const position = {
    ...pretixPosition(id, 'General', { secret: ticket.code, company: null }),
    ...{ attendee_name: ticket.name, attendee_email: ticket.email },
    attendee_name_parts: partsOf(ticket, 'given_name', 'family_name'),
    canceled: state === 'refunded',
    blocked: state === 'blocked' ? ['admin'] : null,
    answers: ticket.diet ? [{ ...question, answer: ticket.diet }] : [],
    checkins: standing(ticket).map(({ list = 3, type, at }) => ({ list, type, datetime: at })),
  };
  const addOns = ticket.addOns.map((name, at) =>
    pretixPosition(id * 1_000_000 + at, name, { addon_to: id }),
  );
  return {
    ...{
      code: ticket.order,
      secret: 'of-the-order',
      email: 'buyer@example.org',
      last_modified: ticket.changedAt,
    },
    status: state === 'unpaid' ? 'n' : 'p',
    positions: [position, ...addOns].filter(({ canceled }) => withCancelled || !canceled),
    ...ticket.raw,
  };
}

const apiWith =
  (hasDataFields: boolean): Api =>
  ({ url, headers, json }, shop) => {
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
    const newer = (all: object[]) => (hasDataFields ? paged(all) : { status: 404, body: '<html>' });

    switch (url.pathname.replace('/api/v1/organizers/', '')) {
      case '':
        return paged([{ slug: 'lantern', name: 'Lantern' }]);
      case 'lantern/events/':
        return paged([{ slug: 'conf', name: { en: 'Lantern Conf' } }]);
      case 'lantern/events/conf/':
        return { body: { slug: 'conf', has_subevents: true, timezone: 'Europe/Berlin' } };
      case 'lantern/events/conf/subevents/':
        return paged([
          { id: 11, date_from: '2027-05-14T07:00:00Z', date_to: null, date_admission: null },
          {
            id: 12,
            date_from: '2027-05-15T07:00:00Z',
            date_to: '2027-05-16T15:00:00Z',
            date_admission: null,
          },
        ]);
      case 'lantern/events/conf/items/':
        return paged(items);
      case 'lantern/events/conf/questions/':
        return hasDataFields
          ? { status: 410, body: { detail: 'Gone.' } }
          : paged([{ id: 7, identifier: 'X8K2', question: { en: 'Diet' } }]);
      case 'lantern/events/conf/datafields/position/':
        return newer([{ id: 7, identifier: 'X8K2', internal_name: 'diet-2027' }]);
      case 'lantern/events/conf/datafields/order/':
        return newer([{ id: 8, identifier: 'P4RT', internal_name: 'Department' }]);
      case 'lantern/events/conf/questionnaires/':
        return newer([
          {
            rows: [
              { datafield: '@attendee_email', label: { en: 'Attendee email' } },
              { datafield: null, label: { en: 'About the dinner' } },
              { datafield: 'X8K2', label: { en: 'Diet' } },
            ],
          },
        ]);
      case 'lantern/events/conf/checkinlists/':
        // By name.
        return paged([
          { id: 4, name: 'Badge posted', all_products: true, position_count: 5 },
          { id: 2, name: 'Dinner', all_products: false, position_count: 1 },
          {
            id: 3,
            name: 'Doors',
            all_products: true,
            position_count: 5,
            include_pending: shop.admitsUnpaid,
          },
        ]);
      case 'lantern/events/conf/orders/': {
        const changed = shop.tickets.filter(
          ({ changedAt }) => changedAt >= (query.get('modified_since') ?? ''),
        );
        if (query.get('ordering') === '-last_modified') changed.sort(latestFirst);
        return paged(changed, (ticket) =>
          orderOf(ticket, query.get('include_canceled_positions') === 'true', hasDataFields),
        );
      }
      case 'lantern/checkinrpc/redeem/': {
        const { secret, nonce, type, datetime, force, lists } = json;
        const ticket = shop.tickets.find(({ code }) => code === secret);
        if (lists[0] !== 3) return noSuchList;
        if (!ticket) return { status: 404, body: { status: 'error', reason: 'invalid' } };
        if (ticket.state !== 'paid' && !force)
          return { status: 400, body: { status: 'error', reason: 'canceled' } };
        // The nonce of an annulled check-in counts afresh.
        if (!standing(ticket).some((each) => each.nonce === nonce))
          shop.checkIn(ticket, { type, at: datetime, nonce });
        return { status: 201, body: { status: 'ok' } };
      }
      case 'lantern/checkinrpc/annul/': {
        const { nonce, datetime, lists } = json;
        if (lists[0] !== 3) return noSuchList;
        const ticket = shop.tickets.find(({ checkIns }) =>
          checkIns.some((each) => each.nonce === nonce),
        );
        const checkIn = ticket?.checkIns.findLast((each) => each.nonce === nonce);
        if (!ticket || !checkIn)
          return { status: 404, body: { detail: 'No check-in found based on nonce' } };
        if (checkIn.undoneAt)
          return { status: 400, body: ['Cannot annul an unsuccessful checkin'] };
        if (Date.parse(datetime) - Date.parse(checkIn.at) > 15 * minute)
          return { status: 400, body: { non_field_errors: ['It is too late.'] } };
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

export const pretixApi = apiWith(false);
/** An event whose questions have become data fields. */
export const pretixApiWithDataFields = apiWith(true);
