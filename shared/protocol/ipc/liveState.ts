import type { PrintJob } from '../../badges/printDocument';
import type { AppState } from '../../screens/appState';
import type { PdfProgress } from '../../screens/pdfProgress';
import type { StationLiveState } from '../../screens/stationLiveState';
import type { ImportProgress } from '../../imports/importReport';
import type { Message } from '../../messages/message';
import { modes } from '../roles';
import type { Caller } from './defineCall';

/** Everything that the main process tells a screen without being asked. */
export interface LiveState extends StationLiveState {
  app: AppState;
  importProgress: ImportProgress;
  pdfProgress: PdfProgress | null;
  printJobs: PrintJob[];
  /** Why the printer cannot print now, such as that it is out of labels. */
  printerTrouble: Message | null;
  /** The latest job failed. All that a screen without staff may know of the jobs. */
  printerFailed: boolean;
}
export type Topic = keyof LiveState;

/** Who hears each topic. A screen that attendees stand at is never even sent other people's names. */
export const audiences: Record<Topic, readonly Caller[]> = {
  app: ['welcome', ...modes],
  connection: modes,
  identity: modes,
  settings: modes,
  attendeesRevision: ['registrar'],
  totalAttendeeCount: ['registrar', 'dashboard'],
  mostRecentRegistrations: ['registrar', 'dashboard'],
  tallies: ['registrar', 'dashboard', 'staff'],
  fields: ['registrar', 'staff'],
  attention: ['registrar', 'staff'],
  refusal: ['registrar'],
  ownRefusal: ['registrar', 'self-service', 'game'],
  refusedCount: ['self-service', 'game'],
  checkInNumber: ['registrar'],
  turnedUp: ['registrar'],
  importProgress: ['staff'],
  pdfProgress: ['staff'],
  mailing: ['staff'],
  printJobs: ['registrar', 'staff'],
  printerTrouble: ['registrar', 'staff'],
  printerFailed: ['self-service'],
  leaderboards: ['registrar', 'game', 'dashboard', 'staff'],
  ridesRevision: ['registrar'],
  hasRides: ['registrar'],
  ownRide: ['registrar', 'self-service'],
};
