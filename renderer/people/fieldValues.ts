import type { ValueField } from '#shared/attendees/fieldValues';
import type { ValueCounts } from '#shared/counts/valueCounts';
import type { ListFilter } from '#shared/screens/attendeeList';
import { call } from '../ui/bridge';
import { useFoyer } from '../ui/context';
import { latestAnswer } from './latestAnswer.svelte';

/** A field's values with their counts, kept up to date. Call it while a component is being set up. */
export function useFieldValues(question: () => { field: ValueField; among?: ListFilter }): {
  readonly current: ValueCounts | undefined;
} {
  const { live } = useFoyer();
  return latestAnswer(
    question,
    () => [live.tallies, live.get('attendeesRevision')],
    (asked) => call('fields.values', asked),
  );
}
