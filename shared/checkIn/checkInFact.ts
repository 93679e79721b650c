import { z } from 'zod';
import { eitherOf, higher, lowerNumber } from '../merge/choose';
import { stampSchema } from '../merge/stamp';
import { keepingUnknownKeys, mergingUnknownKeys } from '../merge/unknownKeys';
import { idSchema, instantSchema, requiredTextSchema } from '../protocol/fields';

export const directionSchema = z.enum(['in', 'out']);
export type Direction = z.infer<typeof directionSchema>;

/** The verdicts that a registrar may overrule. */
export const overrideSchema = z.enum(['already-in', 'cancelled', 'pending', 'wrong-list']);

/** The name of every objection that was overruled. Any text is valid, since later formats add names. */
export const overriddenSchema = z.array(z.string().max(40)).max(16);

/** An entry, an exit or an undo. Facts are immutable: an undo is a new fact that names the one it cancels. */
export const checkInFactSchema = keepingUnknownKeys(
  z.object({
    id: idSchema,
    /** The hub's check-in number, or null until the fact reaches the hub. */
    number: z.int().nullable(),
    kind: z.enum(['in', 'out', 'undo']),
    listId: requiredTextSchema(),
    /** For an undo, the fact that it takes back. */
    cancels: idSchema.nullable(),
    /** Facts are ordered by this stamp. `at` is the wall-clock time. */
    stamp: stampSchema,
    /** Null where an imported file said that someone had arrived, but not when. */
    at: instantSchema.nullable(),
    /** Null for a fact from an imported file. */
    stationId: idSchema.nullable(),
    stationName: requiredTextSchema().nullable(),
    override: overrideSchema.nullable(),
    overridden: overriddenSchema.optional(),
  }),
);
export type CheckInFact = z.infer<typeof checkInFactSchema>;

/** Two hubs can each have taken the same fact, and given it their own number and time. */
const mergeFact = mergingUnknownKeys<CheckInFact>(checkInFactSchema, (a, b) => {
  const core = ({ overridden, ...fact }: CheckInFact): CheckInFact => ({ ...fact, number: null });
  // A copy that has been through an older format lacks this.
  const overridden = eitherOf(a.overridden, b.overridden);
  return {
    ...higher(core(a), core(b), ({ stamp }) => stamp),
    number: lowerNumber(a.number, b.number),
    ...(overridden && { overridden }),
  };
});

/** The facts of both copies, in order. */
export function mergeFacts(a: CheckInFact[], b: CheckInFact[]): CheckInFact[] {
  const byId = new Map<string, CheckInFact>();
  for (const fact of [...a, ...b]) {
    const other = byId.get(fact.id);
    byId.set(fact.id, other ? mergeFact(fact, other) : fact);
  }
  return [...byId.values()].sort((x, y) => (`${x.stamp} ${x.id}` < `${y.stamp} ${y.id}` ? -1 : 1));
}

/** The entries and exits that nobody has undone, oldest first. */
export function activeFacts(facts: CheckInFact[]): CheckInFact[] {
  if (facts.length === 0) return facts;
  const undone = new Set(facts.map(({ cancels }) => cancels));
  return facts.filter(({ id, kind }) => kind !== 'undo' && !undone.has(id));
}

export function arrivalOn(facts: CheckInFact[], listId: string): CheckInFact | undefined {
  return activeFacts(facts).find((fact) => fact.listId === listId && fact.kind === 'in');
}

export function arrivalsByList(facts: CheckInFact[]): Map<string, CheckInFact> {
  const arrivals = new Map<string, CheckInFact>();
  for (const fact of activeFacts(facts))
    if (fact.kind === 'in' && !arrivals.has(fact.listId)) arrivals.set(fact.listId, fact);
  return arrivals;
}
