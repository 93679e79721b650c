import type { Records } from '../records';

const slotMs = 5 * 60_000;

/** The date on the venue's clocks, or before four in the morning the date before. */
function dayAt(instant: string, timeZone: string) {
  const clock = new Date(instant).toLocaleString('sv', { timeZone });
  return new Date(Date.parse(`${clock.replace(' ', 'T')}Z`) - 4 * 3_600_000)
    .toISOString()
    .slice(0, 10);
}

/** What the settings say. The simulation books only the add-on "Dinner", and sets only `validUntil`. */
function rulesIn(setting: Records['setting']) {
  const section = (name: string) => setting.find(({ id }) => id === name)?.value;
  const { firstDay, timeZone = 'UTC' } = section('event') ?? {};
  const lists = section('lists') ?? [];
  return {
    ...{ firstDay, timeZone, lists },
    listOf: (id: string) => lists.find((list) => list.id === id) ?? {},
    daysOf: (type: string) => section('ticketTypes')?.find(({ name }) => name === type)?.days,
  };
}

type Rules = ReturnType<typeof rulesIn>;

/** Whether an entry to a room was never followed that day by a way out of it. */
function staysInRoom(entry, later, { listOf }: Rules) {
  const isElsewhere = ({ listId }) =>
    listId !== entry.listId && listOf(listId).exclusive && listOf(entry.listId).exclusive;
  return !later.some((fact) =>
    fact.kind === 'out' ? [entry.listId, 'main'].includes(fact.listId) : isElsewhere(fact),
  );
}

function* countsOf(
  { status, source, ticketType, checkIns, registeredAt, addOns, validUntil },
  rules: Rules,
) {
  const { firstDay, timeZone, lists, listOf } = rules;
  const hasTicket = status !== 'cancelled';
  yield 'all';
  if (hasTicket) yield* ['registered', `type:${ticketType ?? ''}`];
  if (status === 'pending') yield 'pending';
  if (source === 'walk-in') yield 'walkIns';

  const lastDay = validUntil ? dayAt(validUntil, timeZone) : '';
  const hasDinner = addOns?.includes('Dinner');
  const kindAt = ({ handOut }) => (handOut?.stock && hasDinner ? 'Dinner' : '');
  const holder = [ticketType ?? '', ['', lastDay]];
  if (hasTicket && lastDay) yield `pass:${JSON.stringify(holder)}`;
  for (const list of hasTicket ? lists : [])
    if (list.requires ? hasDinner : list.handOut?.stock)
      yield `may:${list.id}:${JSON.stringify([...holder, kindAt(list)])}`;
  const mayCome = ({ requires }, day?: string) =>
    (!requires || hasDinner) &&
    (!day || (day <= (lastDay || day) && (rules.daysOf(ticketType)?.includes(day) ?? true)));

  const passages = checkIns.filter(
    ({ id, kind }) => kind !== 'undo' && !checkIns.some(({ cancels }) => cancels === id),
  );
  const entries = passages.filter(({ kind, listId }) => kind === 'in' && !listOf(listId).handOut);
  if (entries.length > 0) yield 'headcount';
  const daysOf = (facts) => facts.map(({ at }) => dayAt(at, timeZone));
  for (const day of new Set(daysOf(entries))) yield `day:${day}:headcount`;
  const registered = dayAt(registeredAt, timeZone);
  const [since] = [registered, ...daysOf(passages)].sort();
  const eve = firstDay && dayAt(`${firstDay}T00:00Z`, 'UTC');
  const type = `${lastDay && `@/${lastDay}`}:${ticketType ?? ''}`;
  if (source === 'walk-in') yield `day:${since}:walkIns`;
  if (hasTicket && source === 'walk-in') yield `day:${since}:walkedIn${type}`;
  else if (hasTicket && since === registered)
    yield `day:${eve && eve > since ? eve : since}:listed${type}`;

  for (const list of new Set(passages.map(({ listId }) => listId))) {
    const here = passages.filter(({ listId }) => listId === list);
    const arrival = here.find(({ kind }) => kind === 'in');
    if (!arrival) continue;
    const settings = listOf(list);
    const admissions = here.filter(({ kind }) => kind === 'in');
    for (const day of [undefined, ...new Set(daysOf(admissions))]) {
      const prefix = day ? `day:${day}:` : '';
      yield `${prefix}arrived:${list}`;
      if (!hasTicket) yield `${prefix}arrivedCancelled:${list}`;
      else if (!mayCome(settings, day)) yield `${prefix}strays:${list}`;
      else if (settings.handOut?.stock) yield `${prefix}collected:${list}:${kindAt(settings)}`;
      if (!day || list === 'main' || settings.handOut) continue;
      const thatDay = passages.filter(({ at }) => dayAt(at, timeZone) === day);
      const last = thatDay.findLastIndex((fact) => admissions.includes(fact));
      if (staysInRoom(thatDay[last], thatDay.slice(last + 1), rules))
        yield `${prefix}inside:${list}`;
    }
    if (settings.handOut) yield* admissions.map(() => `given:${list}:${kindAt(settings)}`);
    else yield `desk:${arrival.stationName}`;
    if (list !== 'main') continue;
    if (here.at(-1).kind === 'in') yield 'inside:main';
    if (hasTicket) yield `typeArrived:${ticketType ?? ''}`;
    const time = Date.parse(arrival.at);
    yield `slot:${new Date(time - (time % slotMs)).toISOString()}`;
  }
}

/** Counts from scratch, over records that the rest of the model has checked. */
export function count({ attendee, ride, setting }: Records) {
  const rules = rulesIn(setting);
  const { timeZone } = rules;

  const names = [
    ...attendee.filter(({ deleted }) => !deleted).flatMap((each) => [...countsOf(each, rules)]),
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
