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
  /** Asks the network who is there. Whatever comes back is only a suggestion. */
  browse(): Promise<Announced[]>;
  timings: Timings;
}

export interface Timings {
  /** Between two questions to a hub that has said nothing else. */
  heartbeatMs: number;
  /** For the answer. */
  timeoutMs: number;
  /** A hub is lost when it has given none for this long. */
  lostMs: number;
  /** It is back when it has given every one for this long. */
  steadyMs: number;
}

export const defaultTimings: Timings = {
  heartbeatMs: 1.5 * second,
  timeoutMs: 3 * second,
  lostMs: 15 * second,
  steadyMs: 10 * second,
};

/** Over the real network. */
export function openPeers(): Peers & { close(): void } {
  const browseNetwork = async (): Promise<Announced[]> =>
    (await import('./discovery')).browse(shareHost());
  return { ...createSender(), browse: browseNetwork, timings: defaultTimings };
}

/** What a hub of format 1 would say, if it had the route. */
const olderHub: HostingStatus = {
  state: 'hosting',
  epoch: 0,
  dismissed: [],
  takeover: null,
  appointment: null,
};

/** Asks a hub or a standby how it is, without a token. Undefined if it does not answer. */
export async function statusAt(
  { send, timings: { timeoutMs } }: Pick<Peers, 'send' | 'timings'>,
  { url, pin }: HubAddress,
  { signal, query }: Pick<HubRequest, 'signal' | 'query'> = {},
): Promise<HostingStatus | undefined> {
  // Unlike the request's own limit, this one also ends an answer that trickles.
  const deadline = new AbortController();
  const giveUp = (): void => deadline.abort();
  const timer = setTimeout(giveUp, timeoutMs);
  signal?.addEventListener('abort', giveUp);
  try {
    const request = { method: 'GET', path: '/hosting', query, maxBytes: 65_536 } as const;
    const answer = await send({ url, pin, token: null }, { ...request, signal: deadline.signal });
    return readAnswer(hostingStatusSchema, answer);
  } catch (error) {
    return hasCode(error, 'not-found') ? olderHub : undefined;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', giveUp);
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
