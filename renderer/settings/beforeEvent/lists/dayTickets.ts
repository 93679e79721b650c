import { ticketTypeOf } from '#shared/attendees/ticketTypes';
import { daysInName } from '#shared/checkIn/daysInName';
import { tallyGroup } from '#shared/counts/tallies';
import { daysOfEvent } from '#shared/settings/eventDetails';
import { compareText } from '../../../ui/formats';
import type { LiveStore } from '../../../ui/liveState.svelte';

export interface TypeDays {
  name: string;
  /** Empty for every day. */
  days: string[];
  /** The days that its name speaks of, as long as none are set. */
  proposed: string[];
}

const maxTypes = 100;

/** Each ticket type that anyone has, or that has days. */
export function typeDaysOf({ settings, tallies }: LiveStore): TypeDays[] {
  const limited = settings.ticketTypes.filter(({ days }) => days);
  const daysIn = daysInName(daysOfEvent(settings.event));
  const others = tallyGroup(tallies, 'type')
    .filter(([ticketType]) => ticketType && !ticketTypeOf({ ticketType }, limited))
    .slice(0, maxTypes);
  return [
    ...limited.map(({ name, days = [] }) => ({ name, days, proposed: [] })),
    ...others.map(([name]) => ({ name, days: [], proposed: daysIn(name) })),
  ].sort((a, b) => compareText(a.name, b.name));
}
