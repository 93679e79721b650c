import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { doorRulesOf } from '#shared/checkIn/doorRules';
import { breakdownBy, breakdownPrefix } from '#shared/counts/attendance';
import { dashboardFigures } from '#shared/counts/dashboardFigures';
import { stepTallies } from '#shared/counts/tallies';
import { untitledEvent } from '#shared/settings/eventDetails';
import { writeAttendance } from '#electron/files/writing/writeAttendance';
import { ada, at, entry, undo } from '../support/records';

const some = <T>(...values: T[]) => fc.constantFrom(...values);
/** Each moment with the day that it counts for: a day ends at four in the morning. */
const days = { '04 09:00': '04', '05 02:00': '04', '05 09:00': '05', '06 09:00': '06' };
const moment = some(...Object.keys(days));
const dinner = { ...mainEntrance, id: 'dinner', name: 'Dinner', ticketTypes: ['Speaker'] };
const rust = {
  ...mainEntrance,
  id: 'rust',
  name: 'Rust',
  requires: { field: { column: 'Workshops' }, anyOf: ['Rust'] },
};
const shirt = { ...mainEntrance, id: 'shirt', name: 'Shirt', handOut: {} };
const lists = [{ ...mainEntrance, eachDay: true }, dinner, rust, shirt];
const settings = {
  event: { ...untitledEvent, timeZone: 'UTC', firstDay: '2026-05-04' },
  lists,
  ticketTypes: [{ name: 'Day: one', days: ['2026-05-04'] }],
};

const person = fc.record({
  source: some('import', 'walk-in'),
  registered: moment,
  isEarly: fc.boolean(),
  status: some('valid', 'valid', 'pending', 'cancelled'),
  ticketType: some(null, 'Speaker', 'Day: one'),
  validFrom: some(null, null, at('05 00:00')),
  extras: some({}, { Workshops: 'Polars, Rust' }, { Workshops: 'Rust in depth' }),
  deleted: some(false, false, false, true),
  entries: fc.uniqueArray(
    fc.record({
      listId: some('main', 'dinner', 'rust', 'shirt'),
      moment,
      isUndone: some(false, false, true),
    }),
    { maxLength: 4, selector: (each) => each.listId + each.moment },
  ),
});

/** Nobody comes before registering. Most of an imported list is there before the event. */
function lifeOf({ registered, isEarly, entries, ...rest }) {
  const since = rest.source === 'import' && isEarly ? '01 09:00' : registered;
  const possible = entries
    .filter((each) => each.moment >= since)
    .sort((a, b) => a.moment.localeCompare(b.moment));
  const checkIns = possible.flatMap((each) => {
    const fact = entry(each.listId, each.moment);
    return each.isUndone ? [fact, undo(fact, each.moment)] : [fact];
  });
  return {
    ...rest,
    since: days[since] ?? '01',
    visits: possible.filter(({ isUndone }) => !isUndone),
    body: ada({ ...rest, registeredAt: at(since), checkIns }),
  };
}

function countsOf(records, listId: string) {
  const steps = new Map<string, number>();
  for (const record of records) stepTallies(steps, undefined, record, doorRulesOf(settings));
  const prefix = breakdownPrefix(listId);
  const own = [...steps].filter(([name]) => name.startsWith(prefix));
  return {
    rules: doorRulesOf(settings),
    tallies: Object.fromEntries(steps),
    breakdown: Object.fromEntries(own.map(([name, count]) => [name.slice(prefix.length), count])),
  };
}
const attendees = (bodies) => bodies.map((body) => ({ kind: 'attendee', body }));

async function noShowsOf(bodies, listId: string, day: string | null) {
  const options = { format: 'csv', delimiter: ',', listId, day: day ?? undefined } as const;
  return String(await writeAttendance(bodies, settings, options)).split('no-show').length - 1;
}

test('every figure, and the no-shows of the export, equal a plain count for each list and day', async () => {
  const early = {
    source: 'import',
    isEarly: true,
    status: 'valid',
    ticketType: null,
    entries: [],
    extras: {},
  };
  const scope = fc.tuple(some(...lists), some(null, '04', '05', '06'));
  await fc.assert(
    fc.asyncProperty(
      fc.array(person),
      fc.array(moment),
      scope,
      async (made, departures, [list, day]) => {
        const lives = [early, ...made].map((each) => lifeOf(each));
        const people = lives.filter(({ deleted }) => !deleted);
        const isThatDay = (moment: string) => !day || days[moment] === day;
        const came = ({ visits }, listId?: string) =>
          visits.some(
            (visit) =>
              (listId ? visit.listId === listId : visit.listId !== 'shirt') &&
              isThatDay(visit.moment),
          );
        const registered = people.filter(
          ({ status, ticketType, since, validFrom, extras }) =>
            status !== 'cancelled' &&
            (list !== dinner || ticketType === 'Speaker') &&
            (list === rust ? extras?.Workshops === 'Polars, Rust' : !day || since <= day) &&
            (!day || ((ticketType !== 'Day: one' || day === '04') && (!validFrom || day >= '05'))),
        );
        const missing = registered.filter((each) => !came(each, list.id)).length;
        const arrived = people.filter((each) => came(each, list.id));
        const leaving = departures.filter(isThatDay).length;

        const bodies = lives.map(({ body }) => body);
        const rides = departures.map((each) => ({
          kind: 'ride',
          body: { state: 'booked', company: { name: 'Cab' }, departureTime: at(each) },
        }));
        const counts = countsOf([...attendees(bodies), ...rides], list.id);
        const date = day && `2026-05-${day}`;
        const { byType, ...figures } = dashboardFigures(list, date, counts);
        expect(figures).toEqual({
          registered: registered.length,
          arrived: arrived.length,
          missing,
          walkIns: (list.id === 'main' ? people : arrived).filter(
            ({ source, since }) => source === 'walk-in' && (!day || since === day),
          ).length,
          headcount: people.filter((each) => came(each)).length,
          rides: leaving > 0 ? [['Cab', leaving]] : [],
        });
        for (const row of byType) {
          const holders = registered.filter(({ ticketType }) => (ticketType ?? '') === row.type);
          expect([row.registered, row.arrived]).toEqual([
            holders.length,
            holders.filter((each) => came(each, list.id)).length,
          ]);
        }
        expect(breakdownBy(counts.breakdown, 'desk', date)[0]?.[1] ?? 0).toBe(arrived.length);
        // For all days, the export of a daily list has rows for each day.
        if (day || !list.eachDay) expect(await noShowsOf(bodies, list.id, date)).toBe(missing);
      },
    ),
    { seed: 4, numRuns: 500 },
  );
});

test('a list that is first imported on the second day has its no-shows on the first', async () => {
  const registeredAt = at('05 08:00');
  const bodies = [
    ada({ registeredAt, checkIns: [entry('main', '04 09:00')] }),
    ada({ registeredAt }),
    ada({ registeredAt, source: 'walk-in' }),
    ada({ registeredAt: at('06 08:00') }),
  ];
  const figures = dashboardFigures(mainEntrance, '2026-05-04', countsOf(attendees(bodies), 'main'));
  expect(figures).toMatchObject({ registered: 2, arrived: 1, missing: 1, walkIns: 0 });
  expect(await noShowsOf(bodies, 'main', '2026-05-04')).toBe(1);
});
