import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Peers } from '#electron/network/peers';
import { joinHub } from '#electron/station/http/joinHub';
import type { StationStore } from '#electron/station/storage/stationStore';
import type { DeskRole } from './deskRole';

/** Joins again with a new code, and keeps the replica and the outbox. */
export async function rejoin(
  code: string,
  {
    store,
    deskRole,
    peers,
  }: {
    store: StationStore;
    deskRole: Pick<DeskRole, 'ownHub' | 'rejoin'>;
    peers: Peers;
  },
): Promise<void> {
  const { id, name, role } = store.identity();
  const { access, station, eventId } = await joinHub(code, name, {
    previousId: id,
    browse: peers.browse,
  });
  // The replica holds what the old role could see, and the outbox what it could do.
  if (eventId !== (store.state.get('position')?.eventId ?? eventId) || station.role !== role)
    throw new FoyerError(
      'conflict',
      message('problem.join.otherEvent', { role: message(`role.${role}`) }),
    );

  // A hub that was restored elsewhere has this one's pin, so only the new token tells them apart.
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
