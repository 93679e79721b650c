import { fieldKey } from '#shared/attendees/fieldValues';
import { doorOf } from '#shared/checkIn/verdict';
import {
  arrivalsByValueSchema,
  forThePublic,
  requirePublic,
  type ArrivalsByValue,
  type ArrivalsQuery,
} from '#shared/counts/arrivalsByValue';
import { maxCountedValues } from '#shared/counts/valueCounts';
import { readAnswer } from '#electron/network/hubClient';
import type { Station } from '../station';

/** A desk counts for itself, and holds back as the hub does while it serves as a public screen. */
export async function arrivalsByValue(
  { store, http, settings, indexed }: Pick<Station, 'store' | 'http' | 'settings' | 'indexed'>,
  { field, listId, day }: ArrivalsQuery,
  { isPublic }: { isPublic: boolean },
): Promise<ArrivalsByValue> {
  if (isPublic) requirePublic(field, settings().dashboard);
  if (store.identity().role === 'dashboard') {
    const query = { field: fieldKey(field), listId, day: day ?? undefined };
    return readAnswer(
      arrivalsByValueSchema,
      await http({ method: 'GET', path: '/summary/values', query }),
    );
  }
  await indexed();
  const { list } = doorOf(settings().lists, { listId, direction: 'in' }, store.doorRules());

  const counts = store.fields.arrivalsBy(field, { listId: list.id, day });
  return (isPublic ? forThePublic(counts) : counts).slice(0, maxCountedValues);
}
