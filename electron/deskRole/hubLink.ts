import { isDeepStrictEqual } from 'node:util';
import type { HubHttp, HubRequest } from '#shared/protocol/hubHttp';
import type { HubAccess, HubAddress } from '#shared/protocol/joining';
import type { Log } from '#shared/protocol/log';
import { hasCode } from '#shared/protocol/problem';
import { afterTakeover, firstRoster, maxUrls, type Roster } from '#shared/protocol/roster';
import type { HostingStatus, Takeover } from '#shared/protocol/takeover';
import { addressesOf, statusesAt, type PeerAnswer, type Peers } from '#electron/network/peers';
import { createReachability } from '#electron/network/reachability';
import { startJob } from '#electron/network/repeatingJob';
import { laterTakeover } from '#electron/network/signatures';
import { createSuggestions } from '#electron/network/suggestions';
import type { StationState } from '#electron/station/storage/stationState';
import { withoutDismissed, createStandInChoice } from './standInChoice';

/** Routes a station's requests to whoever serves it now: its hub, a standby that stands in, or a new host. */
export interface HubLink {
  http: HubHttp;
  /** Forgets what it knew of the last hub, after the station has been given another. */
  reset(): void;
  stop(): Promise<void>;
}

interface LinkParts {
  state: StationState;
  peers: Peers;
  /** How to reach the station's hub. Rejects while a desk's own hub is down. */
  home(): Promise<HubAccess>;
  /** The hub that this station has joined was found at another address. */
  onMoved(address: HubAddress): void;
  /** Requests now go somewhere else. */
  onSwitch(): void;
  log: Log;
}

const isHost = ({ state, epoch }: HostingStatus, roster: Roster): boolean =>
  state === 'hosting' && epoch >= roster.epoch;

export function startHubLink(parts: LinkParts): HubLink {
  const { state, peers, log } = parts;
  const { heartbeatMs } = peers.timings;
  const suggestions = createSuggestions(peers);
  let hub = createReachability();
  let token = state.get('access')?.token ?? null;
  let answeredAt = -Infinity;

  const standIn = createStandInChoice(peers.timings, ({ url, pin }) =>
    peers.send({ url, pin, token }, { method: 'POST', path: '/stand-in' }),
  );

  async function home(): Promise<HubAccess> {
    const access = await parts.home();
    token = access.token;
    return access;
  }

  function follow(
    takeover: Takeover,
    roster: Roster,
    answers: PeerAnswer[],
    former: HubAddress,
  ): void {
    const { epoch, hostId: id, pin } = takeover;
    const known = roster.standbys.find((standby) => standby.pin === pin);
    const urls = [...new Set([...takeover.urls, ...(known?.urls ?? [])])].slice(0, maxUrls);
    const url = answers.find((answer) => answer.pin === pin)?.url ?? urls[0];
    const address = known?.formerHost ?? (url && { url, pin });
    if (!address) return;
    const host = { id, name: known?.name ?? null, pin, urls };
    log('following a new host');
    const formerHost = { url: former.url, pin: former.pin };
    state.set('roster', afterTakeover(roster, { epoch, host }, formerHost));
    parts.onMoved(address);
  }

  /** Follows a takeover or a change of address, if the answers show one. Returns whether they did. */
  function hasMoved(
    access: HubAccess,
    answers: PeerAnswer[],
    roster: Roster,
    eventId: string,
  ): boolean {
    const takeovers = answers.map(({ status }) => status.takeover);
    const takeover = laterTakeover(takeovers, eventId, withoutDismissed(roster, answers));
    if (takeover) follow(takeover, roster, answers, access);
    if (takeover || hub.upMs() >= 0) return takeover !== undefined;
    const found = answers.find(
      ({ pin, status }) =>
        pin && [access.pin, roster.host.pin].includes(pin) && isHost(status, roster),
    );
    if (found) parts.onMoved({ url: found.url, pin: found.pin });
    return found !== undefined;
  }

  async function lookForHub(signal: AbortSignal): Promise<void> {
    const joined = state.get('access');
    const told = state.get('roster') ?? firstRoster;
    // A hub tells its pin only once it has a standby.
    const roster = { ...told, host: { ...told.host, pin: told.host.pin ?? joined?.pin ?? null } };
    const eventId = state.get('position')?.eventId;
    const isMissing = standIn.current() !== undefined || hub.downMs() >= 0;
    // Without a standby there is no need to probe the hub until a request has failed.
    const isWatched = roster.standbys.length > 0 && performance.now() - answeredAt >= heartbeatMs;
    if (!eventId || !(isWatched || (isMissing && (joined || roster.standbys.length > 0)))) return;

    const askedAt = performance.now();
    const access = await home().catch(() => undefined);
    const others = isMissing
      ? [...addressesOf([roster.host, ...roster.standbys]), ...suggestions.current(eventId)]
      : [];
    const answers = await statusesAt(peers, access ? [access, ...others] : others, { signal });
    signal.throwIfAborted();
    const own = answers.find(({ url, pin }) => url === access?.url && pin === access.pin);
    hub.note(own !== undefined && isHost(own.status, roster), askedAt);
    if (joined && hasMoved(joined, answers, roster, eventId)) return;

    const before = standIn.current();
    await standIn.review(answers, withoutDismissed(roster, answers), hub);
    if (isDeepStrictEqual(before, standIn.current())) return;
    log(standIn.current() ? 'using a standby' : 'going back to the hub');
    parts.onSwitch();
  }

  const search = startJob(
    { name: 'looking for the hub', intervalMs: heartbeatMs, log },
    lookForHub,
  );

  async function askHub(request: HubRequest): Promise<Uint8Array> {
    try {
      const answer = await peers.send(await home(), request);
      answeredAt = performance.now();
      hub.note(true);
      return answer;
    } catch (error) {
      if (hasCode(error, 'unreachable') && !request.signal?.aborted && hub.downMs() < 0) {
        hub.note(false);
        search.runNow();
      }
      throw error;
    }
  }

  return {
    http(request) {
      const address = standIn.current();
      return address ? peers.send({ ...address, token }, request) : askHub(request);
    },
    reset() {
      hub = createReachability();
      standIn.clear();
      search.runNow();
      parts.onSwitch();
    },
    stop: search.stop,
  };
}
