import { z } from 'zod';
import { FoyerError, parseInput } from '#shared/protocol/problem';
import { zonedTimeOf } from '#shared/time/eventTime';
import type { StrategyKind } from '../strategy';
import { companyUrlSchema, confirmationAt, postToCompany, valueAt } from './postToCompany';

const placeholders = ['passenger', 'time', 'date', 'clock', 'from', 'to', 'event'] as const;
const placeholder = /\{(\w+)\}/g;

const configSchema = z.object({
  url: companyUrlSchema,
  headerName: z
    .string()
    .regex(/^[\w-]+$/, 'may hold only letters, digits and hyphens')
    .default('Authorization'),
  headerValue: z
    .string()
    .regex(/^[ -~]+$/, 'may hold only plain characters')
    .optional(),
  encoding: z.enum(['JSON', 'Form']).default('JSON'),
  body: z.string({ error: 'is required' }),
  confirmationPath: z.string().default(''),
  chargePath: z.string().optional(),
});

function parseFields(body: string): [string, string][] {
  return body
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => {
      const [, name, template = ''] = /^\s*([^=\s][^=]*?)\s*=\s*(.*?)\s*$/.exec(line) ?? [];
      const stranger = [...template.matchAll(placeholder)].find(
        ([, key]) => !placeholders.some((known) => known === key),
      );
      if (name && !stranger) return [name, template];
      const fault = name ? `has the unknown placeholder ${stranger?.[0]}` : 'is not "name = value"';
      throw new FoyerError('invalid', `The line "${line.trim()}" ${fault}.`, { field: 'body' });
    });
}

/** TaskQueue `passenger.name` into an object within an object. */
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
  label: 'Any web service',
  fields: [
    { name: 'url', label: 'Booking address', hint: 'https://…' },
    { name: 'encoding', label: 'Body', options: ['JSON', 'Form'] },
    { name: 'headerName', label: 'Secret header', hint: 'Such as Authorization or X-Api-Key' },
    { name: 'headerValue', label: 'Secret', type: 'secret' },
    {
      name: 'body',
      label: 'Fields to send',
      type: 'lines',
      hint: `One "name = value" a line. A value can hold ${placeholders.map((name) => `{${name}}`).join(', ')}.`,
    },
    {
      name: 'confirmationPath',
      label: 'Confirmation in the reply',
      hint: 'Such as booking.reference. Empty takes the whole reply.',
    },
    { name: 'chargePath', label: 'Charge in the reply', hint: 'Optional' },
  ],
  addressFields: ['url'],

  create(config, { from, to, eventName, timeZone, timeoutMs }) {
    const { url, headerName, headerValue, encoding, body, confirmationPath, chargePath } =
      parseInput(configSchema, config);
    const templates = parseFields(body);
    const headers = {
      'content-type':
        encoding === 'JSON' ? 'application/json' : 'application/x-www-form-urlencoded',
      ...(headerValue && { [headerName]: headerValue }),
    };
    return {
      async schedulePickup({ passengerName, departureTime }) {
        const time = zonedTimeOf(departureTime, timeZone);
        const values: Record<string, string> = {
          passenger: passengerName,
          time,
          date: time.slice(0, 10),
          clock: time.slice(11, 16),
          from,
          to,
          event: eventName,
        };
        const fields = templates.map(([name, template]): [string, string] => [
          name,
          template.replace(placeholder, (_, key: string) => values[key] ?? ''),
        ]);
        const encoded =
          encoding === 'JSON'
            ? JSON.stringify(nested(fields))
            : new URLSearchParams(fields).toString();
        const reply = await postToCompany(url, headers, encoded, timeoutMs);
        return {
          confirmation: confirmationAt(reply, confirmationPath),
          charge: chargePath ? valueAt(reply, chargePath) : null,
        };
      },
    };
  },
};
