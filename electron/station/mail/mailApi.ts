import type { Delivery } from '#shared/mail/delivery';
import { deliveryAnswerSchema, type DeliveryRequest, type Letter } from '#shared/mail/mailing';
import { mailSetupSchema, type MailServer, type MailSetup } from '#shared/mail/mailServer';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { minute } from '#shared/time/clock';
import { readAnswer } from '#electron/network/hubClient';

export interface MailApi {
  setup(signal?: AbortSignal): Promise<MailSetup>;
  /** Null forgets it. */
  saveServer(server: MailServer | null): Promise<void>;
  test(to: string, letter: Letter): Promise<void>;
  deliver(request: DeliveryRequest, signal: AbortSignal): Promise<Delivery | null>;
}

/** Longer than the hub waits for the mail server. */
const timeoutMs = 3 * minute;

export function createMailApi(http: HubHttp): MailApi {
  const path = '/mail/server';
  return {
    setup: async (signal) =>
      readAnswer(mailSetupSchema, await http({ method: 'GET', path, signal })),
    saveServer: async (body) =>
      void (await http(body ? { method: 'PUT', path, body } : { method: 'DELETE', path })),
    test: async (to, letter) =>
      void (await http({ method: 'POST', path: '/mail/test', body: { to, letter }, timeoutMs })),
    async deliver(body, signal) {
      const answer = await http({ method: 'POST', path: '/mail', body, timeoutMs, signal });
      return readAnswer(deliveryAnswerSchema, answer).delivery;
    },
  };
}
