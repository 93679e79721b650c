import { shuffled } from '#shared/random/seededRandom';
import type { Action } from '../actions/action';
import { editList } from '../actions/asOrganiser';
import { admit, correct, handOutSpareTicket, merge, register, remove } from '../actions/atDesk';
import type { Machine } from '../machine';
import type { Venue } from '../venue';

/** Desks that cannot see each other do what chance alone would seldom bring together. */
export async function workAtCrossPurposes(venue: Venue) {
  const desks = shuffled(venue.desks(), venue.random);
  const [one, other] = desks as [Machine, Machine];

  function deed(desk: Machine, action: Action, ...cast: string[]) {
    venue.time.tick();
    return venue.actAt(desk, action, cast);
  }
  const newcomer = async () => (await deed(one, register))!.claims[0]!.subject;
  const newPair = async () => [await newcomer(), await newcomer()] as const;
  const [[a, b], [c, d], [e, f]] = [await newPair(), await newPair(), await newPair()];
  await venue.settle(desks);
  for (const desk of desks) desk.setOnline(false);

  // Merges in opposite directions.
  await deed(one, merge, a, b);
  await deed(other, merge, b, a);
  // A duplicate is merged and deleted.
  await deed(one, merge, c, d);
  await deed(other, remove, c);
  // Work on a duplicate, from before and after its merge.
  await deed(other, correct, e);
  await deed(one, merge, e, f);
  await deed(other, correct, e);
  await deed(other, admit, e);

  for (const desk of desks) await deed(desk, handOutSpareTicket);
  for (const desk of desks) if (desk.role === 'organiser') await deed(desk, editList);
  for (const desk of shuffled(desks, venue.random)) await venue.settle([desk]);
}
