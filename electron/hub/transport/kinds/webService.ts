import { z } from 'zod';
import { message } from '#shared/messages/message';
import { fault } from '#shared/protocol/fault';
import { FoyerError, parseInput } from '#shared/protocol/problem';
import { zonedTimeOf } from '#shared/time/eventTime';
import { PickupFailure, type Booking, type Pickup, type StrategyKind } from '../strategy';
import { companyUrlSchema, confirmationAt, postToCompany, valueAt } from './postToCompany';

const placeholders = ['passenger', 'time', 'date', 'clock', 'from', 'to', 'event'] as const;
const cancelPlaceholders = [...placeholders, 'confirmation'];
const placeholder = /\{(\w+)\}/g;

const configSchema = z.object({
  url: companyUrlSchema,
  headerName: z
    .string()
    .regex(/^[\w-]+$/, fault('problem.input.notIdentifier'))
    .default('Authorization'),
  headerValue: z
    .string()
    .regex(/^[ -~]+$/, fault('problem.input.notPlain'))
    .optional(),
  encoding: z.enum(['JSON', 'Form']).default('JSON'),
  body: z.string({ error: fault('problem.input.required') }),
  confirmationPath: z.string().default(''),
  chargePath: z.string().optional(),
  cancelUrl: companyUrlSchema.optional(),
  cancelBody: z.string().default('confirmation = {confirmation}'),
});

type Template = [name: string, value: string];

function parseFields(body: string, field: string, allowed: readonly string[]): Template[] {
  return body
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => {
      const [, name, template = ''] =
        /^([^=]*)=(.*)$/s.exec(line)?.map((part) => part.trim()) ?? [];
      const unknown = [...template.matchAll(placeholder)].find(
        ([, key]) => !allowed.some((known) => known === key),
      );
      if (name && !unknown) return [name, template];
      const reason = unknown
        ? message('problem.company.unknownPlaceholder', {
            line: line.trim(),
            placeholder: unknown[0],
          })
        : message('problem.company.badLine', { line: line.trim() });
      throw new FoyerError('invalid', reason, { field });
    });
}

/** Turns `passenger.name` into an object within an object. */
function nested(fields: (readonly [string, string])[]): object {
  type Tree = { [name: string]: Tree | string };
  const root: Tree = Object.create(null);
  for (const [path, value] of fields) {
    const names = path.split('.');
    const last = names.pop() ?? path;
    const branch = (tree: Tree, name: string): Tree =>
      typeof tree[name] === 'object' ? tree[name] : (tree[name] = Object.create(null));
    names.reduce(branch, root)[last] = value;
  }
  return root;
}

/** Values are filled in first and encoded after, so that a name can never become syntax. */
export const webService: StrategyKind = {
  label: message('company.kind.webService.label'),
  fields: [
    { name: 'url', label: message('company.kind.url'), hint: message('company.kind.urlHint') },
    {
      name: 'encoding',
      label: message('company.kind.webService.encoding'),
      options: {
        JSON: message('company.kind.webService.json'),
        Form: message('company.kind.webService.form'),
      },
    },
    {
      name: 'headerName',
      label: message('company.kind.webService.headerName'),
      hint: message('company.kind.webService.headerNameHint'),
    },
    { name: 'headerValue', label: message('company.kind.webService.headerValue'), type: 'secret' },
    {
      name: 'body',
      label: message('company.kind.webService.body'),
      type: 'lines',
      hint: message('company.kind.webService.bodyHint', {
        placeholders: placeholders.map((name) => `{${name}}`),
      }),
    },
    {
      name: 'confirmationPath',
      label: message('company.kind.webService.confirmationPath'),
      hint: message('company.kind.webService.confirmationPathHint'),
    },
    {
      name: 'chargePath',
      label: message('company.kind.webService.chargePath'),
      hint: message('company.kind.webService.chargePathHint'),
    },
    {
      name: 'cancelUrl',
      label: message('company.kind.webService.cancelUrl'),
      hint: message('company.kind.webService.cancelUrlHint'),
    },
    {
      name: 'cancelBody',
      label: message('company.kind.webService.cancelBody'),
      type: 'lines',
      hint: message('company.kind.webService.bodyHint', {
        placeholders: cancelPlaceholders.map((name) => `{${name}}`),
      }),
    },
  ],
  addressFields: ['url', 'cancelUrl'],
  canBeTold: ({ cancelUrl }) => Boolean(cancelUrl),

  create(config, { from, to, eventName, timeZone, timeoutMs }) {
    const {
      url,
      headerName,
      headerValue,
      encoding,
      body,
      confirmationPath,
      chargePath,
      cancelUrl,
      cancelBody,
    } = parseInput(configSchema, config);
    const bookingFields = parseFields(body, 'body', placeholders);
    const cancelFields = parseFields(cancelBody, 'cancelBody', cancelPlaceholders);
    const headers = {
      'content-type':
        encoding === 'JSON' ? 'application/json' : 'application/x-www-form-urlencoded',
      ...(headerValue && { [headerName]: headerValue }),
    };

    function post(
      address: string,
      templates: Template[],
      { passengerName, departureTime, confirmation }: Pickup & Partial<Booking>,
    ): Promise<unknown> {
      const time = zonedTimeOf(departureTime, timeZone);
      const values: Record<string, string> = {
        passenger: passengerName,
        time,
        date: time.slice(0, 10),
        clock: time.slice(11, 16),
        from,
        to,
        event: eventName,
        confirmation: confirmation ?? '',
      };
      const fields = templates.map(([name, template]): [string, string] => [
        name,
        template.replace(placeholder, (_, key: string) => values[key] ?? ''),
      ]);
      const encoded =
        encoding === 'JSON'
          ? JSON.stringify(nested(fields))
          : new URLSearchParams(fields).toString();
      return postToCompany(address, headers, encoded, timeoutMs);
    }

    return {
      async schedulePickup(pickup) {
        const reply = await post(url, bookingFields, pickup);
        return {
          confirmation: confirmationAt(reply, confirmationPath),
          charge: chargePath ? valueAt(reply, chargePath) : null,
        };
      },
      ...(cancelUrl && {
        async cancelPickup(booking) {
          if (!booking.confirmation)
            throw new PickupFailure('not-sent', message('ride.remark.noConfirmation'));
          await post(cancelUrl, cancelFields, booking);
        },
      }),
    };
  },
};
