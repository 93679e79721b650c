import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { alertsOf } from '#shared/attendees/ticketTypes';
import {
  maxPaperListRows,
  type PrintDocument,
  type RollKnowledge,
} from '#shared/badges/printDocument';
import type { Sheet } from '#shared/badges/sheetLayout';
import { audienceOf, mayCome } from '#shared/checkIn/audience';
import { scopeAt } from '#shared/checkIn/doorRules';
import { staysOf, staysWithin } from '#shared/checkIn/stays';
import { limitsOf } from '#shared/checkIn/validity';
import { doorOf } from '#shared/checkIn/verdict';
import { lastSeenInside } from '#shared/checkIn/whereabouts';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Attendee } from '#shared/attendees/attendee';
import type { StationStore } from '../storage/stationStore';

const pageSize = 500;

/** In the desk's order: everyone who may come to a list, for a door without power, or with `roll` those inside. */
export async function paperListOf(
  store: Pick<StationStore, 'directory' | 'settings' | 'doorRules'>,
  { listId, sheet, now, roll }: { listId: string; sheet: Sheet; now: string; roll?: RollKnowledge },
): Promise<PrintDocument> {
  const { lists, event, badge: design, ticketTypes } = store.settings();
  const { list, rules } = doorOf(lists, { listId, direction: 'in' }, store.doorRules());
  const scope = scopeAt(list.id, rules, now);
  // The list may be printed the day before, so it has the tickets of every day.
  const audience = audienceOf({ listId: list.id, day: null }, rules);
  const lastSeenOf = (attendee: Attendee): { list: string; at: string | null } | undefined => {
    const entry = lastSeenInside(attendee, list.id, rules, now);
    return entry && { list: lists.find(({ id }) => id === entry.listId)?.name ?? '', at: entry.at };
  };
  // Pages overlap, so that nobody is missed if the list changes between two pages.
  const people = new Map<string, Attendee>();
  for (let offset = 0, total = 1; offset < total; offset += pageSize - 50) {
    const page = store.directory.page({
      query: '',
      filter: 'all',
      listId,
      offset,
      limit: pageSize,
    });
    for (const { attendee } of page.rows)
      if (roll ? lastSeenOf(attendee) : mayCome(attendee, audience, rules))
        people.set(attendee.id, attendee);
    if (people.size > maxPaperListRows)
      throw new FoyerError(
        'too-large',
        message('problem.print.listTooLong', { max: maxPaperListRows }),
      );
    total = page.total;
    await yieldToEventLoop();
  }
  if (people.size === 0)
    throw new FoyerError(
      'invalid',
      message(roll ? 'problem.print.nobodyInside' : 'problem.print.emptyList'),
    );

  const rows = [...people.values()].map((attendee) => ({
    name: attendee.name ?? attendee.buyer ?? '',
    company: attendee.company,
    ticketType: attendee.ticketType,
    code: attendee.ticketCode,
    status: attendee.status,
    alerts: alertsOf(attendee, ticketTypes),
    hasArrived: !roll && staysWithin(staysOf(attendee.checkIns, rules), scope).length > 0,
    valid: roll ? [] : limitsOf(attendee, rules),
    ...(roll && { lastSeen: lastSeenOf(attendee) }),
  }));
  return { kind: 'paper-list', title: list.name, madeAt: now, rows, sheet, design, event, roll };
}
