import type { AttendeePatch } from '#shared/attendees/attendee';
import type { CheckInFact } from '#shared/checkIn/checkInFact';
import type { Message } from '#shared/messages/message';
import type { ShopEvent, ShopList, SourceDraft } from '#shared/sources/source';
import type { ShopPassage } from '#electron/files/mapping/rows/ticket';
import type { ShopClient, ShopProfile } from './shopClient';

export interface ShopTicket {
  /** The shop's id for the ticket, which stays through a transfer or a new code. */
  id: string;
  /** Only the fields that the shop's answer has. */
  details: AttendeePatch;
  passages?: ShopPassage[];
  onlyIfKnown?: boolean;
  hasLapsed?: boolean;
}

/**
 * `Place` is a position within a pass. It is stored as JSON, so that a pass that broke off can go on from
 * there.
 */
export interface SourcePage<Place> {
  tickets?: ShopTicket[];
  /** In place of tickets: a whole list for the importer. */
  file?: Buffer;
  /** How many pages there are, if the shop says. */
  pageCount?: number;
  /** Undefined after the last page. */
  next?: Place;
  /** With the last page: where the next pass begins. */
  cursor?: string;
}

/** A desk's fact at the main entrance, to be told to the shop. */
export interface OutgoingFact {
  ticketId: string;
  /** The code that the shop knows. */
  code: string | null;
  fact: CheckInFact;
  /** For an undo, the fact that it takes back. */
  undone?: CheckInFact;
  /** Whether any admission still stands. */
  hasArrived: boolean;
}

/** Resolves to the shop's reason if it refuses. It must be harmless to call again for the same fact. */
export type WriteFact = (outgoing: OutgoingFact) => Promise<Message | undefined>;

/** One event in one shop, or one sheet. */
export interface Source<Place = unknown> {
  /** Without a cursor, it pages through all tickets. */
  page(cursor: string | undefined, place: Place | undefined): Promise<SourcePage<Place>>;
  /** The shop's check-in lists, the likeliest first. */
  lists?(): Promise<ShopList[]>;
  /** Is called once for each batch of facts. */
  beginWriting?(): Promise<WriteFact>;
}

/** A new kind of source is one module that has this, and one line in `sourceKinds`. */
export interface SourceKind extends ShopProfile {
  /** Its events belong to an account, which a request must name. */
  hasAccounts?: boolean;
  /** Each pass lists every ticket, so a ticket that is missing has been cancelled. */
  isWhole?: boolean;
  keepsTimes?: boolean;
  hasFurtherCode?: boolean;
  /** The cursor with which everything is read again, if that is not done without one. */
  cursorForRereading?(cursor: string): string;
  events?(client: ShopClient, draft: SourceDraft): Promise<ShopEvent[]>;
  open(client: ShopClient, draft: SourceDraft): Source;
}
