import { z } from 'zod';
import { parseInput } from '#shared/protocol/problem';
import { zonedTimeOf } from '#shared/time/eventTime';
import type { StrategyKind } from '../strategy';
import { companyUrlSchema, confirmationAt, postToCompany, valueAt } from './postToCompany';

const configSchema = z.object({ url: companyUrlSchema, rateCode: z.string().default('') });

/** RediCab is an invented company, so there is no default address. */
export const rediCab: StrategyKind = {
  label: "RediCab's format",
  fields: [
    { name: 'url', label: 'Booking address', hint: 'https://…' },
    { name: 'rateCode', label: 'Rate code', hint: 'The code of the rate agreed for the event' },
  ],
  addressFields: ['url'],

  create(config, { from, to, timeZone, timeoutMs }) {
    const { url, rateCode } = parseInput(configSchema, config);
    return {
      async schedulePickup({ passengerName, departureTime }) {
        const booking = {
          passenger: passengerName,
          pickUp: from,
          pickUpTime: zonedTimeOf(departureTime, timeZone),
          dropOff: to,
          rateCode,
        };
        const reply = await postToCompany(
          url,
          { 'content-type': 'application/json' },
          JSON.stringify(booking),
          timeoutMs,
        );
        return {
          confirmation: confirmationAt(reply, 'confirmationCode'),
          charge: valueAt(reply, 'anticipatedCharge'),
        };
      },
    };
  },
};
