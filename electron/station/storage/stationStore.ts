import type { Attendee } from '#shared/attendees/attendee';
import { emailDigestInput } from '#shared/attendees/emailDigest';
import type { Group } from '#shared/attendees/groups';
import { doorRulesOf, plainRules, type DoorRules } from '#shared/checkIn/doorRules';
import { deskRoles, hostStation, type StationIdentity } from '#shared/protocol/roles';
import { knownListIds } from '#shared/settings/mergeSections';
import { settingsFrom, valueOf, type Settings } from '#shared/settings/settings';
import { digestOf } from '#electron/database/digest';
import type { Sqlite } from '#electron/database/sqlite';
import { createSearchIndex } from '../search/searchIndex';
import { createAttendeeDirectory, type AttendeeDirectory } from './attendeeDirectory';
import { createAttendeeIndex } from './attendeeIndex';
import type { Backlog } from './backlog';
import { createFieldDirectory, type FieldDirectory } from './fieldDirectory';
import { createListOrder } from './listOrder';
import { createOutbox, type Outbox } from './outbox';
import { createRecordLoader } from './recordLoader';
import { createReplica, type Replica } from './replica';
import { createRuleFollower } from './ruleFollower';
import { createSearchBacklog, type SearchBacklog } from './searchBacklog';
import { createStationState, type StationState } from './stationState';
import { createTallyTable } from './tallyTable';
import { createUnreadableRecords, type UnreadableRecords } from './unreadableRecords';
import { createValueIndex } from './valueIndex';

/** All that a station keeps on its disk. */
export interface StationStore {
  db: Sqlite;
  state: StationState;
  outbox: Outbox;
  replica: Replica;
  directory: AttendeeDirectory;
  fields: FieldDirectory;
  searchBacklog: SearchBacklog;
  /** The most urgent first. */
  backlogs: Backlog[];
  unreadable: UnreadableRecords;
  identity(): StationIdentity;
  /** The digest that replaces an e-mail address at a station that may recognise addresses but not read them. */
  emailDigest(email: string): string;
  settings(): Settings;
  doorRules(): DoorRules;
  /**
   * Commits without waiting for the disk. A power cut may lose the last such commits, whole and in
   * order, so this is only for what the hub will send again.
   */
  withoutFsync<T>(work: () => T): T;
}

export function createStationStore(db: Sqlite): StationStore {
  const state = createStationState(db);
  const outbox = createOutbox(db);
  const identity = (): StationIdentity => state.get('identity') ?? hostStation;
  const emailDigest = (email: string): string =>
    digestOf(emailDigestInput(state.get('position')?.eventId ?? '', email));

  function redact(attendee: Attendee): Attendee {
    if (!attendee.email || deskRoles.includes(identity().role)) return attendee;
    return { ...attendee, email: null, emailDigest: emailDigest(attendee.email) };
  }

  function settings(): Settings {
    const saved = replica.all('setting');
    const known = knownListIds(saved.find(({ id }) => id === 'lists'));
    const kept = state.get('keptLists')?.filter(({ id }) => !known.includes(id)) ?? [];
    const hubs = settingsFrom(saved);
    return { ...hubs, lists: [...hubs.lists, ...kept] };
  }

  const order = createListOrder(db, state);
  const [tallies, search] = [createTallyTable(db), createSearchIndex(db)];
  const searchBacklog = createSearchBacklog(db, state, search);
  const valueIndex = createValueIndex(db, state);
  const index = createAttendeeIndex(db, order, (changes) => {
    valueIndex.follow(changes);
    search.follow(changes, searchBacklog.wordsUpTo());
  });
  const groups = (): Group[] => valueOf('groups', replica.get('setting', 'groups'));
  const doorRules = (): DoorRules => state.get('doorRules') ?? plainRules;
  const ruleFollower = createRuleFollower(db, { state, tallies, index });
  function onSettings(): void {
    const current = settings();
    ruleFollower.follow(doorRulesOf(current));
    order.follow(current.languages);
  }
  const load = createRecordLoader();
  const replica = createReplica(db, {
    load,
    redact,
    outbox,
    identity,
    index,
    tallies,
    rulesByRow: ruleFollower.rulesByRow,
    onSettings,
  });
  // A store from an earlier format has no door rules, so its tallies are counted again.
  if (!state.get('doorRules')) db.transaction(onSettings);
  const context = { groups, doorRules, tallies: replica.tallies };
  return {
    db,
    state,
    outbox,
    replica,
    identity,
    searchBacklog,
    backlogs: [ruleFollower, order, valueIndex],
    directory: createAttendeeDirectory(db, replica, {
      loadRecord: load,
      context,
      hasAllWords: () => searchBacklog.wordsUpTo() === Infinity,
    }),
    fields: createFieldDirectory(db, context),
    unreadable: createUnreadableRecords(db),
    emailDigest,
    settings,
    doorRules,
    withoutFsync(work) {
      db.exec('PRAGMA synchronous = NORMAL');
      try {
        return work();
      } finally {
        db.exec('PRAGMA synchronous = FULL');
      }
    },
  };
}
