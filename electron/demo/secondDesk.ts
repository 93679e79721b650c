import { randomUUID } from 'node:crypto';
import { mainEntrance } from '#shared/checkIn/checkInList';
import type { StandbyStart } from '#shared/protocol/hostedHub';
import type { Invitation, JoinResult } from '#shared/protocol/joining';
import type { Log } from '#shared/protocol/log';
import type { StationEntry } from '#shared/protocol/roles';
import { pick, shuffled } from '#shared/random/seededRandom';
import { instantOf, second } from '#shared/time/clock';
import { ask, type Connect, type HubClient } from './demoHub';
import { startNetworkSwitch } from './demoNetwork';
import { madeUpPerson } from './madeUpPeople';

const name = 'Desk 2 (simulated)';
const interval = 6 * second;

export type StartStandby = (
  start: StandbyStart,
) => Promise<{ port: number; pin: string; stop(): Promise<void> }>;

/** Joins the event as a standby, after revoking the simulated desk of any earlier run. */
async function join(organiser: HubClient): Promise<JoinResult> {
  const { items } = await ask<{ items: StationEntry[] }>(organiser, {
    method: 'GET',
    path: '/stations',
  });
  for (const { id } of items.filter((station) => station.name === name && !station.revoked)) {
    await organiser.http({ method: 'DELETE', path: `/stations/${id}` });
  }
  const { secret } = await ask<Invitation>(organiser, {
    method: 'POST',
    path: '/invitations',
    body: { role: 'registrar', standby: true },
  });
  return ask<JoinResult>(organiser, { method: 'POST', path: '/join', body: { secret, name } });
}

async function stillExpected({ attendees }: HubClient): Promise<string[]> {
  const everyone = { query: '', listId: mainEntrance.id, offset: 0, limit: Infinity };
  const { rows } = await attendees.getAll({ ...everyone, filter: 'not-arrived' });
  return rows.flatMap(({ attendee }) => (attendee.status === 'valid' ? attendee.id : []));
}

const madeUpCode = (prefix: string): string => prefix + randomUUID().slice(0, 8).toUpperCase();

/** Takes the walk-in's money, prints their badge and gives them a wristband. */
async function serveWalkIn(
  { http }: HubClient,
  { id, ticketCode }: { id: string; ticketCode: string },
  losesBadge: boolean,
): Promise<void> {
  const print = { type: 'attendee.print', payload: {} };
  const replacement = {
    type: 'attendee.replaceBadge',
    payload: { code: madeUpCode('DEMO'), withdraws: [ticketCode] },
  };
  const operations = [
    {
      type: 'attendee.pay',
      payload: { amount: 120, currency: 'EUR', means: pick(['cash', 'card'], Math.random) },
    },
    print,
    { type: 'attendee.giveWristband', payload: { code: madeUpCode('WB-'), withdraws: [] } },
    ...(losesBadge ? [replacement, print] : []),
  ].map((draft) => ({ ...draft, id: randomUUID(), subjectId: id, at: instantOf(Date.now()) }));
  await http({ method: 'POST', path: '/operations', body: { operations } });
}

/**
 * A desk that by turns registers a walk-in and admits a ticket holder. It is a real standby, so it
 * stands in when the hub is cut off from both desks.
 */
export async function startSecondDesk(parts: {
  hubUrl: string;
  hub: HubClient;
  connect: Connect;
  startStandby: StartStandby;
  log: Log;
}): Promise<{ setHostFailed(hasFailed: boolean): void; stop(): Promise<unknown> }> {
  const { token, station } = await join(parts.hub);
  const network = await startNetworkSwitch(parts.hubUrl, () => undefined);
  const home = { url: network.url, pin: null, token };
  const standby = await parts.startStandby({
    id: station.id,
    home,
    endpoint: { host: '127.0.0.1', port: 0 },
  });
  const standIn = { url: `https://127.0.0.1:${standby.port}`, pin: standby.pin, token };
  let hasHostFailed = false;
  const desk = parts.connect(() => (hasHostFailed ? standIn : home));
  let expected: string[] | undefined;
  let turn = 0;

  async function nextVisitor(): Promise<string> {
    if (turn++ % 2 === 1) {
      expected ??= shuffled(await stillExpected(desk), Math.random);
      // Leaves 500 ticket holders for the demo's user to check in.
      const id = expected.length > 500 ? expected.pop() : undefined;
      if (id) return id;
    }
    const walkIn = { ...madeUpPerson(Math.random), ticketType: 'General', someoneElse: true };
    const ticketCode = madeUpCode('DEMO');
    const { id } = await desk.attendees.post({ ...walkIn, ticketCode });
    await serveWalkIn(desk, { id, ticketCode }, turn % 8 === 1);
    return id;
  }

  const timer = setInterval(() => {
    nextVisitor()
      .then((attendeeId) => desk.http({ method: 'POST', path: '/check-ins', body: { attendeeId } }))
      .catch((error: unknown) => hasHostFailed || parts.log('the simulated desk failed', error));
  }, interval);

  return {
    setHostFailed(hasFailed) {
      hasHostFailed = hasFailed;
      network.set(hasFailed ? 'host-fails' : 'good');
    },
    stop() {
      clearInterval(timer);
      return standby.stop().then(network.close);
    },
  };
}
