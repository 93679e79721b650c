import { attendeeEditSchema, type Attendee } from '#shared/attendees/attendee';
import {
  publishAttendee,
  publishedAttendeeSchema,
  type PublishedAttendee,
} from '#shared/attendees/publishedAttendee';
import { message } from '#shared/messages/message';
import {
  attendeePageQuerySchema,
  attendeePageSchema,
  postedAttendeeSchema,
} from '#shared/protocol/hubRequests';
import type { Operation, OperationDraft } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import { deskRoles } from '#shared/protocol/roles';
import { idFrom } from '#electron/database/digest';
import type { Db } from '../database/hubDatabase';
import { idParams, organiserOnly, route, type Route, type RouteRequest } from '../http/route';
import { applyOnce, preloadFor } from '../operations/applyOnce';
import { sectionOf } from '../settings/settingsStore';
import { readAttendeePage, readRecord, readSection } from '../storage/recordReads';
import type { Write } from '../storage/writeQueue';
import { noSuchAttendee } from '../attendees/attendeeHandler';
import { survivorOf } from '../attendees/attendeeStore';

export function attendeeRoutes(reader: Db, write: Write): Route[] {
  /** Applies a request as an operation. `check` is given the attendee first, unless the request is a repeat. */
  function perform(
    draft: OperationDraft,
    { operationId, context }: Pick<RouteRequest, 'operationId' | 'context'>,
    check: (survivor: Attendee | undefined) => void,
  ): Promise<PublishedAttendee> {
    const operation: Operation = { ...draft, id: operationId, at: context.now };
    return write(
      async (unitOfWork) => {
        if (!(await unitOfWork.fingerprintOf(operationId)))
          check(await survivorOf(unitOfWork, draft.subjectId));
        await applyOnce(unitOfWork, operation, context);
        const attendee = await survivorOf(unitOfWork, draft.subjectId);
        if (!attendee) throw noSuchAttendee();
        return publishAttendee(attendee, await sectionOf(unitOfWork, 'groups'));
      },
      preloadFor([operation]),
    );
  }

  function mustBeListed(attendee: Attendee | undefined): asserts attendee is Attendee {
    if (!attendee || attendee.deleted) throw noSuchAttendee();
  }

  function mustBeNew(attendee: Attendee | undefined): void {
    if (attendee && !attendee.placeholder)
      throw new FoyerError('conflict', message('problem.attendee.idTaken'), { field: 'id' });
  }

  return [
    route('GET', '/attendees', {
      summary: 'A page of attendees, by number.',
      roles: deskRoles,
      query: attendeePageQuerySchema,
      response: attendeePageSchema,
      async handle({ query: { cursor, limit } }) {
        const found = await readAttendeePage(reader, {
          after: Number(cursor ?? 0),
          limit: limit + 1,
        });
        const groups = await readSection(reader, 'groups');
        const items = found.slice(0, limit).map((attendee) => publishAttendee(attendee, groups));
        return { items, next: found.length > limit ? String(items.at(-1)?.number) : null };
      },
    }),
    route('POST', '/attendees', {
      summary: 'Registers an attendee.',
      roles: deskRoles,
      body: postedAttendeeSchema,
      status: 201,
      response: publishedAttendeeSchema,
      handlesIdempotency: true,
      handle(request) {
        const { id: subjectId = idFrom(request.operationId), ...payload } = request.body;
        return perform({ type: 'attendee.create', subjectId, payload }, request, mustBeNew);
      },
    }),
    route('GET', '/attendees/:id', {
      summary: 'One attendee.',
      roles: deskRoles,
      params: idParams,
      response: publishedAttendeeSchema,
      async handle({ params: { id } }) {
        const attendee = await readRecord(reader, 'attendee', id);
        mustBeListed(attendee);
        return publishAttendee(attendee, await readSection(reader, 'groups'));
      },
    }),
    route('PATCH', '/attendees/:id', {
      summary:
        'Changes the given fields and no others. `columns` changes single imported columns, and `extras` replaces them all.',
      roles: deskRoles,
      params: idParams,
      body: attendeeEditSchema,
      response: publishedAttendeeSchema,
      handlesIdempotency: true,
      handle(request) {
        const change = { subjectId: request.params.id, payload: request.body };
        return perform({ type: 'attendee.update', ...change }, request, mustBeListed);
      },
    }),
    route('DELETE', '/attendees/:id', {
      summary: 'Takes an attendee off the list.',
      roles: deskRoles,
      params: idParams,
      status: 204,
      handlesIdempotency: true,
      async handle(request) {
        const subjectId = request.params.id;
        await perform(
          { type: 'attendee.delete', subjectId, payload: { reviewed: [] } },
          request,
          // The id of a merged duplicate must not take the entry that was kept off the list.
          (survivor) => mustBeListed(survivor?.id === subjectId ? survivor : undefined),
        );
      },
    }),
    route('POST', '/attendees/:id/erase', {
      summary:
        "Erases an attendee's details for good, on the list or deleted, at the hub and every station.",
      roles: organiserOnly,
      params: idParams,
      status: 204,
      handlesIdempotency: true,
      async handle(request) {
        const subjectId = request.params.id;
        await perform({ type: 'attendee.erase', subjectId, payload: {} }, request, (survivor) => {
          if (!survivor) throw noSuchAttendee();
        });
      },
    }),
  ];
}
