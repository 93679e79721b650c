import type { ValueField } from '../attendees/fieldValues';

/** A field with more values than this is free text, and the search finds the rest. */
export const maxCountedValues = 200;

/** How many people have each value of a field. Someone with several values counts for each. */
export interface ValueCounts {
  /** The most common first. */
  values: { value: string; count: number }[];
  /** How many further values there are. */
  more: number;
  /** How many people have no value. */
  none: number;
}

/** The fields in which anyone has a value. Groups are among them only if there are several. */
export type FieldsInUse = ValueField[];
