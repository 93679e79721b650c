import type { TicketStatus } from '../attendees/attendee';
import type { ValidWhen } from '../checkIn/validity';
import type { Message } from '../messages/message';
import type { Ride } from '../rides/ride';
import type { EventDetails } from '../settings/eventDetails';
import type { BadgeContent } from './badgeContent';
import { sizeOf, type BadgeDesign, type Millimetres } from './badgeDesign';

const sheets = { A4: { width: 210, height: 297 }, Letter: { width: 215.9, height: 279.4 } };
export type Sheet = keyof typeof sheets;

/** The sum of two opposite margins. Office printers cannot print to the very edge. */
const sheetMargin = 6;

export const maxBadgesInPdf = 3_000;
export const maxPaperListRows = 20_000;

interface PaperListRow {
  name: string;
  company: string | null;
  ticketType: string | null;
  code: string | null;
  status: TicketStatus;
  alerts: string[];
  hasArrived: boolean;
  /** The limits of the ticket, for a door that cannot ask Foyer. */
  valid: ValidWhen[];
  /** On a roll: the list that they last entered, and when. */
  lastSeen?: { list: string; at: string | null };
}

/** What makes a paper list a roll of those inside: how far the desk's knowledge reaches. */
export interface RollKnowledge {
  knownAt: string | null;
  silent?: { names: string[]; since: string };
}

/** What is to be put on paper. Without a sheet, each page is one badge's size. */
export type PrintDocument = { design: BadgeDesign; event: EventDetails } & (
  | { kind: 'badges'; badges: BadgeContent[]; sheet: Sheet | null }
  | { kind: 'ride'; ride: Ride }
  | {
      kind: 'paper-list';
      title: string;
      madeAt: string;
      rows: PaperListRow[];
      sheet: Sheet;
      roll?: RollKnowledge;
    }
  | { kind: 'volunteer-sheet'; sheet: Sheet }
  // A frame, rulers and a code, by which to set up a printer and a scanner.
  | { kind: 'test-label' }
);

/** Documents for attendees are printed in the event's language, and all others in the station's. */
export const isForAttendees = (kind: PrintDocument['kind']): boolean =>
  kind === 'badges' || kind === 'ride';

export interface PrintJob {
  id: number;
  title: string;
  /** The title in translatable form. Absent if the title is a person's name. */
  titleMessage?: Message;
  /** Null while the job waits or prints. A job is removed once it has printed. */
  failure: string | null;
  failureMessage: Message | null;
}

export function pageSizeOf(document: PrintDocument): Millimetres {
  return 'sheet' in document && document.sheet ? sheets[document.sheet] : sizeOf(document.design);
}

/** How many badges fit on a page, across and down. */
export function gridOf(badge: Millimetres, sheet: Sheet | null): { columns: number; rows: number } {
  if (!sheet) return { columns: 1, rows: 1 };
  const fitting = (page: number, one: number): number => {
    // A6 is exactly a quarter of A4, and paper for it is perforated that way.
    const exact = Math.floor(page / one);
    return page - exact * one <= 1 ? exact : Math.max(1, Math.floor((page - sheetMargin) / one));
  };
  return {
    columns: fitting(sheets[sheet].width, badge.width),
    rows: fitting(sheets[sheet].height, badge.height),
  };
}
