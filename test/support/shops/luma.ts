import { pageOf, partsOf, shopKey, standing, type Api, type SoldTicket } from './shop';

const guestOf = (ticket: SoldTicket) => ({
  ...{ id: `gst-${ticket.id}`, user_name: ticket.name, user_email: ticket.email },
  ...partsOf(ticket, 'user_first_name', 'user_last_name'),
  approval_status: { paid: 'approved', unpaid: 'pending_approval' }[ticket.state] ?? 'declined',
  check_in_qr_code: `https://luma.example/check-in/conf?pk=${ticket.code}`,
  event_tickets: [
    { id: `t${ticket.id}`, name: 'General', checked_in_at: standing(ticket)[0]?.at ?? null },
  ],
  registration_answers: ticket.diet
    ? [{ label: 'Diet', question_id: 'q7', question_type: 'dropdown', value: ticket.diet }]
    : null,
  ...ticket.raw,
});

export const lumaApi: Api = ({ url, headers }, shop) => {
  if (headers['x-luma-api-key'] !== shopKey)
    return { status: 401, body: { message: 'You are not signed in.' } };
  const query = url.searchParams;
  if (url.pathname === '/v1/calendars/events/list')
    return { body: { entries: [{ id: 'conf', name: 'Lantern Conf' }], has_more: false } };
  if (url.pathname !== '/v1/events/guests/list' || query.get('event_id') !== 'conf')
    return { status: 404, body: {} };
  // Fewer than were asked for, since the cap is not published.
  const { items, next } = pageOf(
    shop.tickets,
    Number(query.get('pagination_cursor') ?? 1),
    shop.pageSize ?? 50,
  );
  return {
    body: {
      entries: items.map(guestOf),
      has_more: next !== null,
      ...(next && { next_cursor: String(next) }),
    },
  };
};
