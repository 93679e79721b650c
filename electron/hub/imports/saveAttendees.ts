import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { chunksOf } from '#electron/database/chunksOf';
import { putAttendee } from '../attendees/attendeeStore';
import type { UnitOfWork } from '../storage/unitOfWork';
import type { AttendeeWrite } from './importPlan';

/** Carries out a plan's writes. `onProgress` gets the share that is done. */
export async function saveAttendees(
  unitOfWork: UnitOfWork,
  writes: AttendeeWrite[],
  onProgress: (done: number) => void,
): Promise<void> {
  let saved = 0;
  for (const chunk of chunksOf(writes, 1_000)) {
    for (const { before, after } of chunk) {
      const number =
        before || after.number === null ? after.number : await unitOfWork.claimNumber(after.number);
      putAttendee(unitOfWork, { ...after, number }, before);
    }
    await unitOfWork.flush();
    saved += chunk.length;
    onProgress(saved / writes.length);
    await yieldToEventLoop();
  }
}
