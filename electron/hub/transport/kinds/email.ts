import { z } from 'zod';
import { message } from '#shared/messages/message';
import { fault } from '#shared/protocol/fault';
import { isLoopback } from '#shared/protocol/joining';
import { parseInput } from '#shared/protocol/problem';
import { isUntrustedCertificate } from '#shared/protocol/untrustedCertificate';
import { wallTimeOf } from '#shared/time/eventTime';
import { trustedAuthorities } from '#electron/network/authorities';
import { PickupFailure, type Pickup, type StrategyKind } from '../strategy';

const address = z.email(fault('problem.input.notEmail'));

const configSchema = z.object({
  to: address,
  from: address,
  host: z
    .string({ error: fault('problem.input.required') })
    .regex(/^[\w.:-]+$/, fault('problem.input.notServer')),
  port: z.coerce.number(fault('problem.input.notNumber')).int().min(1).max(65_535).default(587),
  user: z.string().optional(),
  password: z.string().optional(),
});

interface Wording {
  subject: string;
  opening: string;
  closing: string;
}

/** With `isSending`, the mail may have been delivered, unless the server explicitly refused it. */
function failureOf(cause: unknown, isSending: boolean): PickupFailure {
  const { responseCode: code = 0 } = cause as { responseCode?: number };
  // A 4xx code, as for greylisting or a full disk, asks for a retry.
  if (code >= 400 && code < 500)
    return new PickupFailure('not-sent', message('ride.remark.mailDeferred', { code }), cause);
  if (code >= 500) {
    const remark = isSending
      ? message('ride.remark.mailRefused', { code })
      : message('ride.remark.mailLoginRefused');
    return new PickupFailure('refused', remark, cause);
  }
  if (isUntrustedCertificate(cause))
    return new PickupFailure('not-sent', message('ride.remark.mailUntrusted'), cause);
  return isSending
    ? new PickupFailure('unknown', message('ride.remark.mailUnfinished'), cause)
    : new PickupFailure('not-sent', message('ride.remark.mailUnreachable'), cause);
}

/** The ride stays requested until staff enter the confirmation that the company writes back. */
export const email: StrategyKind = {
  label: message('company.kind.email.label'),
  fields: [
    { name: 'to', label: message('company.kind.email.to') },
    {
      name: 'from',
      label: message('company.kind.email.from'),
      hint: message('company.kind.email.fromHint'),
    },
    { name: 'host', label: message('company.kind.email.host') },
    {
      name: 'port',
      label: message('company.kind.email.port'),
      hint: message('company.kind.email.portHint'),
    },
    { name: 'user', label: message('company.kind.email.user') },
    { name: 'password', label: message('company.kind.email.password'), type: 'secret' },
  ],
  addressFields: ['host', 'port'],
  canBeTold: () => true,

  create(config, journey) {
    const { to, from, host, port, user, password } = parseInput(configSchema, config);
    const { timeoutMs } = journey;

    async function send({ passengerName, departureTime }: Pickup, words: Wording): Promise<void> {
      const { createTransport } = await import('nodemailer');
      const transport = createTransport({
        ...{ host, port, secure: port === 465, requireTLS: !isLoopback(host) },
        ...{ connectionTimeout: timeoutMs, greetingTimeout: timeoutMs, socketTimeout: timeoutMs },
        auth: user ? { user, pass: password } : undefined,
        tls: { secureContext: trustedAuthorities() },
      });
      // Verifies the connection first: a failure here proves that nothing was sent, which a failed
      // send does not.
      await transport.verify().catch((cause: unknown) => {
        throw failureOf(cause, false);
      });

      const passenger = passengerName.replace(/\s+/g, ' ');
      const time = `${wallTimeOf(departureTime, journey.timeZone).slice(0, 16).replace('T', ' ')} (${journey.timeZone})`;
      const lines = [
        `Passenger: ${passenger}`,
        `Pick up at: ${journey.from}`,
        `Time: ${time}`,
        `Going to: ${journey.to}`,
      ];
      const text = `${words.opening}\n\n${lines.join('\n')}\n\n${words.closing}\n`;
      await transport
        .sendMail({ from, to, subject: `${words.subject}: ${passenger}, ${time}`, text })
        .catch((cause: unknown) => {
          throw failureOf(cause, true);
        });
    }

    return {
      async schedulePickup(pickup) {
        await send(pickup, {
          subject: 'Ride request',
          opening: `Please book this ride for ${journey.eventName}.`,
          closing: 'Please reply with a confirmation number.',
        });
        return { confirmation: null, charge: null };
      },
      cancelPickup: ({ confirmation, ...pickup }) =>
        send(pickup, {
          subject: 'Ride cancelled',
          opening: `Please cancel this ride for ${journey.eventName}.`,
          closing: confirmation
            ? `Its confirmation number is ${confirmation}.`
            : 'It has not been confirmed yet.',
        }),
    };
  },
};
