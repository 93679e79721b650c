import type { AttemptLimiter } from '#shared/limits/attemptLimiter';
import { message } from '#shared/messages/message';
import {
  operationSchema,
  parseOperation,
  recordKindOf,
  waitsForHub,
} from '#shared/protocol/operations';
import { FoyerError, problemOf } from '#shared/protocol/problem';
import { roles } from '#shared/protocol/roles';
import { batchResultSchema, batchSchema, type BatchResult } from '#shared/protocol/sync';
import type { Db } from '../database/hubDatabase';
import { idBehind } from '../feed/aliases';
import { changesFor } from '../feed/visibility';
import { sectionOf } from '../settings/settingsStore';
import { route, type Route } from '../http/route';
import { hasLost } from '../storage/logMarks';
import { readLog } from '../storage/recordReads';
import { isRefusal, type Write } from '../storage/writeQueue';
import { applyOnce, preloadFor } from './applyOnce';
import { changesTouchedBy } from './changesTouchedBy';
import { isUnattended, keepRefusal, settleResent } from './unattendedRefusals';

export function operationRoutes(
  write: Write,
  parts: { reader: Db; badgeLookups: AttemptLimiter; forgetTokens(): void; isStandIn: boolean },
): Route[] {
  return [
    route('POST', '/operations', {
      summary: "Applies a station's operations in order, each at most once.",
      roles,
      body: batchSchema,
      documentedBody: batchSchema.extend({ operations: operationSchema.array() }),
      response: batchResultSchema,
      async handle({ body, context }) {
        const mayLookUpBadge = (): boolean => parts.badgeLookups.attempt(context.caller.id) === 0;
        const refusals: BatchResult['refusals'] = [];
        function refuse(id: string, error: unknown): [] {
          if (!isRefusal(error)) throw error;
          refusals.push({ id, problem: error.toProblem() });
          return [];
        }
        const phonesLog = context.caller.role === 'door' && (await readLog(parts.reader));
        const operations = body.operations.flatMap((unchecked) => {
          try {
            const subject = phonesLog && {
              subjectId: idBehind(String(unchecked.subjectId), phonesLog),
            };
            return [parseOperation(subject ? { ...unchecked, ...subject } : unchecked)];
          } catch (error) {
            return refuse(unchecked.id, error);
          }
        });

        // The whole batch fails as "unreachable", not as refused, so that the station sends it again to
        // the hub.
        if (parts.isStandIn && operations.some(waitsForHub))
          throw new FoyerError('unreachable', message('problem.standby.waitsForHub'));

        const { log, ...result } = await write(async (unitOfWork) => {
          const isOtherLog = body.logId && body.logId !== unitOfWork.log.id;
          if (isOtherLog || (await hasLost(unitOfWork.db, unitOfWork.log, body.mark)))
            throw new FoyerError('log-changed', message('problem.hub.restored'));
          const seqBefore = unitOfWork.log.seq;
          // What a stand-in refuses is sent to the hub again when that is back.
          const keepsRefusals = isUnattended(context.caller.role) && !parts.isStandIn;
          const applied = [];
          for (const operation of operations) {
            try {
              await applyOnce(unitOfWork, operation, { ...context, mayLookUpBadge });
              applied.push(operation);
              if (keepsRefusals) await settleResent(unitOfWork, operation);
            } catch (error) {
              refuse(operation.id, error);
              if (keepsRefusals)
                await keepRefusal(unitOfWork, operation, problemOf(error), context);
            }
          }
          const touched = await changesTouchedBy(unitOfWork, applied, seqBefore);
          const reader = { ...context.caller, format: body.format ?? 1 };
          const { changes } = await changesFor(reader, touched, unitOfWork.log, (name) =>
            sectionOf(unitOfWork, name),
          );
          return { log: unitOfWork.log, head: unitOfWork.log.seq, refusals, changes };
        }, preloadFor(operations));
        const kinds = operations.map(recordKindOf);
        if (kinds.includes('revocation') || kinds.includes('offer')) parts.forgetTokens();
        // The commit has given the log its mark only now.
        return { ...result, logId: log.id, mark: log.mark };
      },
    }),
  ];
}
