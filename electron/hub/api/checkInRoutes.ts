import { applyToAttendee } from '#shared/attendees/attendeeOperations';
import { passageFor, reasonsIn, replacedVerdict, verdictFor } from '#shared/checkIn/verdict';
import { untranslated } from '#shared/messages/untranslated';
import {
  checkInAnswerSchema,
  checkInRequestSchema,
  type CheckInAnswer,
} from '#shared/protocol/hubRequests';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import { fingerprintOf } from '#electron/database/digest';
import { isRepeat } from '../http/idempotency';
import { route, type Route } from '../http/route';
import { stampOperation } from '../operations/stampOperation';
import { sectionOf } from '../settings/settingsStore';
import type { Write } from '../storage/writeQueue';
import { meantByCode, putAttendee, survivorOf } from '../attendees/attendeeStore';

export function checkInRoutes(write: Write): Route[] {
  return [
    route('POST', '/check-ins', {
      summary: 'Asks for a verdict, and records the check-in if it lets the attendee through.',
      roles: deskRoles,
      body: checkInRequestSchema,
      response: checkInAnswerSchema,
      handlesIdempotency: true,
      handle({ body, operationId: id, context }) {
        const { caller, now } = context;
        const { attendeeId, ticketCode = '', listId, direction, override } = body;
        const records = [
          { kind: 'setting', id: 'lists' } as const,
          ...(attendeeId ? [{ kind: 'attendee', id: attendeeId } as const] : []),
        ];

        return write(
          async (unitOfWork): Promise<CheckInAnswer> => {
            const fingerprint = fingerprintOf(body);
            const repeat = await isRepeat(unitOfWork, id, fingerprint);
            const list = (await sectionOf(unitOfWork, 'lists')).find(
              (candidate) => candidate.id === listId && !candidate.archived,
            );
            if (!list)
              throw new FoyerError('invalid', untranslated('"listId" names no list.'), {
                field: 'listId',
              });
            const holder = attendeeId ? undefined : await meantByCode(unitOfWork, ticketCode);
            const attendee = attendeeId
              ? await survivorOf(unitOfWork, attendeeId)
              : holder?.attendee;
            if (!attendee) return { verdict: 'unknown', attendeeId: null, checkIn: null };

            const door = { list, direction, rules: unitOfWork.doorRules() };
            const verdict = holder?.isReplaced ? replacedVerdict : verdictFor(attendee, door, now);
            const payload = repeat ? null : passageFor(verdict, door, override);
            if (payload) {
              const operation = {
                type: 'checkIn.record',
                id,
                at: now,
                subjectId: attendee.id,
                payload,
              } as const;
              const stamped = await stampOperation(unitOfWork, operation, context);
              const next = applyToAttendee(attendee, stamped, { station: caller });
              putAttendee(unitOfWork, next ?? attendee, attendee);
              unitOfWork.markApplied(id, fingerprint);
            }
            const stored = await unitOfWork.get('attendee', attendee.id);
            const checkIn = stored?.checkIns.find((fact) => fact.id === id) ?? null;
            // A repeated request gets the same answer, rebuilt from the fact that the first one recorded.
            const recorded =
              checkIn && (checkIn.override ?? (direction === 'in' ? 'welcome' : 'goodbye'));
            const kind = recorded ?? verdict.kind;

            const reasons = checkIn ? (checkIn.overridden ?? []) : reasonsIn(verdict);
            const isReplaced = holder?.isReplaced && kind === 'cancelled';
            const reason = isReplaced ? 'replaced' : kind === 'wrong-list' ? reasons[0] : undefined;
            return {
              verdict: kind,
              reason,
              ...(reasons.length > 0 && { reasons }),
              attendeeId: attendee.id,
              checkIn,
            };
          },
          { records, operations: [id] },
        );
      },
    }),
  ];
}
