import { z } from 'zod';
import type { Language } from '../messages/languages';
import type { Message } from '../messages/message';
import type { Preferences } from './preferences';

export const knownEventSchema = z.object({
  folder: z.string(),
  name: z.string(),
  firstDay: z.string().nullable(),
  venue: z.string().nullable(),
  hosting: z.boolean(),
});
export type KnownEvent = z.infer<typeof knownEventSchema>;

export const demoNetworks = ['good', 'slow', 'offline', 'refuse-next', 'host-fails'] as const;
export type DemoNetwork = (typeof demoNetworks)[number];

/** Where other stations can reach a hosting desk. */
export interface Sharing {
  urls: string[];
  pin: string;
  port: number;
}

/** An event that announces an open join code on the network. Announcements are not authenticated. */
export interface InvitingEvent {
  name: string;
  url: string;
  pin: string;
}

export interface LockState {
  pinIsSet: boolean;
  /** Getting to the settings needs the PIN. */
  locked: boolean;
  /** Staff have opened the settings, with the PIN if it was needed. */
  staffPresent: boolean;
}

export interface SessionState {
  /** New each time that an event is opened. */
  id: string;
  folder: string;
  hosting: boolean;
  /** The event has opened for the first time since a backup was restored into its folder. */
  restored: boolean;
  /** This desk may stand in for the hub, and take over. */
  standby: boolean;
  /** Another desk has taken over as host, and has not yet collected this desk's records. */
  superseded: boolean;
  /** The hub's address, at a station that has joined. Null at the host. */
  hubUrl: string | null;
  sharing: Sharing | null;
  /** The simulated network's state. Null outside the demo. */
  demoNetwork: DemoNetwork | null;
  preferences: Preferences;
  lock: LockState;
}

export interface StationLanguage {
  /** Null to follow the system. */
  chosen: Language | null;
  system: Language;
  /** The system's locale, whose region decides how dates and numbers are written. */
  systemLocale: string;
}

export interface AppState {
  language: StationLanguage;
  /** Null on the welcome screen. */
  session: SessionState | null;
  events: KnownEvent[];
  failure: { message: string; failureMessage: Message; canSetAside: boolean } | null;
}
