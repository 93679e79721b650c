import type { Records } from '../records';

const slotMs = 5 * 60_000;

function* countsOf({ status, source, ticketType, checkIns }) {
  const hasTicket = status !== 'cancelled';
  yield 'all';
  if (hasTicket) yield* ['registered', `type:${ticketType ?? ''}`];
  if (status === 'pending') yield 'pending';
  if (source === 'walk-in') yield 'walkIns';

  const passages = checkIns.filter(
    ({ id, kind }) => kind !== 'undo' && !checkIns.some(({ cancels }) => cancels === id),
  );
  if (passages.some(({ kind }) => kind === 'in')) yield 'headcount';
  for (const list of new Set(passages.map(({ listId }) => listId))) {
    const here = passages.filter(({ listId }) => listId === list);
    const arrival = here.find(({ kind }) => kind === 'in');
    if (!arrival) continue;
    yield* [`arrived:${list}`, `desk:${arrival.stationName}`];
    if (!hasTicket) yield `arrivedCancelled:${list}`;
    if (here.at(-1).kind === 'in') yield `inside:${list}`;
    if (list !== 'main') continue;
    if (hasTicket) yield `typeArrived:${ticketType ?? ''}`;
    const time = Date.parse(arrival.at);
    yield `slot:${new Date(time - (time % slotMs)).toISOString()}`;
  }
}

/** Counts from scratch, over records that the rest of the model has checked. */
export function count({ attendee, ride }: Records) {
  const names = [
    ...attendee.filter(({ deleted }) => !deleted).flatMap((each) => [...countsOf(each)]),
    ...ride
      .filter(({ state }) => state === 'booked' || state === 'requested')
      .map(({ company }) => `rides:${company.name}`),
  ];
  const counts: Record<string, number> = {};
  for (const name of names) counts[name] = (counts[name] ?? 0) + 1;
  return counts;
}
