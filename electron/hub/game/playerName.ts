import { displayName } from '#shared/attendees/attendee';
import { shortName } from '#shared/attendees/shortName';
import { idSchema } from '#shared/protocol/fields';
import { codeCandidates } from '#shared/scanning/codeCandidates';
import { holderOfCode, survivorOf } from '../attendees/attendeeStore';
import type { UnitOfWork } from '../storage/unitOfWork';

/** The first name and initial on a scanned badge. A game station is never told more. */
export async function playerName(
  unitOfWork: UnitOfWork,
  readings: string[],
): Promise<string | null> {
  for (const code of readings.flatMap(codeCandidates).filter((text) => !text.includes('\0'))) {
    const byId = idSchema.safeParse(code).success ? await survivorOf(unitOfWork, code) : undefined;
    const attendee = byId ?? (await holderOfCode(unitOfWork, code));
    const name = attendee && !attendee.deleted && displayName(attendee);
    if (name) return shortName(name);
  }
  return null;
}
