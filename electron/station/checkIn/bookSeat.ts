import { editToBook, hasBooked } from '#shared/checkIn/bookings';
import { scopeAt } from '#shared/checkIn/doorRules';
import { freeSeatsOf } from '#shared/counts/tallies';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { CheckInResult } from '#shared/screens/checkInResult';
import type { Station } from '../station';

/** Adds the booking that this station's list requires, if a seat is free, and then checks the person in as usual. */
export async function bookSeat(
  {
    doorService,
    store,
    attendees,
    now,
  }: Pick<Station, 'doorService' | 'store' | 'attendees' | 'now'>,
  attendeeId: string,
): Promise<CheckInResult[]> {
  const { list, rules } = doorService.door();
  const attendee = store.directory.survivorOf(attendeeId);
  const edit = attendee && list.requires && editToBook(attendee, list.requires);
  if (attendee && edit && !hasBooked(attendee, list, rules.groups)) {
    if (freeSeatsOf(list, store.replica.tallies(), scopeAt(list.id, rules, now()), rules) === 0)
      throw new FoyerError('conflict', message('registrar.verdict.noSeat'));
    await attendees.update(attendee.id, edit);
  }
  return doorService.admit([attendeeId]);
}
