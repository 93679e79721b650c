import { blankDetails, type AttendeeEdit } from '../attendees/attendee';
import { canonicalJson } from '../merge/choose';
import { message, type Message } from '../messages/message';
import { defaultSettings, type Section, type Settings } from '../settings/settings';
import type { OperationDraft, OperationType } from './operations';
import { deskRoles, doorRoles, roles, type Role } from './roles';

// Stations of several versions work in one hall. This table says what each format added, and so what an
// older desk must not remove, what an older hub cannot store, and what an older station ignores.

interface Feature {
  name: Message;
  /** The format that added it. */
  since: number;
  /** A whole section of the settings, or with `keys` a part of one. */
  section?: Section;
  /** Optional keys of the section or of each of its items, with the value that is the same as none. */
  keys?: Record<string, unknown>;
  /** Fields of an attendee. */
  fields?: (keyof AttendeeEdit)[];
  operations?: OperationType[];
  /** The stations that behave differently without it. */
  mattersTo?: readonly Role[];
}

const table = {
  eachDay: {
    name: message('settings.lists.eachDay'),
    since: 2,
    section: 'lists',
    keys: { eachDay: false },
    mattersTo: doorRoles,
  },
  exclusive: {
    name: message('settings.lists.exclusive'),
    since: 2,
    section: 'lists',
    keys: { exclusive: false },
    mattersTo: doorRoles,
  },
  verdictFields: {
    name: message('settings.verdict.fields'),
    since: 2,
    section: 'verdict',
    mattersTo: deskRoles,
  },
  ticketTypes: {
    name: message('settings.verdict.types'),
    since: 2,
    section: 'ticketTypes',
    mattersTo: doorRoles,
  },
  walkInQuestions: {
    name: message('settings.walkIns.questions'),
    since: 2,
    section: 'registration',
    mattersTo: doorRoles,
  },
  languages: {
    name: message('settings.languages.title'),
    since: 2,
    section: 'languages',
    mattersTo: roles,
  },
  selfServiceOptions: {
    name: message('feature.selfServiceOptions'),
    since: 2,
    section: 'selfService',
    keys: { byEmail: true, correctName: true, wholeOrder: true },
  },
  badgeOptions: {
    name: message('feature.badgeOptions'),
    since: 2,
    section: 'badge',
    keys: {
      lines: ['company'],
      background: null,
      largeFirstName: false,
      typeColour: false,
      textOnly: false,
      foldOver: false,
    },
    mattersTo: doorRoles,
  },
  programme: {
    name: message('settings.page.programme'),
    since: 2,
    section: 'talks',
    keys: { endsAt: null, room: null, uid: null, listId: null },
  },
  notes: {
    name: message('feature.notes'),
    since: 2,
    fields: ['alert', 'nameReading', 'addOns'],
    operations: ['attendee.note'],
  },
  nameParts: { name: message('feature.nameParts'), since: 3, fields: ['firstName', 'lastName'] },
  columns: { name: message('feature.columns'), since: 3, fields: ['columns'] },
  admitsUnpaid: {
    name: message('sources.admitsUnpaid'),
    since: 3,
    section: 'sources',
    keys: { admitsUnpaid: false },
  },
  groupsOnVerdict: {
    name: message('feature.groupsOnVerdict'),
    since: 3,
    section: 'verdict',
    keys: { groupsAt: null },
    mattersTo: deskRoles,
  },
  groupsOnBadge: {
    name: message('feature.groupsOnBadge'),
    since: 3,
    section: 'badge',
    keys: { groupsAt: null },
    mattersTo: doorRoles,
  },
  publicCounts: {
    name: message('settings.event.countedBy'),
    since: 3,
    section: 'dashboard',
    keys: { countedBy: [] },
    mattersTo: ['dashboard'],
  },
  chosenExport: { name: message('feature.chosenExport'), since: 3 },
  payments: {
    name: message('payments.title'),
    since: 3,
    section: 'payments',
    operations: ['attendee.pay', 'attendee.takeBackPayment'],
    mattersTo: deskRoles,
  },
  wristbands: {
    name: message('wristbands.title'),
    since: 3,
    section: 'wristbands',
    operations: ['attendee.giveWristband', 'attendee.takeBackWristband'],
    mattersTo: deskRoles,
  },
  lostBadges: {
    name: message('badges.replace'),
    since: 3,
    operations: ['attendee.print', 'attendee.replaceBadge'],
  },
  validity: {
    name: message('feature.validity'),
    since: 3,
    fields: ['validFrom', 'validUntil'],
    mattersTo: doorRoles,
  },
  typeDays: {
    name: message('settings.days.title'),
    since: 3,
    section: 'ticketTypes',
    keys: { days: null },
    mattersTo: doorRoles,
  },
  bookings: {
    name: message('feature.bookings'),
    since: 3,
    section: 'lists',
    keys: { requires: null },
    mattersTo: doorRoles,
  },
  handOuts: {
    name: message('feature.handOuts'),
    since: 3,
    section: 'lists',
    keys: { handOut: null },
    mattersTo: doorRoles,
  },
  archiving: {
    name: message('settings.lists.archived'),
    since: 3,
    section: 'lists',
    keys: { archived: false },
  },
  rideChanges: {
    name: message('feature.rideChanges'),
    since: 3,
    operations: ['ride.keep', 'ride.review'],
  },
  refusals: { name: message('feature.refusals'), since: 3, operations: ['refusal.settle'] },
  credits: {
    name: message('totals.credits'),
    since: 3,
    section: 'lists',
    keys: { credits: null },
  },
  totals: { name: message('totals.title'), since: 3, section: 'totals' },
  certificates: { name: message('settings.page.certificates'), since: 3, section: 'certificate' },
  tickets: {
    name: message('settings.page.tickets'),
    since: 3,
    operations: ['attendee.giveTicket'],
  },
  mail: { name: message('settings.page.mail'), since: 3 },
  phones: { name: message('phones.title'), since: 3 },
  erasing: { name: message('feature.erasing'), since: 2, operations: ['attendee.erase'] },
} satisfies Record<string, Feature>;

export type FeatureName = keyof typeof table;
export const features: Record<FeatureName, Feature> = table;

const newerThan = (format: number): FeatureName[] =>
  (Object.keys(features) as FeatureName[]).filter((name) => features[name].since > format);

/** The keys of a section, or of its items, that a format does not know. */
export function keysUnknownTo(format: number, section: string): string[] {
  return newerThan(format)
    .map((name) => features[name])
    .flatMap((feature) => (feature.section === section ? Object.keys(feature.keys ?? {}) : []));
}

function differs(value: unknown, plain: unknown): boolean {
  return value !== undefined && canonicalJson(value) !== canonicalJson(plain);
}

function isSetIn({ section, keys }: Feature, settings: Partial<Settings>): boolean {
  const value = section && settings[section];
  if (!section || !value) return false;
  if (!keys) return differs(value, defaultSettings[section]);
  return [value]
    .flat()
    .some((item) =>
      Object.entries(keys).some(([key, plain]) => differs(Reflect.get(item, key), plain)),
    );
}

/**
 * What is set up for the event, and a station of this role and format goes without. `inRecords` names the
 * features that attendees' own fields use, which the settings do not show.
 */
export function featuresIgnoredBy(
  { role, format }: { role: Role; format: number },
  settings: Settings,
  inRecords: FeatureName[] = [],
): FeatureName[] {
  return newerThan(format).filter(
    (name) =>
      features[name].mattersTo?.includes(role) &&
      (inRecords.includes(name) || isSetIn(features[name], settings)),
  );
}

function isUsedBy(feature: Feature, { type, payload }: OperationDraft): boolean {
  if (type === 'setting.save') {
    const isWholeSection = feature.section === payload.section && !feature.keys;
    return isWholeSection || isSetIn(feature, { [payload.section]: payload.value });
  }
  if (type === 'attendee.create' || type === 'attendee.update') {
    const [edit, blank]: [AttendeeEdit, AttendeeEdit] = [
      payload,
      { ...blankDetails(), columns: {} },
    ];
    return feature.fields?.some((field) => differs(edit[field], blank[field])) ?? false;
  }
  return feature.operations?.includes(type) ?? false;
}

/** What a hub of this format would refuse in an operation, or drop from it. */
export function featureLackingFor(
  operation: OperationDraft,
  hubFormat: number,
): FeatureName | undefined {
  return newerThan(hubFormat).find((name) => isUsedBy(features[name], operation));
}

export const needsNewerHub = (name: FeatureName): Message =>
  message('feature.needsNewerHub', { feature: features[name].name });
