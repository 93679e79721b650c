import type { Roster } from '#shared/protocol/roster';
import { startJob, type Job } from '#electron/network/repeatingJob';
import { addressesOf, statusesAt, type PeerAnswer, type Peers } from '#electron/network/peers';
import { isTrusted, laterTakeover } from '#electron/network/signatures';
import type { Suggestions } from '#electron/network/suggestions';
import type { HubParts } from '../../storage/hubParts';
import { readLog, type LogRow } from '../../storage/recordReads';
import { collectFrom, markHandedOver } from './collect';
import { rosterOf } from '../roster/rosterStore';
import { readTakeover, yieldTo } from '../roster/takeoverStore';

interface WatchParts extends HubParts {
  peers: Peers;
  suggestions: Suggestions;
  /** Where this hub listens with its own certificate, if it does. */
  port(): number | undefined;
  /** Called after each round, since another process of this hub may have yielded to a takeover. */
  onRound(): Promise<void>;
}

/**
 * Sees to it that the event has one hub. It asks the standbys and former hosts for their status, yields to
 * a later takeover, and collects from any hub that this one outranks.
 */
export function startTakeoverWatch(parts: WatchParts): Job {
  const { database, peers, suggestions, log } = parts;

  async function ask(
    { event_id, state }: LogRow,
    roster: Roster,
    signal: AbortSignal,
  ): Promise<PeerAnswer[]> {
    const successor = state === 'superseded' ? await readTakeover(database.reader) : null;
    const addresses = [
      ...roster.standbys.flatMap(({ formerHost }) => formerHost ?? []),
      ...addressesOf([...roster.standbys, ...(successor ? [successor] : [])]),
      ...(roster.epoch > 0 ? suggestions.current(event_id) : []),
    ];
    const others = addresses.filter(({ pin }) => pin === null || pin !== roster.host.pin);
    return statusesAt(peers, others, {
      signal,
      query: { pin: roster.host.pin ?? undefined, port: parts.port() },
    });
  }

  /**
   * The pin of a peer's signing key, if the roster trusts it. For a hub behind a proxy, that is not the
   * pin of its TLS certificate.
   */
  function trustedPinOf(
    { url, pin, status }: PeerAnswer,
    eventId: string,
    roster: Roster,
  ): string | undefined {
    const former = roster.standbys.find(
      ({ formerHost }) => formerHost?.url === url && formerHost.pin === pin,
    );
    if (former?.pin) return former.pin;
    return pin && isTrusted({ pin, appointment: status.appointment }, eventId, roster)
      ? pin
      : undefined;
  }

  async function round(signal: AbortSignal): Promise<void> {
    const own = await readLog(database.reader);
    const roster = rosterOf(own);
    if (own.state === 'handed-over' || (roster.standbys.length === 0 && roster.epoch === 0)) return;
    const answers = await ask(own, roster, signal);
    const takeovers = answers.map(({ status }) => status.takeover);
    const later = laterTakeover(takeovers, own.event_id, roster);
    if (later) return database.write((db) => yieldTo(db, later));
    if (own.state !== 'hosting' || roster.epoch === 0) return;

    const hubs = new Map(
      answers.map((answer) => [trustedPinOf(answer, own.event_id, roster), answer]),
    );
    const outcomes = await Promise.allSettled(
      [...hubs].map(async ([pin, { status, ...address }]) => {
        if (!pin) return;
        if (status.state === 'hosting' || status.state === 'superseded')
          await collectFrom({ address, pin }, { ...parts, send: peers.send }, signal);
        else if (roster.standbys.some((each) => each.pin === pin && each.formerHost))
          await database.write((db) => markHandedOver(db, pin));
      }),
    );
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  return startJob(
    { name: 'settling who hosts', intervalMs: peers.timings.heartbeatMs, log },
    (signal) => round(signal).finally(parts.onRound),
  );
}
