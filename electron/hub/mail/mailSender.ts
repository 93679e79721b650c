import type { Letter } from '#shared/mail/mailing';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import { second } from '#shared/time/clock';
import type { Db } from '../database/hubDatabase';
import { readState } from '../storage/hubState';
import { readSection } from '../storage/recordReads';
import { createSmtpClient, type SmtpFailure } from './smtp';

export type SendLetter = (
  to: { name: string; address: string },
  letter: Letter,
) => Promise<SmtpFailure | undefined>;

const timeoutMs = 30 * second;

const onOneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** Throws unless the event's mail server is there and lets the hub in, so that its trouble counts against no person. */
export async function openMailSender(db: Db): Promise<SendLetter> {
  const server = await readState(db, 'mailServer');
  if (!server) throw new FoyerError('conflict', message('mail.noServer'));
  const client = await createSmtpClient(server, timeoutMs);
  const failure = await client.verify();
  if (failure) throw new FoyerError('upstream', failure.reason, { cause: failure.cause });
  const fromName = server.fromName || (await readSection(db, 'event')).name;

  return ({ name, address }, { subject, text, attachment }) =>
    client.send({
      from: { name: onOneLine(fromName), address: server.from },
      to: { name: onOneLine(name), address },
      envelope: { from: server.from, to: [address] },
      subject: onOneLine(subject),
      text,
      attachments: attachment && [
        {
          filename: attachment.name,
          content: Buffer.from(attachment.base64, 'base64'),
          contentType: 'application/pdf',
        },
      ],
    });
}
