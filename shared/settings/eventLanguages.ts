import { z } from 'zod';
import { languages } from '../messages/languages';

export const nameParts = ['first', 'family'] as const;

export const eventLanguagesSchema = z.object({
  /** The language of the badges, and of the list's sort order. */
  event: z.enum(languages),
  sortBy: z.enum(nameParts),
  /** The languages offered to attendees at self-service and the game. */
  offered: z.array(z.enum(languages)).max(languages.length),
});
export type EventLanguages = z.infer<typeof eventLanguagesSchema>;

export const defaultEventLanguages: EventLanguages = { event: 'en', sortBy: 'first', offered: [] };
