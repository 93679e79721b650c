import { displayName, type Attendee } from '#shared/attendees/attendee';
import { shortPreferredName } from '#shared/attendees/shortName';
import { idSchema } from '#shared/protocol/fields';
import { codeCandidates } from '#shared/scanning/codeCandidates';
import { minute } from '#shared/time/clock';
import { holdersOfCode, survivorOf } from '../attendees/attendeeStore';
import type { UnitOfWork } from '../storage/unitOfWork';

/** Look-ups that succeed count too: where codes run in sequence, trying them all would list the attendees. */
export const badgeLookupLimit = { attempts: 20, window: minute };

export async function badgeHolder(
  unitOfWork: UnitOfWork,
  readings: string[],
): Promise<Attendee | undefined> {
  for (const code of readings.flatMap(codeCandidates).filter((text) => !text.includes('\0'))) {
    const byId = idSchema.safeParse(code).success ? await survivorOf(unitOfWork, code) : undefined;
    const attendee = byId ?? (await holdersOfCode(unitOfWork, code))[0];
    if (playerName(attendee)) return attendee;
  }
  return undefined;
}

/** A first name and an initial. A game station is never told more. */
export function playerName(attendee: Attendee | undefined): string | null {
  return attendee && !attendee.deleted && displayName(attendee)
    ? shortPreferredName(attendee)
    : null;
}
