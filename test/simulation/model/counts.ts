import type { Records } from '../records';

const slotMs = 5 * 60_000;

/** The date on the venue's clocks, or before four in the morning the date before. */
function dayAt(instant: string, timeZone: string) {
  const clock = new Date(instant).toLocaleString('sv', { timeZone });
  return new Date(Date.parse(`${clock.replace(' ', 'T')}Z`) - 4 * 3_600_000)
    .toISOString()
    .slice(0, 10);
}

function* countsOf(
  { status, source, ticketType, checkIns, registeredAt },
  firstDay: string | undefined,
  timeZone: string,
  exclusive: string[],
) {
  const hasTicket = status !== 'cancelled';
  yield 'all';
  if (hasTicket) yield* ['registered', `type:${ticketType ?? ''}`];
  if (status === 'pending') yield 'pending';
  if (source === 'walk-in') yield 'walkIns';

  const passages = checkIns.filter(
    ({ id, kind }) => kind !== 'undo' && !checkIns.some(({ cancels }) => cancels === id),
  );
  if (passages.some(({ kind }) => kind === 'in')) yield 'headcount';
  const daysOf = (facts) => facts.map(({ at }) => dayAt(at, timeZone));
  for (const day of new Set(daysOf(passages.filter(({ kind }) => kind === 'in'))))
    yield `day:${day}:headcount`;
  const registered = dayAt(registeredAt, timeZone);
  const [since] = [registered, ...daysOf(passages)].sort();
  const eve = firstDay && dayAt(`${firstDay}T00:00Z`, 'UTC');
  if (source === 'walk-in') yield `day:${since}:walkIns`;
  if (hasTicket && source === 'walk-in') yield `day:${since}:walkedIn:${ticketType ?? ''}`;
  else if (hasTicket && since === registered)
    yield `day:${eve && eve > since ? eve : since}:listed:${ticketType ?? ''}`;

  for (const list of new Set(passages.map(({ listId }) => listId))) {
    const here = passages.filter(({ listId }) => listId === list);
    const arrival = here.find(({ kind }) => kind === 'in');
    if (!arrival) continue;
    yield* [`arrived:${list}`, `desk:${arrival.stationName}`];
    if (!hasTicket) yield `arrivedCancelled:${list}`;
    const isEntry = ({ kind }) => kind === 'in';
    for (const day of new Set(here.filter(isEntry).map(({ at }) => dayAt(at, timeZone)))) {
      yield `day:${day}:arrived:${list}`;
      if (!hasTicket) yield `day:${day}:arrivedCancelled:${list}`;
    }
    const lastRoom = passages.findLast((fact) => isEntry(fact) && exclusive.includes(fact.listId));
    const isElsewhere = exclusive.includes(list) && lastRoom.listId !== list;
    if (isEntry(here.at(-1)) && !isElsewhere) yield `inside:${list}`;
    if (list !== 'main') continue;
    if (hasTicket) yield `typeArrived:${ticketType ?? ''}`;
    const time = Date.parse(arrival.at);
    yield `slot:${new Date(time - (time % slotMs)).toISOString()}`;
  }
}

/** Counts from scratch, over records that the rest of the model has checked. */
export function count({ attendee, ride, setting }: Records) {
  const section = (name: string) => setting.find(({ id }) => id === name)?.value;
  const exclusive = (section('lists') ?? []).filter((list) => list.exclusive).map(({ id }) => id);
  const timeZone = section('event')?.timeZone ?? 'UTC';
  const names = [
    ...attendee
      .filter(({ deleted }) => !deleted)
      .flatMap((each) => [...countsOf(each, section('event')?.firstDay, timeZone, exclusive)]),
    ...ride
      .filter(({ state }) => state === 'booked' || state === 'requested')
      .flatMap(({ company, departureTime }) => [
        `rides:${company.name}`,
        `day:${dayAt(departureTime, timeZone)}:rides:${company.name}`,
      ]),
  ];
  const counts: Record<string, number> = {};
  for (const name of names) counts[name] = (counts[name] ?? 0) + 1;
  return counts;
}
