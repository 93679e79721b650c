import { message } from '#shared/messages/message';
import type { HubRequest } from '#shared/protocol/hubHttp';
import { joinResultSchema, parseJoinCode, type JoinResult } from '#shared/protocol/joining';
import { FoyerError, hasCode } from '#shared/protocol/problem';
import { createHubClient, readAnswer, type HubAccess } from './hubClient';

async function askOnce(access: HubAccess, request: HubRequest): Promise<Uint8Array> {
  const { http, close } = createHubClient(() => access);
  try {
    return await http(request);
  } catch (cause) {
    if (!hasCode(cause, 'unreachable')) throw cause;
    const params = { reason: cause.userMessage, host: new URL(access.url).host };
    throw new FoyerError('unreachable', message('problem.join.unreachable', params), { cause });
  } finally {
    close();
  }
}

/** Exchanges a typed join code for a lasting way to the hub. */
export async function joinHub(
  code: string,
  name: string,
): Promise<Omit<JoinResult, 'token'> & { access: HubAccess }> {
  const { url, pin, secret } = parseJoinCode(code);
  const answer = await askOnce(
    { url, pin, token: null },
    { method: 'POST', path: '/join', body: { secret, name } },
  );
  const { token, ...admission } = readAnswer(joinResultSchema, answer);
  return { ...admission, access: { url, pin, token } };
}

/** Throws unless the same hub, by its certificate, answers at this address. It sends no token. */
export async function confirmHubAt(url: string, { pin }: HubAccess): Promise<void> {
  if (pin && !url.startsWith('https:'))
    throw new FoyerError('invalid', message('problem.join.httpsOnly'));
  await askOnce({ url, pin, token: null }, { method: 'GET', path: '/health' });
}
