import { z } from 'zod';
import { idSchema } from './fields';

/**
 * The logs that a copy of the event comes from, each with the number of the last change that the copy
 * shares with it. A standby carries on from its hub's log, so a station that moves between the two need
 * only fetch what came after they parted.
 */
export const lineageSchema = z.array(z.tuple([idSchema, z.int().min(0)]));
export type Lineage = z.infer<typeof lineageSchema>;

/**
 * By log, the latest mark that a reader has seen. Each commit gives its log a new mark, so a hub that does
 * not know the mark has lost that commit, even if its log has the same id and has since grown longer.
 */
export const marksSchema = z.record(idSchema, z.string().max(40));
export type Marks = z.infer<typeof marksSchema>;

const maxLength = 8;

/** The marks with this one noted. A mark begins with its change's number, so the later one sorts higher. */
export function withMark(marks: Marks = {}, logId: string, mark: string | undefined): Marks {
  const { [logId]: known = '', ...others } = marks;
  if (!mark || mark <= known) return marks;
  return Object.fromEntries([...Object.entries(others).slice(1 - maxLength), [logId, mark]]);
}

/** The lineage of a copy that has all of a log up to the change `upTo`. */
export function lineageOf(ancestry: Lineage, logId: string, upTo: number): Lineage {
  const clamped = ancestry.map(([id, seq]): Lineage[number] => [id, Math.min(seq, upTo)]);
  return [...clamped.slice(1 - maxLength), [logId, upTo]];
}

/** The number of the last change that two copies have in common, or 0. */
export function sharedUpTo(a: Lineage, b: Lineage): number {
  const other = new Map(b);
  return Math.max(0, ...a.map(([id, seq]) => Math.min(seq, other.get(id) ?? 0)));
}
