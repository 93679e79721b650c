import { z } from 'zod';
import { deliveryAnswerSchema, deliveryRequestSchema, letterSchema } from '#shared/mail/mailing';
import {
  addressSchema,
  mailServerSchema,
  mailSetupSchema,
  type MailServer,
} from '#shared/mail/mailServer';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { organiserOnly, route, type Route } from '../http/route';
import type { WritingParts } from '../storage/hubParts';
import { readState, removeState, writeState } from '../storage/hubState';
import { readLog } from '../storage/recordReads';
import { deliver } from './deliver';
import { openMailSender } from './mailSender';

/** Keeps a password that was left empty, unless it would now be sent somewhere else. */
function withKeptPassword(edited: MailServer, stored: MailServer | undefined): MailServer {
  if (edited.password || !edited.user || !stored?.password) return edited;
  if (edited.host === stored.host && edited.port === stored.port)
    return { ...edited, password: stored.password };
  throw new FoyerError('invalid', message('problem.company.secretAgain'), { field: 'password' });
}

export function mailRoutes(parts: WritingParts): Route[] {
  const { reader } = parts.database;
  return [
    route('GET', '/mail/server', {
      summary: "The event's SMTP server, without its password.",
      roles: organiserOnly,
      response: mailSetupSchema,
      async handle() {
        const stored = await readState(reader, 'mailServer');
        const server = stored ? { ...stored, password: stored.password ? '' : undefined } : null;
        return { server, logId: (await readLog(reader)).id };
      },
    }),
    route('PUT', '/mail/server', {
      summary: "Sets the event's SMTP server.",
      roles: organiserOnly,
      body: mailServerSchema,
      status: 204,
      handle: ({ body }) =>
        parts.write(async ({ db }) =>
          writeState(db, 'mailServer', withKeptPassword(body, await readState(db, 'mailServer'))),
        ),
    }),
    route('DELETE', '/mail/server', {
      summary: "Forgets the event's SMTP server and its password.",
      roles: organiserOnly,
      status: 204,
      handle: () => parts.write(({ db }) => removeState(db, 'mailServer')),
    }),
    route('POST', '/mail/test', {
      summary: "Sends a mail to any address. It is in nobody's history.",
      roles: organiserOnly,
      body: z.object({ to: addressSchema, letter: letterSchema }),
      status: 204,
      async handle({ body: { to, letter } }) {
        const send = await openMailSender(reader);
        const failure = await send({ name: '', address: to }, letter);
        if (failure) throw new FoyerError('upstream', failure.reason, { cause: failure.cause });
      },
    }),
    route('POST', '/mail', {
      summary: 'Sends an attendee their mail of a mailing, unless it may have been sent before.',
      roles: organiserOnly,
      body: deliveryRequestSchema,
      response: deliveryAnswerSchema,
      handlesIdempotency: true,
      handle: async ({ body, context }) => ({ delivery: await deliver(parts, body, context) }),
    }),
  ];
}
