import { editToBook } from '#shared/checkIn/bookings';
import { reasonsIn } from '#shared/checkIn/verdict';
import { freeSeatsOf } from '#shared/counts/tallies';
import type { LiveStore } from '../ui/liveState.svelte';
import { t } from '../ui/messages';
import { handOutsUnder, type HandOutItem } from '../verdict/handOutItems';
import { onlyPersonIn } from '../verdict/outcome';
import { outcomeOf } from './desk/desk';
import type { RegistrarState } from './registrarState.svelte';

/** What a verdict on one person offers beside letting them in. The card and the keys both go by it. */
export interface VerdictOffers {
  handOuts: HandOutItem[];
  canBook: boolean;
  warning?: string;
}

export function verdictOffers(
  { desk, details, door, scope }: RegistrarState,
  live: LiveStore,
): VerdictOffers {
  const outcome = outcomeOf(desk);
  const [scanned, result] = [outcome && onlyPersonIn(outcome), outcome?.results[0]];
  if (!scanned || !result || outcome?.door) return { handOuts: [], canBook: false };
  // The details follow what other desks record.
  const attendee = details?.id === scanned.id ? details : scanned;
  const { list, rules } = door;
  const { tallies, now, settings } = live;
  const reasons = reasonsIn(result.verdict);

  if (!result.factId && reasons.includes('not-booked')) {
    const edit = list.requires && editToBook(attendee, list.requires);
    const canEdit = Boolean(edit) && !reasons.includes('cancelled');
    const isFull = canEdit && freeSeatsOf(list, tallies, scope, rules) === 0;
    return {
      handOuts: [],
      canBook: canEdit && !isFull,
      warning: isFull ? t('registrar.verdict.noSeat') : undefined,
    };
  }
  const circumstances = { lists: settings.lists, rules, tallies, now };
  return { ...handOutsUnder(result, attendee, door, circumstances), canBook: false };
}
