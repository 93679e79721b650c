import type { TicketStatus } from '../attendees/attendee';
import type { ValidWhen } from '../checkIn/validity';
import type { ClosingReport } from '../counts/closingReport';
import { certificateSizeOf, type CertificateDesign } from '../documents/certificate';
import type { TicketContent } from '../documents/ticket';
import type { Message } from '../messages/message';
import type { PhoneInvitation } from '../protocol/ipc/phoneCalls';
import type { Ride } from '../rides/ride';
import type { EventDetails } from '../settings/eventDetails';
import type { BadgeContent } from './badgeContent';
import { sizeOf, type BadgeDesign, type Millimetres } from './badgeDesign';
import { sheets, type Sheet, type SheetLayout } from './sheetLayout';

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
  | { kind: 'badges'; badges: BadgeContent[]; sheet: SheetLayout | null }
  | { kind: 'tickets'; tickets: TicketContent[]; sheet: Sheet }
  // Each page has the text of each of the design's lines.
  | { kind: 'certificates'; certificate: CertificateDesign; pages: string[][] }
  | { kind: 'closing-report'; report: ClosingReport; sheet: Sheet }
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
  | { kind: 'phone-link'; invitation: PhoneInvitation; listName: string | null; sheet: Sheet }
  // A frame, rulers and a code, by which to set up a printer and a scanner.
  | { kind: 'test-label' }
);

/** Documents for attendees are printed in the event's language, and all others in the station's. */
export const isForAttendees = (kind: PrintDocument['kind']): boolean =>
  ['badges', 'ride', 'tickets', 'certificates'].includes(kind);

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
  if (document.kind === 'certificates') return certificateSizeOf(document.certificate);
  if (!('sheet' in document) || !document.sheet) return sizeOf(document.design);
  return sheets[typeof document.sheet === 'object' ? document.sheet.sheet : document.sheet];
}
