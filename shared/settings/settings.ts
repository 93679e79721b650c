import { z } from 'zod';
import { valueFieldSchema } from '../attendees/fieldValues';
import { wristbandSettingsSchema } from '../attendees/deskCodes';
import type { Group } from '../attendees/groups';
import { registrationFormSchema } from '../attendees/registrationForm';
import { groupsAtSchema, savedFieldSchema } from '../attendees/shownFields';
import { ticketTypesSchema } from '../attendees/ticketTypes';
import { badgeDesignSchema, defaultBadgeDesign } from '../badges/badgeDesign';
import { checkInListsSchema, mainEntrance } from '../checkIn/checkInList';
import { totalsSettingsSchema } from '../counts/totals';
import { defaultDining, diningSchema, noFoundPlaces, type FoundPlaces } from '../dining/place';
import { certificateDesignSchema, noCertificates } from '../documents/certificate';
import type { RememberedChoices } from '../imports/importOptions';
import { stampSchema } from '../merge/stamp';
import { noPayments, paymentSettingsSchema } from '../payments/payment';
import { instantSchema } from '../protocol/fields';
import type { CompanyListing } from '../rides/transportCompany';
import type { SourceListing } from '../sources/source';
import { eventDetailsSchema, untitledEvent } from './eventDetails';
import { defaultEventLanguages, eventLanguagesSchema } from './eventLanguages';
import { talksSchema } from './programme';

export const maxVerdictFields = 4;
export const maxPublicFields = 4;

/** What an organiser chooses. Each section is saved whole, and reaches every station. */
export const choiceSchemas = {
  event: eventDetailsSchema,
  languages: eventLanguagesSchema,
  lists: checkInListsSchema,
  badge: badgeDesignSchema,
  /** What a verdict shows large. */
  verdict: z.object({
    fields: z.array(savedFieldSchema).max(maxVerdictFields),
    groupsAt: groupsAtSchema,
  }),
  ticketTypes: ticketTypesSchema,
  talks: talksSchema,
  dining: diningSchema,
  registration: registrationFormSchema,
  payments: paymentSettingsSchema,
  wristbands: wristbandSettingsSchema,
  totals: totalsSettingsSchema,
  certificate: certificateDesignSchema,
  /** What attendees may do on their own. Each of the optional ones is on unless it is false. */
  selfService: z.object({
    walkIns: z.boolean(),
    byEmail: z.boolean().optional(),
    correctName: z.boolean().optional(),
    wholeOrder: z.boolean().optional(),
  }),
  dashboard: z.object({
    shortNames: z.boolean(),
    /** What a public dashboard may count arrivals by. */
    countedBy: z.array(valueFieldSchema).max(maxPublicFields).optional(),
  }),
};

/** Beside the choices, the sections that the hub writes. */
interface HubSections {
  imports: RememberedChoices;
  groups: Group[];
  transportCompanies: CompanyListing[];
  restaurants: FoundPlaces;
  sources: SourceListing[];
}

export type Settings = HubSections & {
  [S in keyof typeof choiceSchemas]: z.infer<(typeof choiceSchemas)[S]>;
};
export type Section = keyof Settings;

export const defaultSettings: Settings = {
  event: untitledEvent,
  languages: defaultEventLanguages,
  lists: [mainEntrance],
  selfService: { walkIns: false },
  dashboard: { shortNames: true },
  badge: defaultBadgeDesign,
  verdict: { fields: [] },
  ticketTypes: [],
  registration: { questions: [], consent: null },
  payments: noPayments,
  wristbands: { inUse: false, prefix: null },
  totals: { dayEndsAt: null },
  certificate: noCertificates,
  talks: [],
  dining: defaultDining,
  imports: [],
  groups: [],
  transportCompanies: [],
  restaurants: noFoundPlaces,
  sources: [],
};

type SectionValue<S extends Section> = { [K in S]: { section: K; value: Settings[K] } }[S];
export type Choice = SectionValue<keyof typeof choiceSchemas>;

const [firstChoice, ...otherChoices] = Object.entries(choiceSchemas).map(([section, value]) =>
  z.object({ section: z.literal(section), value }),
);
export const choiceSchema = z.discriminatedUnion('section', [
  firstChoice as NonNullable<typeof firstChoice>,
  ...otherChoices,
]) as unknown as z.ZodType<Choice, Choice>;

/** One section as it is stored and sent. Its id is the section's name. */
export const savedSectionSchema = z.object({
  id: z.string(),
  value: z.unknown(),
  savedAt: instantSchema,
  stamp: stampSchema,
  /** The check-in lists merge one by one. An id that has a stamp, and is not in `value`, was removed. */
  lists: z
    .object({ order: z.array(z.string()), stamps: z.array(z.tuple([z.string(), stampSchema])) })
    .optional(),
});
export type SavedSection = z.infer<typeof savedSectionSchema>;

/** Whether an organiser chooses this section, or the hub writes it. */
export const isChoice = (section: string): boolean => Object.hasOwn(choiceSchemas, section);

export function settingsFrom(saved: SavedSection[]): Settings {
  return { ...defaultSettings, ...Object.fromEntries(saved.map(({ id, value }) => [id, value])) };
}

export function valueOf<S extends Section>(
  section: S,
  saved: SavedSection | undefined,
): Settings[S] {
  return saved ? (saved.value as Settings[S]) : defaultSettings[section];
}
