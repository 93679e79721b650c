import type { JoinResult, Invitation } from '#shared/protocol/joining';
import type { Log } from '#shared/protocol/log';
import type { StationEntry } from '#shared/protocol/roles';
import { shuffled } from '#shared/random/seededRandom';
import { second } from '#shared/time/clock';
import { ask, type HubClient } from './demoHub';
import { madeUpPerson } from './madeUpPeople';

const name = 'Desk 2 (simulated)';
const interval = 6 * second;

/** Joins as any desk would, and returns its token. The desk of an earlier start is revoked. */
async function join(organiser: HubClient): Promise<string> {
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
    body: { role: 'registrar' },
  });
  return (
    await ask<JoinResult>(organiser, { method: 'POST', path: '/join', body: { secret, name } })
  ).token;
}

/** A desk that by turns registers a walk-in and admits a ticket holder. Returns how to stop it. */
export async function startSecondDesk(
  connect: (token?: string) => HubClient,
  log: Log,
): Promise<() => void> {
  const desk = connect(await join(connect()));
  let expected: string[] | undefined;
  let turn = 0;

  async function nextVisitor(): Promise<string> {
    if (turn++ % 2 === 1) {
      expected ??= shuffled(await desk.attendees.getAll(), Math.random)
        .filter(({ status, checkedIn }) => status === 'valid' && !checkedIn)
        .map(({ id }) => id);
      // It leaves most of them for whoever is trying the demo.
      const id = expected.length > 500 ? expected.pop() : undefined;
      if (id) return id;
    }
    return (
      await desk.attendees.post({
        ...madeUpPerson(Math.random),
        ticketType: 'General',
        someoneElse: true,
      })
    ).id;
  }

  const timer = setInterval(() => {
    nextVisitor()
      .then((attendeeId) => desk.http({ method: 'POST', path: '/check-ins', body: { attendeeId } }))
      .catch((error: unknown) => log('the simulated desk failed', error));
  }, interval);
  return () => clearInterval(timer);
}
