import type { Handlers } from '#shared/protocol/ipc/calls';
import type { mailCalls } from '#shared/protocol/ipc/mailCalls';
import { createMailApi, type MailApi } from '#electron/station/mail/mailApi';
import type { EventSession } from '../session/eventSession';

export function mailHandlers(current: () => EventSession): Handlers<typeof mailCalls> {
  const hub = (): MailApi => createMailApi(current().station.http);
  return {
    'mail.server': async () => (await hub().setup()).server,
    'mail.saveServer': (server) => hub().saveServer(server),
    'mail.forgetServer': () => hub().saveServer(null),
    'mail.plan': (draft) => current().mailer.plan(draft),
    'mail.test': ({ planId, to }) => current().mailer.test(planId, to),
    'mail.send': ({ planId }) => current().mailer.send(planId),
    'mail.setStopped': (isStopped) => current().mailer.setStopped(isStopped),
    'mail.retryUnsent': () => current().mailer.retryUnsent(),
    'mail.discard': () => current().mailer.discard(),
  };
}
