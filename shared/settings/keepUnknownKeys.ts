import { ticketTypeOf, type TicketType } from '../attendees/ticketTypes';
import { features, keysUnknownTo } from '../protocol/features';
import { isObject } from '../protocol/upgrades';
import { choiceSchema, type Choice } from './settings';

/** Identifies an item in two versions of a list. */
function identityOf(item: unknown): string {
  if (!isObject(item)) return '';
  return JSON.stringify(item.id ?? [item.name, item.label, item.title, item.startsAt]);
}

/** `saved`, with whatever `current` has and `seen` lacks. */
function withUnseen(saved: unknown, current: unknown, seen: unknown): unknown {
  if (Array.isArray(saved) && Array.isArray(current) && Array.isArray(seen)) {
    const places = new Map(current.map((item, at) => [identityOf(item), at]));
    return saved.map((item) => {
      const at = places.get(identityOf(item)) ?? -1;
      return withUnseen(item, current[at], seen[at]);
    });
  }
  if (!isObject(saved) || !isObject(current) || !isObject(seen) || Array.isArray(saved))
    return saved;
  const result = { ...saved };
  for (const [key, value] of Object.entries(current)) {
    if (key in saved) result[key] = withUnseen(saved[key], value, seen[key]);
    else if (!(key in seen)) result[key] = value;
  }
  return result;
}

/** A section's value as a format reads it: without the keys of later formats, known here or not. */
function asSeenIn(format: number, section: string, value: unknown): unknown {
  const unknownKeys = keysUnknownTo(format, section);
  const stripped = (item: object): object =>
    Object.fromEntries(Object.entries(item).filter(([key]) => !unknownKeys.includes(key)));
  const known = choiceSchema.safeParse({ section, value }).data?.value ?? (value as object);
  return Array.isArray(known) ? known.map(stripped) : stripped(known);
}

/** An older desk leaves out each type without a colour or an alert, since it cannot see that one has days. */
function withDayTickets(saved: TicketType[], current: TicketType[]): TicketType[] {
  const dropped = current.filter(
    ({ name, days }) => days && !ticketTypeOf({ ticketType: name }, saved),
  );
  return [...saved, ...dropped.map((type) => ({ ...type, colour: null, alert: null }))];
}

/** A section's new value, with those keys of its current one that the author's format does not know. */
export function keepUnknownKeys<C extends Choice>(
  { section, value }: C,
  current: unknown,
  authorFormat: number,
): C['value'] {
  if (!isObject(current)) return value;
  const kept = withUnseen(value, current, asSeenIn(authorFormat, section, current));
  return section === 'ticketTypes' && authorFormat < features.typeDays.since
    ? withDayTickets(kept as TicketType[], current as unknown as TicketType[])
    : (kept as C['value']);
}
