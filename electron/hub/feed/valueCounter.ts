import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { fieldKey, valueKey, valuesOf } from '#shared/attendees/fieldValues';
import { audienceOf, ownDaysOf } from '#shared/checkIn/audience';
import { doorRulesOf, type Scope } from '#shared/checkIn/doorRules';
import { overlap, type DayRange } from '#shared/checkIn/validity';
import { doorOf } from '#shared/checkIn/verdict';
import {
  forThePublic,
  requirePublic,
  type ArrivalsByValue,
  type ArrivalsQuery,
} from '#shared/counts/arrivalsByValue';
import { arrivalsOf } from '#shared/counts/attendance';
import { listsCounting } from '#shared/counts/audienceTallies';
import { createTaskQueue } from '#shared/limits/taskQueue';
import { tryLoadRecord } from '#shared/protocol/records';
import type { Db } from '../database/hubDatabase';
import { recordPages } from '../database/recordPages';
import { readLog, readSettings } from '../storage/recordReads';

interface Person {
  ticketType: string | null;
  days: DayRange;
  bookedIds: string[];
  arrivals: Scope[];
  /** By the field's key. */
  values: Map<string, string[]>;
}

/**
 * Counts arrivals by value for public dashboards, which hold no attendees. It reads everyone once, when it is
 * first asked, and after that only the records that have changed.
 */
export function createValueCounter(reader: Db): (query: ArrivalsQuery) => Promise<ArrivalsByValue> {
  let known = { basis: '', seq: 0, people: new Map<string, Person>() };
  const queue = createTaskQueue();

  async function count({ field, listId, day }: ArrivalsQuery): Promise<ArrivalsByValue> {
    const [log, settings] = [await readLog(reader), await readSettings(reader)];
    requirePublic(field, settings.dashboard);
    const { groups, lists, dashboard } = settings;
    const [fields, rules] = [dashboard.countedBy ?? [], doorRulesOf(settings)];
    const basis = JSON.stringify([log.id, fields, rules]);
    if (basis !== known.basis) known = { basis, seq: 0, people: new Map() };

    for await (const rows of recordPages(reader, known.seq)) {
      for (const { seq, kind, id, body } of rows) {
        known.seq = seq;
        if (kind !== 'attendee') continue;
        const attendee = tryLoadRecord(kind, body);
        if (!attendee || attendee.deleted || attendee.status === 'cancelled')
          known.people.delete(id);
        else
          known.people.set(id, {
            ticketType: attendee.ticketType,
            days: ownDaysOf(attendee, rules),
            bookedIds: listsCounting(attendee, rules).map((list) => list.id),
            arrivals: arrivalsOf(attendee.checkIns, rules).map(({ listId, day }) => ({
              listId,
              day,
            })),
            values: new Map(
              fields.map((each) => [fieldKey(each), valuesOf(attendee, each, groups)]),
            ),
          });
      }
      await yieldToEventLoop();
    }

    const { list } = doorOf(lists, { listId, direction: 'in' }, rules);
    const counts = new Map<string, ArrivalsByValue[number]>();
    const audience = audienceOf({ listId: list.id, day }, rules);
    for (const { ticketType, days, bookedIds, arrivals, values } of known.people.values()) {
      if (!audience.admitsType(ticketType) || !overlap(days, audience.days)) continue;
      if (list.requires && !bookedIds.includes(list.id)) continue;
      const hasArrived = arrivals.some((each) => each.listId === list.id && each.day === day);
      for (const value of values.get(fieldKey(field)) ?? []) {
        const key = valueKey(value);
        const entry = counts.get(key) ?? { value, count: 0, arrived: 0 };
        entry.count++;
        if (hasArrived) entry.arrived++;
        counts.set(key, entry);
      }
    }
    return forThePublic([...counts.values()]).sort((a, b) => b.count - a.count);
  }

  // One at a time, since each carries on from where the last one stopped.
  return (query) => queue.run(() => count(query));
}
