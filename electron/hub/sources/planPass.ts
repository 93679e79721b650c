import type { Attendee } from '#shared/attendees/attendee';
import { tally } from '#shared/counts/tallies';
import type { ImportChoices } from '#shared/imports/importOptions';
import type { Db } from '../database/hubDatabase';
import type { Ticket } from '#electron/files/mapping/rows/ticket';
import type { FileReading } from '#electron/files/readAttendeeFile';
import { ticketIdOf } from '../attendees/ticketIds';
import { cancelledAsMissing } from '../imports/importedChanges';
import { stampAbove, type AttendeeWrite, type ImportPlan } from '../imports/importPlan';
import { planImport } from '../imports/planImport';
import { isSamePassage } from '../imports/shopPassages';
import { codeKey, erasedKey, importedKey, shopTicketKey, walkInKey } from '../storage/lookupKeys';
import {
  readAttendeesByKeys,
  readEveryAttendee,
  readLog,
  readSection,
  readTallies,
} from '../storage/recordReads';
import type { OpenSource } from './openSource';
import type { ShopTicket } from './source';

/** A pass with more tickets is compared with the whole list, as a file is. */
const maxLookedUp = 1_000;

export const linkOf = (sourceId: string, ticketId: string): string => `${sourceId} ${ticketId}`;

/** A shop's tickets as the importer takes those of a file. */
export function asFileReading(shopTickets: ShopTicket[], { id, kind }: OpenSource): FileReading {
  const { name: shopName, keepsTimes, hasFurtherCode } = kind;
  const tickets = shopTickets.map(({ details, passages, onlyIfKnown, ...ticket }, at): Ticket => ({
    row: at + 1,
    details: Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined)),
    arrival: passages?.length ? { at: null, desk: null } : null,
    shop: {
      link: linkOf(id, ticket.id),
      shopName,
      passages,
      onlyIfKnown,
      hasLapsed: ticket.hasLapsed,
      keepsTimes,
      hasFurtherCode,
    },
  }));
  return {
    file: { format: 'json', encoding: null, sheet: null, sheets: [], headerRow: null },
    ...{ columns: [], statusColumns: [], questions: [], notes: [], skipped: [], remembered: [] },
    isArrivals: false,
    tickets,
  };
}

/** Everyone whom these tickets could turn out to be. */
function candidatesFor(db: Db, tickets: Ticket[], eventId: string): Promise<Attendee[]> {
  const keys = tickets.flatMap(({ shop, details }) => [
    ...[shopTicketKey(shop?.link ?? ''), codeKey(details.ticketCode ?? '')],
    ...(details.name ? [walkInKey(details), importedKey(details)] : []),
  ]);
  const ids = tickets.flatMap(({ details }) =>
    [0, 1].map((place) => ticketIdOf(eventId, details, place)),
  );
  return readAttendeesByKeys(db, [...keys, erasedKey], ids);
}

export interface PassPlan extends ImportPlan {
  /** The writes that cancel tickets, where those are a large share of the list. */
  doubtful: AttendeeWrite[];
  /** For a source that has every ticket in each pass: those that it lacks. */
  absent: string[];
  /** The ids of the desks' check-ins that the shop already has. */
  echoed: string[];
}

const cancels = ({ before, after }: AttendeeWrite): boolean =>
  Boolean(
    before && !before.deleted && before.status !== 'cancelled' && after.status === 'cancelled',
  );

const isLargeShare = (count: number, of: number): boolean =>
  (count >= 5 && count > of / 5) || (count >= 3 && count > of / 2);

function echoesIn(tickets: Ticket[], attendees: Attendee[]): string[] {
  const passages = new Map(
    tickets.map(({ shop }) => [shop?.link, shop?.keepsTimes ? shop.passages : undefined]),
  );
  return attendees.flatMap(({ shopTicket, checkIns }) =>
    checkIns
      .filter(
        (fact) =>
          fact.stationId && passages.get(shopTicket)?.some((each) => isSamePassage(fact, each)),
      )
      .map(({ id }) => id),
  );
}

interface PassContext {
  isChangesOnly: boolean;
  isNew: boolean;
  choices: ImportChoices;
  absentBefore: string[];
  now: string;
}

/** Works out what a pass would change, by the importer's own matching. */
export async function planPass(
  db: Db,
  { id, kind }: OpenSource,
  reading: FileReading,
  { isChangesOnly, isNew, choices, absentBefore, now }: PassContext,
): Promise<PassPlan> {
  const [{ tickets }, { group, ticketType }] = [reading, choices];
  const moment = { log: await readLog(db), now };
  const attendees =
    isChangesOnly && tickets.length <= maxLookedUp
      ? await candidatesFor(db, tickets, moment.log.event_id)
      : await readEveryAttendee(db);
  const source = { id, name: kind.name, isNew };
  const saved = await readSection(db, 'groups');
  const plan = planImport(reading, attendees, {
    ...moment,
    saved,
    choices: { group, ticketType },
    source,
  });

  // A ticket counts as gone only if two passes in a row lack it: one answer may have lost a page. An empty
  // answer never counts.
  const absent = plan.missing.filter(
    ({ shopTicket, status, correctedAt }) =>
      kind.isWhole &&
      tickets.length > 0 &&
      shopTicket?.startsWith(id) &&
      status !== 'cancelled' &&
      !correctedAt.status,
  );
  const wasAbsent = new Set(absentBefore);
  for (const before of absent.filter((each) => wasAbsent.has(each.id)))
    plan.writes.push({ before, after: cancelledAsMissing(before, stampAbove(before, moment)) });

  const cancelling = plan.writes.filter(cancels);
  const standing = isChangesOnly
    ? tally(await readTallies(db), 'registered')
    : tickets.length + absent.length;
  return {
    ...plan,
    // Attendees from other sources or files are never reported as missing.
    missing: [],
    doubtful: isLargeShare(cancelling.length, standing) ? cancelling : [],
    absent: absent.map((each) => each.id),
    echoed: echoesIn(tickets, attendees),
  };
}
