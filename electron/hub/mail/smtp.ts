import type { SendMailOptions } from 'nodemailer';
import type { Smtp } from '#shared/mail/mailServer';
import { message, type Message } from '#shared/messages/message';
import { isLoopback } from '#shared/protocol/joining';
import { isUntrustedCertificate } from '#shared/protocol/untrustedCertificate';
import { trustedAuthorities } from '#electron/network/authorities';

/** `not-sent`: trying again is safe. `refused`: the server said no. `unknown`: the mail may have been delivered. */
export interface SmtpFailure {
  outcome: 'not-sent' | 'refused' | 'unknown';
  reason: Message;
  cause: unknown;
}

/** Each resolves to its failure, or to undefined if it went well. */
export interface SmtpClient {
  /** Connects and logs in. A failure here proves that nothing was sent, which a failed send does not. */
  verify(): Promise<SmtpFailure | undefined>;
  send(mail: SendMailOptions): Promise<SmtpFailure | undefined>;
}

/** With `isSending`, the mail may have been delivered, unless the server explicitly refused it. */
function failureOf(cause: unknown, isSending: boolean): SmtpFailure {
  const { responseCode: code = 0 } = cause as { responseCode?: number };
  // A 4xx code, as for greylisting or a full disk, asks for a retry.
  if (code >= 400 && code < 500)
    return { outcome: 'not-sent', reason: message('ride.remark.mailDeferred', { code }), cause };
  if (code >= 500) {
    const reason = isSending
      ? message('ride.remark.mailRefused', { code })
      : message('ride.remark.mailLoginRefused');
    return { outcome: 'refused', reason, cause };
  }
  if (isUntrustedCertificate(cause))
    return { outcome: 'not-sent', reason: message('ride.remark.mailUntrusted'), cause };
  return isSending
    ? { outcome: 'unknown', reason: message('ride.remark.mailUnfinished'), cause }
    : { outcome: 'not-sent', reason: message('ride.remark.mailUnreachable'), cause };
}

export async function createSmtpClient(
  { host, port, user, password }: Smtp,
  timeoutMs: number,
): Promise<SmtpClient> {
  const { createTransport } = await import('nodemailer');
  const transport = createTransport({
    ...{ host, port, secure: port === 465, requireTLS: !isLoopback(host) },
    ...{ connectionTimeout: timeoutMs, greetingTimeout: timeoutMs, socketTimeout: timeoutMs },
    auth: user ? { user, pass: password } : undefined,
    tls: { secureContext: trustedAuthorities() },
  });
  const failureIn = (
    work: Promise<unknown>,
    isSending: boolean,
  ): Promise<SmtpFailure | undefined> =>
    work.then(
      () => undefined,
      (cause: unknown) => failureOf(cause, isSending),
    );
  return {
    verify: () => failureIn(transport.verify(), false),
    send: (mail) => failureIn(transport.sendMail(mail), true),
  };
}
