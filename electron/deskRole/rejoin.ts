import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Peers } from '#electron/network/peers';
import { joinHub } from '#electron/station/http/joinHub';
import type { StationStore } from '#electron/station/storage/stationStore';
import type { DeskRole } from './deskRole';

interface RejoinParts {
  store: StationStore;
  deskRole: Pick<DeskRole, 'ownHub' | 'rejoin'>;
  peers: Peers;
}

/** Joins again with a new code, and keeps the replica and the outbox. */
export async function rejoin(code: string, { store, deskRole, peers }: RejoinParts): Promise<void> {
  const { id, name, role } = store.identity();
  const { access, station, eventId } = await joinHub(code, name, {
    previousId: id,
    browse: peers.browse,
  });
  // The role must stay the same: the replica holds what it may see, and the outbox what it may do.
  if (eventId !== (store.state.get('position')?.eventId ?? eventId) || station.role !== role)
    throw new FoyerError(
      'conflict',
      message('problem.join.otherEvent', { role: message(`role.${role}`) }),
    );

  // Refuses a code for this desk's own hub. A copy of that hub elsewhere has the same pin, so the test is
  // whether the new token works here.
  const own = await deskRole
    .ownHub()
    ?.access()
    .catch(() => undefined);
  const request =
    own && peers.send({ ...own, token: access.token }, { method: 'GET', path: '/summary' });
  if (await request?.catch(() => undefined))
    throw new FoyerError('conflict', message('problem.join.ownCode'));
  await deskRole.rejoin(access, station);
}
