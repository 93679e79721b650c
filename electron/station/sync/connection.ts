import { message } from '#shared/messages/message';
import type { Log } from '#shared/protocol/log';
import type { HubHealth } from '#shared/protocol/hubHealth';
import { FoyerError, hasCode } from '#shared/protocol/problem';
import type { ConnectionStatus } from '#shared/screens/stationLiveState';

type Channel = 'receiving' | 'sending';

/** The state of the connection to the hub. The station is online only while both receiving and sending work. */
export interface Connection {
  status(): ConnectionStatus;
  /** Whether the last poll succeeded, so that the station knows the hub's log and its clock. */
  isConnected(): boolean;
  succeeded(channel: Channel): void;
  failed(channel: Channel, error: unknown): void;
  /** Clears the failure of a channel that has nothing left to try. */
  forgetFailure(channel: Channel): void;
  setCatchingUp(share: number | null): void;
  setHealth(health: HubHealth): void;
  /** Publishes the status again, such as after the outbox has changed. */
  announce(): void;
}

export function createConnection(parts: {
  lastContactAt: string | null;
  now(): string;
  clockOffset(): number;
  waitingCount(): number;
  servedBy(): Pick<ConnectionStatus, 'host' | 'standIn' | 'hubFormat'>;
  publish(status: ConnectionStatus): void;
  log: Log;
}): Connection {
  const errors: Record<Channel, FoyerError | null> = { receiving: null, sending: null };
  let { lastContactAt } = parts;
  let hasPolled = false;
  let health: HubHealth = {};
  let catchingUp: number | null = null;

  function state(): ConnectionStatus['state'] {
    const error = errors.receiving ?? errors.sending;
    if (!error) return hasPolled ? 'online' : 'connecting';
    return hasCode(error, 'revoked', 'unauthorised') ? 'rejected' : 'offline';
  }

  const connection: Connection = {
    status: () => ({
      state: state(),
      reason: (errors.receiving ?? errors.sending)?.message ?? null,
      reasonMessage: (errors.receiving ?? errors.sending)?.userMessage ?? null,
      lastContactAt,
      waiting: parts.waitingCount(),
      catchingUp,
      health: errors.receiving ? {} : health,
      clockOffset: parts.clockOffset(),
      ...parts.servedBy(),
    }),

    isConnected: () => hasPolled && !errors.receiving,

    succeeded(channel) {
      if (errors[channel]) parts.log(`${channel} works again`);
      errors[channel] = null;
      hasPolled ||= channel === 'receiving';
      lastContactAt = parts.now();
      connection.announce();
    },

    failed(channel, cause) {
      if (!errors[channel]) parts.log(`${channel} failed`, cause);
      errors[channel] =
        cause instanceof FoyerError
          ? cause
          : new FoyerError('internal', message('problem.connection.internal'), {
              cause,
            });
      connection.announce();
    },

    forgetFailure(channel) {
      if (!errors[channel]) return;
      errors[channel] = null;
      connection.announce();
    },

    setCatchingUp(share) {
      catchingUp = share;
    },

    setHealth(latest) {
      health = latest;
    },

    announce() {
      try {
        parts.publish(connection.status());
      } catch (error) {
        // A damaged outbox must not stop the loops that report their failures through here.
        parts.log('status unavailable', error);
      }
    },
  };
  return connection;
}
