import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished } from 'vitest';
import { untitledEvent } from '#shared/settings/eventDetails';
import { hour } from '#shared/time/clock';
import { serveOnLoopback } from '#electron/demo/loopbackServer';
import { startTestHub } from './testHub';

export const morning = Date.parse('2026-05-04T07:00:00Z');

/** `answer` gives the status and the body, or nothing to stay silent. */
export async function company(
  answer: () => [number, unknown] | undefined = () => [
    200,
    { confirmationCode: 'RC-1', anticipatedCharge: 34.5 },
  ],
) {
  const requests: { url; headers; body: string }[] = [];
  const server = await serveOnLoopback(({ url, headers }, body, response) => {
    requests.push({ url, headers, body: body.toString() });
    const [status, reply] = answer() ?? [];
    if (status)
      response
        .writeHead(status, { location: '/elsewhere' })
        .end(typeof reply === 'string' ? reply : JSON.stringify(reply));
  });
  onTestFinished(server.close);
  return { ...server, requests };
}

export async function eventWith(database, kind: string, config, companyTimeoutMs?: number) {
  const time = { now: morning };
  const hub = await startTestHub(database, { clock: () => time.now, companyTimeoutMs });
  await hub.api('PUT', '/settings/event', {
    ...untitledEvent,
    timeZone: 'Europe/Berlin',
    venue: 'The Hall',
  });
  const companyId = randomUUID();
  const listing = {
    name: 'Cabs',
    vehicle: 'cab',
    rate: '€30',
    phone: '555-0100',
    destination: 'Airport',
    kind,
  };
  const save = (values) =>
    hub.api('PUT', `/transport/${companyId}`, { ...listing, config: values });
  expect((await save(config)).status).toBe(204);
  const addStation = (role, name?: string) =>
    hub.addStation(role, name, { clocks: { wall: () => time.now, steady: () => time.now } });
  const desk = await addStation('registrar', 'Desk');
  const book = (
    passengerName = 'Ada',
    at = morning + 8 * hour,
    station = desk,
    id = randomUUID(),
  ) =>
    station.rides.book({ id, companyId, passengerName, departureTime: new Date(at).toISOString() });
  /** Lets time pass, and gives the hub a reason to look at its rides again. */
  const later = (milliseconds: number) => (
    (time.now += milliseconds),
    hub.database.write(async () => undefined)
  );
  return { hub, desk, addStation, companyId, save, book, later, ride: () => desk.live.ownRide };
}

export async function mailServer(options = {}) {
  const mails: { to: string[]; content: string }[] = [];
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData: async (stream, { envelope }, done) =>
      done(
        void mails.push({
          to: envelope.rcptTo.map(({ address }) => address),
          content: await text(stream),
        }),
      ),
    ...options,
  }).on('error', () => undefined);
  onTestFinished(() => new Promise((resolve) => smtp.close(resolve)));
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  const port = String(smtp.server.address().port);
  return {
    mails,
    config: { to: 'cabs@example.org', from: 'desk@example.org', host: '127.0.0.1', port },
  };
}
