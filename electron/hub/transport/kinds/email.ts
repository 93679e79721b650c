import { addressSchema, smtpSchema } from '#shared/mail/mailServer';
import { message } from '#shared/messages/message';
import { parseInput } from '#shared/protocol/problem';
import { wallTimeOf } from '#shared/time/eventTime';
import { createSmtpClient } from '../../mail/smtp';
import { PickupFailure, type Pickup, type StrategyKind } from '../strategy';

const configSchema = smtpSchema.extend({ to: addressSchema });

interface Wording {
  subject: string;
  opening: string;
  closing: string;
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
    { name: 'host', label: message('company.kind.email.host'), hint: message('mail.sharedServer') },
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
    const { to, ...smtp } = parseInput(configSchema, config);

    async function send({ passengerName, departureTime }: Pickup, words: Wording): Promise<void> {
      const passenger = passengerName.replace(/\s+/g, ' ');
      const time = `${wallTimeOf(departureTime, journey.timeZone).slice(0, 16).replace('T', ' ')} (${journey.timeZone})`;
      const lines = [
        `Passenger: ${passenger}`,
        `Pick up at: ${journey.from}`,
        `Time: ${time}`,
        `Going to: ${journey.to}`,
      ];
      const text = `${words.opening}\n\n${lines.join('\n')}\n\n${words.closing}\n`;
      const subject = `${words.subject}: ${passenger}, ${time}`;
      const client = await createSmtpClient(smtp, journey.timeoutMs);
      const failure =
        (await client.verify()) ?? (await client.send({ from: smtp.from, to, subject, text }));
      if (failure) throw new PickupFailure(failure.outcome, failure.reason, failure.cause);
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
