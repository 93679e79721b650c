import type { Registration } from '../counts/summary';
import type { Tallies } from '../counts/tallies';
import type { FieldsInUse } from '../counts/valueCounts';
import type { Leaderboards } from '../game/score';
import type { MailProgress } from '../mail/mailing';
import type { Message } from '../messages/message';
import type { HubHealth } from '../protocol/hubHealth';
import type { StationIdentity } from '../protocol/roles';
import type { Ride } from '../rides/ride';
import type { Settings } from '../settings/settings';
import type { Attention, Refusal } from './attention';

export interface ConnectionStatus {
  /** `rejected`: the hub is there, but has revoked this station or does not know it. */
  state: 'connecting' | 'online' | 'offline' | 'rejected';
  reason: string | null;
  reasonMessage: Message | null;
  lastContactAt: string | null;
  /** Changes that are saved here and that the hub has not confirmed. */
  waiting: number;
  /** From 0 to 1, while a long run of changes is being fetched. */
  catchingUp: number | null;
  /** Add this to the computer's clock to get the hub's. */
  clockOffset: number;
  /** Null if the hub does not report its host. `name` is null for a hub that runs without a desk. */
  host: { name: string | null } | null;
  /** The name of the standby that serves this station in the hub's place. */
  standIn: string | null;
  /** The newest format that both this station and its hub know. */
  hubFormat: number;
  health: HubHealth;
}

/** The state that a station pushes to its screens whenever it changes, by topic. */
export interface StationLiveState {
  connection: ConnectionStatus;
  identity: StationIdentity;
  settings: Settings;
  /** Goes up whenever an attendee changes, so that a list knows to ask again. */
  attendeesRevision: number;
  totalAttendeeCount: number;
  mostRecentRegistrations: Registration[];
  tallies: Tallies;
  fields: FieldsInUse;
  attention: Attention;
  /** The latest change that the hub refused, for a notification. */
  refusal: Refusal;
  /** The same for a public screen, if the person who is there now made the change. */
  ownRefusal: Pick<Refusal, 'subjectId' | 'problem'>;
  /** How many of this station's changes the hub has refused, and nobody has dealt with. */
  refusedCount: number;
  checkInNumber: { factId: string; number: number };
  /** An attendee whose ticket was unknown when it was scanned here, and has synced since. */
  turnedUp: { id: string; name: string | null };
  /** This desk's latest mailing. */
  mailing: MailProgress | null;
  leaderboards: Leaderboards;
  /** Goes up whenever a ride changes. Only the screen that lists them asks for them all. */
  ridesRevision: number;
  hasRides: boolean;
  ownRide: Ride | null;
}

export type Publish<LiveState = StationLiveState> = <T extends keyof LiveState>(
  topic: T,
  value: LiveState[T],
) => void;
