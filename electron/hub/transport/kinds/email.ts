import { z } from 'zod';
import { isLoopback } from '#shared/protocol/joining';
import { parseInput } from '#shared/protocol/problem';
import { wallTimeOf } from '#shared/time/eventTime';
import { PickupFailure, type StrategyKind } from '../strategy';

const address = z.email('must be an e-mail address');

const configSchema = z.object({
  to: address,
  from: address,
  host: z.string({ error: 'is required' }).regex(/^[\w.:-]+$/, 'must be the name of a server'),
  port: z.coerce.number('must be a number').int().min(1).max(65_535).default(587),
  user: z.string().optional(),
  password: z.string().optional(),
});

const replyCodeOf = (error: unknown): number | undefined =>
  (error as { responseCode?: number }).responseCode;

/** The ride stays requested until staff enter the confirmation that the company writes back. */
export const email: StrategyKind = {
  label: 'E-mail',
  fields: [
    { name: 'to', label: "The company's address" },
    { name: 'from', label: 'Your address', hint: 'The company replies to this' },
    { name: 'host', label: 'SMTP server' },
    { name: 'port', label: 'Port', hint: '587, or 465' },
    { name: 'user', label: 'User name' },
    { name: 'password', label: 'Password', type: 'secret' },
  ],
  addressFields: ['host', 'port'],

  create(config, journey) {
    const { to, from, host, port, user, password } = parseInput(configSchema, config);
    const { timeoutMs } = journey;
    return {
      async schedulePickup({ passengerName, departureTime }) {
        const { createTransport } = await import('nodemailer');
        const transport = createTransport({
          ...{ host, port, secure: port === 465, requireTLS: !isLoopback(host) },
          ...{ connectionTimeout: timeoutMs, greetingTimeout: timeoutMs, socketTimeout: timeoutMs },
          auth: user ? { user, pass: password } : undefined,
        });
        // A trial connection first. Nothing has been sent if it fails, which a failed send cannot tell.
        await transport.verify().catch((cause: unknown) => {
          throw (replyCodeOf(cause) ?? 0) >= 500
            ? new PickupFailure(
                'refused',
                'The mail server refused the user name, the password or encryption.',
                cause,
              )
            : new PickupFailure('not-sent', 'The mail server cannot be reached.', cause);
        });

        const passenger = passengerName.replace(/\s+/g, ' ');
        const time = `${wallTimeOf(departureTime, journey.timeZone).slice(0, 16).replace('T', ' ')} (${journey.timeZone})`;
        const lines = [
          `Passenger: ${passenger}`,
          `Pick up at: ${journey.from}`,
          `Time: ${time}`,
          `Going to: ${journey.to}`,
        ];
        const text = `Please book this ride for ${journey.eventName}.\n\n${lines.join('\n')}\n\nPlease reply with a confirmation number.\n`;
        await transport
          .sendMail({ from, to, subject: `Ride request: ${passenger}, ${time}`, text })
          .catch((cause: unknown) => {
            throw replyCodeOf(cause)
              ? new PickupFailure(
                  'refused',
                  `The mail server refused the message (${replyCodeOf(cause)}).`,
                  cause,
                )
              : new PickupFailure('unknown', 'The mail server did not finish answering.', cause);
          });
        return { confirmation: null, charge: null };
      },
    };
  },
};
