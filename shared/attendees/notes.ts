import { z } from 'zod';
import { higher } from '../merge/choose';
import { idSchema, instantSchema, requiredTextSchema } from '../protocol/fields';

/** A remark that a desk has added. It is never edited, so two desks never overwrite each other. */
export const noteSchema = z.object({
  id: idSchema,
  /** Null once it has been removed. */
  text: requiredTextSchema().nullable(),
  at: instantSchema,
  stationName: requiredTextSchema(),
});
export type Note = z.infer<typeof noteSchema>;

/** The notes of both copies, oldest first. A removal wins. */
export function mergeNotes(a: Note[] = [], b: Note[] = []): Note[] | undefined {
  const byId = new Map<string, Note>();
  for (const note of [...a, ...b]) {
    const rankOf = ({ text }: Note): string => (text === null ? '1' : '0');
    byId.set(note.id, higher(note, byId.get(note.id) ?? note, rankOf));
  }
  if (byId.size === 0) return undefined;
  return [...byId.values()].sort((x, y) => (x.at + x.id < y.at + y.id ? -1 : 1));
}

export const activeNotes = (notes: Note[] = []): (Note & { text: string })[] =>
  notes.filter((note): note is Note & { text: string } => note.text !== null);
