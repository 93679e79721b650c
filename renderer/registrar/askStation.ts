import type { FactOfAttendee } from '#shared/screens/checkInResult';
import { call } from '../ui/bridge';
import type { Passed } from '../verdict/outcome';
import type { Waiting } from './desk/desk';
import type { Answer } from './desk/events';

const factsOf = (passed: Passed[]): FactOfAttendee[] =>
  passed.map(({ attendee, factId }) => ({ attendeeId: attendee.id, factId }));

/** Makes the call for one of the desk's requests. */
export async function askStation(request: Waiting): Promise<Answer> {
  const { isLookUp } = request;
  switch (request.kind) {
    case 'scan':
      return { ...(await call('desk.scan', { readings: request.readings, isLookUp })), isLookUp };
    case 'typed': {
      const { query, shownId, readings } = request;
      const answer = await call('desk.checkInTyped', { query, shownId, readings, isLookUp });
      return answer && { ...answer, isLookUp };
    }
    case 'people': {
      const { ids, overrule } = request;
      const results = await call('desk.checkIn', { ids, overrule, isLookUp });
      return { results, companions: [], isLookUp };
    }
    case 'book':
      return { results: await call('desk.book', { id: request.id }), companions: [] };
    case 'hand-out': {
      const { result, door } = await call('desk.handOut', {
        id: request.id,
        listId: request.listId,
      });
      const { attendee, factId } = result;
      return attendee && factId
        ? { handedOut: { attendee, factId } }
        : { results: [result], companions: [], door };
    }
    case 'undo': {
      const { passed = [] } = request;
      await call('desk.undo', factsOf(passed));
      return { undone: passed };
    }
    case 'redo':
      return { ...(await call('desk.redo', factsOf(request.passed))), companions: [] };
  }
}
