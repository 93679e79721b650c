import type { HubRequest } from '#shared/protocol/hubHttp';
import type { HubAddress } from '#shared/protocol/joining';
import { hasCode } from '#shared/protocol/problem';
import type { Standby } from '#shared/protocol/roster';
import { hostingStatusSchema, type HostingStatus } from '#shared/protocol/takeover';
import { second } from '#shared/time/clock';
import type { Announced } from './announcement';
import { createSender, readAnswer, type Send } from './hubClient';
import { shareHost } from './networkAddresses';

/** How stations, standbys and hubs find and reach each other, and how long they wait. */
export interface Peers {
  send: Send;
  /** Searches the network by mDNS. The results are not authenticated. */
  browse(): Promise<Announced[]>;
  timings: Timings;
}

export interface Timings {
  /** The interval between status requests to a hub that is otherwise silent. */
  heartbeatMs: number;
  /** How long a status request may take. */
  timeoutMs: number;
  /** A hub counts as lost after this long without an answer. */
  lostMs: number;
  /** A lost hub counts as back after answering every request for this long. */
  steadyMs: number;
}

export const defaultTimings: Timings = {
  heartbeatMs: 1.5 * second,
  timeoutMs: 3 * second,
  lostMs: 15 * second,
  steadyMs: 10 * second,
};

export function openPeers(): Peers & { close(): void } {
  const browseNetwork = async (): Promise<Announced[]> =>
    (await import('./discovery')).browse(shareHost());
  return { ...createSender(), browse: browseNetwork, timings: defaultTimings };
}

/** The status assumed for a format-1 hub, which has no `/hosting` route. */
const format1Status: HostingStatus = {
  state: 'hosting',
  epoch: 0,
  dismissed: [],
  takeover: null,
  appointment: null,
};

/** Fetches the status of a hub or standby, without a token. Undefined if there is no answer. */
export async function statusAt(
  { send, timings: { timeoutMs } }: Pick<Peers, 'send' | 'timings'>,
  { url, pin }: HubAddress,
  { signal, query }: Pick<HubRequest, 'signal' | 'query'> = {},
): Promise<HostingStatus | undefined> {
  // A deadline for the whole request. The client's own timeout restarts with each chunk received.
  const deadline = new AbortController();
  const abort = (): void => deadline.abort();
  const timer = setTimeout(abort, timeoutMs);
  signal?.addEventListener('abort', abort);
  try {
    const request = { method: 'GET', path: '/hosting', query, maxBytes: 65_536 } as const;
    const answer = await send({ url, pin, token: null }, { ...request, signal: deadline.signal });
    return readAnswer(hostingStatusSchema, answer);
  } catch (error) {
    return hasCode(error, 'not-found') ? format1Status : undefined;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}

export interface PeerAnswer extends HubAddress {
  status: HostingStatus;
}

/** Asks at all of these addresses at once, and returns the answers in their order. */
export async function statusesAt(
  peers: Pick<Peers, 'send' | 'timings'>,
  addresses: HubAddress[],
  options?: Pick<HubRequest, 'signal' | 'query'>,
): Promise<PeerAnswer[]> {
  const distinct = new Map(addresses.map(({ url, pin }) => [`${url} ${pin}`, { url, pin }]));
  const answers = await Promise.all(
    [...distinct.values()].map(async (address) => {
      const status = await statusAt(peers, address, options);
      return status ? [{ ...address, status }] : [];
    }),
  );
  return answers.flat();
}

export function addressesOf(members: Pick<Standby, 'pin' | 'urls'>[]): HubAddress[] {
  return members.flatMap(({ pin, urls }) => (pin ? urls.map((url) => ({ url, pin })) : []));
}
