import { z } from 'zod';
import { idSchema, instantSchema, requiredTextSchema } from '../protocol/fields';

export const directionSchema = z.enum(['in', 'out']);
export type Direction = z.infer<typeof directionSchema>;

/** The verdicts that a registrar may overrule. */
export const overrideSchema = z.enum(['already-in', 'cancelled', 'pending', 'wrong-list']);
export type Override = z.infer<typeof overrideSchema>;

/** Something that happened at a door. It is never changed: an undo is a fact of its own. */
export const checkInFactSchema = z.object({
  id: idSchema,
  /** The hub's check-in number, or null until the hub has heard of it. */
  number: z.int().nullable(),
  kind: z.enum(['in', 'out', 'undo']),
  listId: requiredTextSchema(),
  /** For an undo, the fact that it takes back. */
  cancels: idSchema.nullable(),
  /** Null where an imported file said that someone had arrived, but not when. */
  at: instantSchema.nullable(),
  /** Null for a fact from an imported file. */
  stationId: idSchema.nullable(),
  stationName: requiredTextSchema().nullable(),
  override: overrideSchema.nullable(),
});
export type CheckInFact = z.infer<typeof checkInFactSchema>;

/** Adds a fact in the order of time, whatever the order in which facts reach the hub. */
export function withFact(facts: CheckInFact[], fact: CheckInFact): CheckInFact[] {
  if (facts.some(({ id }) => id === fact.id)) return facts;
  const later = facts.findIndex(({ at }) => (at ?? '') > (fact.at ?? ''));
  return facts.toSpliced(later === -1 ? facts.length : later, 0, fact);
}

/** The entries and exits that nobody has undone, oldest first. */
export function activeFacts(facts: CheckInFact[]): CheckInFact[] {
  if (facts.length === 0) return facts;
  const undone = new Set(facts.map(({ cancels }) => cancels));
  return facts.filter(({ id, kind }) => kind !== 'undo' && !undone.has(id));
}

/** The first admission to a list. */
export function arrivalOn(facts: CheckInFact[], listId: string): CheckInFact | undefined {
  return activeFacts(facts).find((fact) => fact.listId === listId && fact.kind === 'in');
}

/** The admission that began the present stay, or undefined for someone who is not inside. */
export function presenceOn(facts: CheckInFact[], listId: string): CheckInFact | undefined {
  const passages = activeFacts(facts).filter((fact) => fact.listId === listId);
  return passages[passages.findLastIndex(({ kind }) => kind === 'out') + 1];
}
