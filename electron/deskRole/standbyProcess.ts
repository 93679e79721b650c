import { defaultHubPort, type HubAccess } from '#shared/protocol/joining';
import { shareHost } from '#electron/network/networkAddresses';
import type { StationState } from '#electron/station/storage/stationState';
import type { Ask } from './hubProcess';
import type { ProcessOptions } from './ownHub';
import { superviseHub } from './hubSupervisor';

/** The standby that a trusted desk runs beside its station. */
export interface StandbyProcess {
  /** Resolves when the standby's copy has first caught up. */
  current: Promise<void>;
  /** Tells the standby that the hub has moved. */
  follow(): void;
  takeOver(epoch: number): Promise<void>;
  stop(): Promise<void>;
}

/** Each standby starts at its own port, so that two on one computer do not clash, and then keeps it. */
export async function askToStandBy(
  ask: Ask,
  state: StationState,
  id: string,
  home: HubAccess,
): Promise<void> {
  const place = state.get('roster')?.standbys.findIndex((standby) => standby.id === id) ?? 0;
  const wanted = state.get('sharing')?.port ?? defaultHubPort + 1 + place;
  const port = await ask('startStandby', {
    id,
    home,
    endpoint: { host: shareHost(), port: wanted },
  });
  state.set('sharing', { on: false, port });
}

export function startStandbyProcess(
  options: ProcessOptions & { id: string; home(): HubAccess; onDismissed(): void },
): StandbyProcess {
  const { id, state, home, log } = options;
  let onCurrent: () => void;
  const current = new Promise<void>((resolve) => (onCurrent = resolve));

  const standby = superviseHub({
    ...options,
    spawn: () =>
      options.spawn((notice) => {
        if ('isCurrent' in notice) onCurrent();
        if ('isDismissed' in notice) options.onDismissed();
      }),
    start: (ask) => askToStandBy(ask, state, id, home()),
    onStarted: () => undefined,
  });

  return {
    current,
    follow: () =>
      void standby
        .ask('follow', home())
        .catch((error: unknown) => log('the standby is down', error)),
    takeOver: (epoch) => standby.ask('takeOver', { home: home(), epoch }),
    stop: standby.stop,
  };
}
