import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { SMTPServer } from 'smtp-server';
import type { Company } from '#shared/rides/transportCompany';
import { serveOnLoopback } from './loopbackServer';

const apiKey = 'demo-key';

/** Each company's endpoint returns its own format of reply, or a falsy value for a malformed booking. */
const bookingEndpoints: Record<string, (body: string, key: unknown) => unknown> = {
  '/redicab': (body) =>
    JSON.parse(body).passenger && {
      confirmationCode: `RC-${randomInt(10_000, 99_999)}`,
      anticipatedCharge: '€34.50',
    },
  '/meridian': (body, key) =>
    key === apiKey &&
    JSON.parse(body).rider.name && { booking: { reference: `BM${randomInt(1_000, 9_999)}` } },
  '/meridian/cancel': (body, key) =>
    key === apiKey && JSON.parse(body).confirmation && { cancelled: true },
  '/velvet': (body) =>
    new URLSearchParams(body).get('guest') && { number: randomInt(100_000, 999_999) },
};

function companiesAt(url: string, smtpPort: number): Company[] {
  const companies: Omit<Company, 'id' | 'destination' | 'phone'>[] = [
    {
      name: 'RediCab',
      vehicle: 'cab',
      rate: '€34.50',
      kind: 'redicab',
      config: { url: `${url}/redicab`, rateCode: 'LANTERN' },
    },
    {
      ...{ name: 'Blue Meridian Taxi', vehicle: 'cab', rate: '€36', kind: 'web-service' },
      config: {
        ...{
          url: `${url}/meridian`,
          encoding: 'JSON',
          headerName: 'X-Api-Key',
          headerValue: apiKey,
        },
        ...{
          body: 'rider.name = {passenger}\nwhen = {time}\norigin = {from}',
          confirmationPath: 'booking.reference',
          cancelUrl: `${url}/meridian/cancel`,
        },
      },
    },
    { name: 'Corner Cabs', vehicle: 'cab', rate: '€29', kind: 'telephone', config: {} },
    {
      ...{ name: 'Velvet Mile Limousines', vehicle: 'limousine', rate: '€95', kind: 'web-service' },
      config: {
        url: `${url}/velvet`,
        encoding: 'Form',
        body: 'guest = {passenger}\nday = {date}\nat = {clock}',
        confirmationPath: 'number',
      },
    },
    {
      ...{ name: 'Starlight Limousines', vehicle: 'limousine', rate: '€110', kind: 'email' },
      config: {
        to: 'rides@starlight.example',
        from: 'desk@lantern.example',
        host: '127.0.0.1',
        port: String(smtpPort),
      },
    },
  ];
  return companies.map((company, index) => ({
    ...company,
    id: `00000000-0000-4000-8000-00000000c00${index}`,
    name: `${company.name} (simulated)`,
    destination: 'Airport',
    // Numbers from 555-0100 to 555-0199 are kept for fiction.
    phone: `555-010${index}`,
  }));
}

/** Three cab companies and two limousine services, which the hub reaches by its real strategies. */
export async function startSimulatedCompanies(): Promise<{
  companies: Company[];
  /** The port of their mail server, which takes any mail and keeps none. */
  smtpPort: number;
  close(): Promise<void>;
}> {
  const web = await serveOnLoopback(async (request, body, response) => {
    await sleep(600);
    const book = bookingEndpoints[request.url ?? ''];
    const reply = book?.(body.toString(), request.headers['x-api-key']);
    response
      .writeHead(reply ? 200 : 400, { 'content-type': 'application/json' })
      .end(JSON.stringify(reply || {}));
  });
  const mail = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData: (message, _session, done) => void message.resume().on('end', () => done()),
  });
  // Ignores clients that disconnect early: the simulated mailbox discards all mail anyway.
  mail.on('error', () => undefined);
  await once(mail.listen(0, '127.0.0.1'), 'listening');

  const smtpPort = (mail.server.address() as AddressInfo).port;
  return {
    smtpPort,
    companies: companiesAt(web.url, smtpPort),
    async close() {
      await Promise.all([web.close(), new Promise<void>((resolve) => mail.close(resolve))]);
    },
  };
}
