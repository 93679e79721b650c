import type { Log } from '#shared/protocol/log';
import type { Clock } from '#shared/time/clock';
import { eventFolder } from '#electron/database/eventFolder';
import { startDeskRole } from '#electron/deskRole/deskRole';
import { inThisProcess } from '#electron/hubProcess/hubCommands';
import type { Peers } from '#electron/network/peers';
import type { joinHub } from '#electron/station/http/joinHub';
import { openStationFolder } from '#electron/station/library/stationFolder';
import type { StationOptions } from '#electron/station/station';
import { runStation } from './stations';

/** A station with whatever runs beside it, as the app wires them, but all in this process. */
export function openComputer(
  folderPath: string,
  parts: { peers: Peers; clock?: Clock; joined?: Awaited<ReturnType<typeof joinHub>> },
  options: Partial<StationOptions> = {},
) {
  const { peers, clock = Date.now, joined } = parts;
  const folder = openStationFolder(folderPath);
  const { state } = folder.store;
  if (joined) {
    state.set('access', joined.access);
    state.set('identity', joined.station);
  }
  // Tests run side by side, so none may count on the usual ports.
  if (!state.get('sharing')) state.set('sharing', { on: !joined, port: 0 });
  const events: string[] = [];
  const log: Log = (event, error) => void events.push(`${event} ${error ?? ''}`.trim());
  const deskRole = startDeskRole({
    ...{ folder, peers, log, demo: false },
    spawn: inThisProcess(eventFolder(folderPath), { peers, clock, log }),
    windowLoaded: Promise.resolve(),
    onSwitch: () => station.reconnect(),
    onChange: () => undefined,
  });
  const station = runStation(folder, deskRole, options);
  return { ...station, deskRole, events, id: folder.store.identity().id };
}
