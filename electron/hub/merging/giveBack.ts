import { createPlaceholder, type Attendee } from '#shared/attendees/attendee';
import { withFacts } from '#shared/attendees/attendeeChanges';
import { message } from '#shared/messages/message';
import { currentFormat } from '#shared/protocol/format';
import type { RecordCopy } from '#shared/protocol/offer';
import type { OperationOf } from '#shared/protocol/operations';
import { FoyerError, parseInput } from '#shared/protocol/problem';
import { deskRoles, type StationIdentity } from '#shared/protocol/roles';
import { keepUnknownKeys } from '#shared/settings/keepUnknownKeys';
import { choiceSchema } from '#shared/settings/settings';
import { kindsVisibleTo } from '../feed/visibility';
import type { RequestContext } from '../http/requestContext';
import { unsealRecord } from '../storage/seals';
import type { UnitOfWork } from '../storage/unitOfWork';
import { mergeCopy } from './mergeCopy';
import { offer } from './offers';

/** A section's value is taken only in a form that an organiser could have saved. */
function checked(copy: RecordCopy): RecordCopy {
  if (copy.kind !== 'setting') return copy;
  const choice = parseInput(choiceSchema, { section: copy.body.id, value: copy.body.value });
  const value = keepUnknownKeys(choice, copy.body.value, currentFormat);
  return { kind: 'setting', body: { ...copy.body, value } };
}

/** The check-ins that a kiosk made itself, on a placeholder with the attendee's name and code. */
function kioskPartOf(
  { id, name, ticketCode, checkIns }: Attendee,
  kiosk: StationIdentity,
): Attendee {
  const own = checkIns.filter(
    ({ stationId, kind, override }) => stationId === kiosk.id && kind !== 'undo' && !override,
  );
  return withFacts(
    createPlaceholder(id, { name, ticketCode }),
    own.map((fact) => ({ ...fact, stationName: kiosk.name, cancels: null })),
  );
}

/** The part of a copy that the station's role could also have written with ordinary operations. */
async function withinRole(
  unitOfWork: UnitOfWork,
  copy: RecordCopy,
  caller: StationIdentity,
): Promise<RecordCopy | undefined> {
  const isDesk = deskRoles.includes(caller.role);
  if (copy.kind === 'attendee' && !copy.body.erased) {
    return isDesk ? copy : { kind: 'attendee', body: kioskPartOf(copy.body, caller) };
  }
  if (copy.kind !== 'ride') return undefined;
  const current = await unitOfWork.get('ride', copy.body.id);
  const { state, confirmation, stamp, remark, remarkMessage, cancellation, kept, reviewed } =
    copy.body;
  if (isDesk)
    return {
      kind: 'ride',
      body: {
        ...(current ?? copy.body),
        ...{ state, confirmation, stamp, remark, remarkMessage },
        ...{ cancellation, kept, reviewed },
      },
    };
  const request = {
    ...copy.body,
    state: 'waiting',
    confirmation: null,
    charge: null,
    stationId: caller.id,
  } as const;
  return current ? undefined : { kind: 'ride', body: request };
}

/**
 * Merges a copy that a station gives back, without letting the station exceed its role. An organiser's
 * copy and a sealed one are trusted. Settings from anyone else, and whatever is beyond the role, become an
 * offer for the organiser.
 */
export async function handleGiveBack(
  unitOfWork: UnitOfWork,
  { copy: claimed, seal }: OperationOf<'record.merge'>['payload'],
  { caller, now }: RequestContext,
): Promise<void> {
  if (!kindsVisibleTo[caller.role].includes(claimed.kind)) {
    throw new FoyerError(
      'forbidden',
      message('problem.hub.operationForbidden', { role: caller.role, operation: 'record.merge' }),
    );
  }
  const opened = seal ? unsealRecord(seal, unitOfWork.log) : undefined;
  const sealed =
    opened?.kind === claimed.kind && opened.body.id === claimed.body.id ? opened : undefined;
  const copy = checked(sealed ?? claimed);
  const isTrusted = caller.role === 'organiser' || (sealed && copy.kind !== 'setting');
  const allowed = isTrusted ? copy : await withinRole(unitOfWork, copy, caller);
  return allowed ? mergeCopy(unitOfWork, allowed, now) : offer(unitOfWork, copy, caller.name);
}
