import { mainEntrance } from '#shared/checkIn/checkInList';
import type { Breakdown } from '#shared/counts/attendance';
import { summarySchema } from '#shared/counts/summary';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { readAnswer } from '#electron/network/hubClient';
import type { StationStore } from '../storage/stationStore';

/** A desk reads its own counts. A dashboard is sent the main entrance's, and asks the hub for other lists. */
export async function listBreakdown(
  { store, http }: { store: StationStore; http: HubHttp },
  listId: string,
): Promise<Breakdown> {
  if (store.identity().role !== 'dashboard') return store.replica.breakdown(listId);
  if (listId === mainEntrance.id) return store.state.get('summary')?.breakdown ?? {};
  const answer = await http({ method: 'GET', path: '/summary', query: { listId } });
  return readAnswer(summarySchema, answer).breakdown ?? {};
}
