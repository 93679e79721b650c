import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { alertsOf } from '#shared/attendees/ticketTypes';
import { maxPaperListRows, type PrintDocument, type Sheet } from '#shared/badges/printDocument';
import { scopeAt } from '#shared/checkIn/doorRules';
import { staysOf, staysWithin } from '#shared/checkIn/stays';
import { admitsTicketType, doorOf } from '#shared/checkIn/verdict';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Attendee } from '#shared/attendees/attendee';
import type { StationStore } from '../storage/stationStore';

const pageSize = 500;

/** Everyone whose ticket type a list admits, in the desk's order, for a door without power. */
export async function paperListOf(
  store: Pick<StationStore, 'directory' | 'settings' | 'doorRules'>,
  { listId, sheet, now }: { listId: string; sheet: Sheet; now: string },
): Promise<PrintDocument> {
  const { lists, event, badge: design, ticketTypes } = store.settings();
  const { list, rules } = doorOf(lists, { listId, direction: 'in' }, store.doorRules());
  const scope = scopeAt(list.id, rules, now);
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
      if (admitsTicketType(list, attendee.ticketType)) people.set(attendee.id, attendee);
    if (people.size > maxPaperListRows)
      throw new FoyerError(
        'too-large',
        message('problem.print.listTooLong', { max: maxPaperListRows }),
      );
    total = page.total;
    await yieldToEventLoop();
  }
  if (people.size === 0) throw new FoyerError('invalid', message('problem.print.emptyList'));

  const rows = [...people.values()].map((attendee) => ({
    name: attendee.name ?? attendee.buyer ?? '',
    company: attendee.company,
    ticketType: attendee.ticketType,
    code: attendee.ticketCode,
    status: attendee.status,
    alerts: alertsOf(attendee, ticketTypes),
    hasArrived: staysWithin(staysOf(attendee.checkIns, rules), scope).length > 0,
  }));
  return { kind: 'paper-list', title: list.name, madeAt: now, rows, sheet, design, event };
}
