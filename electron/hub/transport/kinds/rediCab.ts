import { z } from 'zod';
import { message } from '#shared/messages/message';
import { parseInput } from '#shared/protocol/problem';
import { zonedTimeOf } from '#shared/time/eventTime';
import type { StrategyKind } from '../strategy';
import { companyUrlSchema, confirmationAt, postToCompany, valueAt } from './postToCompany';

const configSchema = z.object({ url: companyUrlSchema, rateCode: z.string().default('') });

/** RediCab is an invented company, so there is no default address. */
export const rediCab: StrategyKind = {
  label: message('company.kind.rediCab.label'),
  fields: [
    { name: 'url', label: message('company.kind.url'), hint: message('company.kind.urlHint') },
    {
      name: 'rateCode',
      label: message('company.kind.rediCab.rateCode'),
      hint: message('company.kind.rediCab.rateCodeHint'),
    },
  ],
  addressFields: ['url'],
  // Its format has no way to cancel.
  canBeTold: () => false,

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
        const headers = { 'content-type': 'application/json' };
        const reply = await postToCompany(url, headers, JSON.stringify(booking), timeoutMs);
        return {
          confirmation: confirmationAt(reply, 'confirmationCode'),
          charge: valueAt(reply, 'anticipatedCharge'),
        };
      },
    };
  },
};
