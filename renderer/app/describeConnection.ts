import type { SessionState } from '#shared/screens/appState';
import type { ConnectionStatus } from '#shared/screens/stationLiveState';
import { t } from '../ui/messages';
import { shownName } from '../ui/shownName';

export function describeWaiting({ waiting: count, state, standIn }: ConnectionStatus): string {
  if (count === 0) return t('app.waiting.none');
  if (state === 'rejected') return t('app.waiting.kept', { count });
  if (state !== 'online') return t('app.waiting.queued', { count });
  // A stand-in takes no rides or settings, so those stay in the outbox until the host is back.
  return t(standIn ? 'app.waiting.kept' : 'app.waiting.sending', { count });
}

/** Whether the hub answers this desk, but no other door is in touch with it. */
export function isCutOff({ state, health }: ConnectionStatus, session: SessionState): boolean {
  return state === 'online' && session.hosting && health.silent?.areAll === true;
}

/** Which doors do not see what this station does. Null if all do. */
export function describeReach(
  { state, health: { silent } }: ConnectionStatus,
  when: (instant: string) => string,
): string | null {
  if (state === 'offline' || state === 'rejected') return t('app.reach.none');
  if (!silent) return null;
  const names = silent.names.slice(0, 3).map((name) => shownName(name));
  const [time, others] = [when(silent.since), silent.names.length - names.length];
  return t('app.reach.silent', { names, others, time });
}

/** The status bar's text about who hosts the event. Null if that is unknown. */
export function describeHost(
  { state, host, standIn }: ConnectionStatus,
  { hosting, superseded, standby }: SessionState,
  ownName: string | undefined,
): string | null {
  if (state === 'online' && standIn) {
    const isThisDesk = standby && standIn === ownName;
    return isThisDesk ? t('app.host.standingInHere') : t('app.host.standingIn', { name: standIn });
  }
  if (hosting) return superseded ? null : t('app.host.here');
  if (!host) return null;
  return host.name ? t('app.host.desk', { name: shownName(host.name) }) : t('app.host.server');
}
