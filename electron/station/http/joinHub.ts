import { message } from '#shared/messages/message';
import type { HubRequest } from '#shared/protocol/hubHttp';
import {
  joinResultSchema,
  parseCodeLetters,
  parseJoinCode,
  type HubAccess,
  type HubAddress,
  type JoinCode,
  type JoinRequest,
  type JoinResult,
} from '#shared/protocol/joining';
import { FoyerError, hasCode } from '#shared/protocol/problem';
import { createHubClient, readAnswer } from '#electron/network/hubClient';
import type { Peers } from '#electron/network/peers';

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

/** Reads a join code. If it has letters but no address, the network is searched for the pin in them. */
async function resolveCode(code: string, browse: Peers['browse']): Promise<JoinCode[]> {
  if (/[/.:]/.test(code)) return [parseJoinCode(code)];
  const letters = parseCodeLetters(code);
  const found = (await browse()).filter(({ pin }) => pin === letters.pin);
  if (found.length === 0) throw new FoyerError('not-found', message('problem.join.notOnNetwork'));
  return found.map(({ url }) => ({ url, ...letters }));
}

/** Picks the address that shows the pinned certificate: anyone can announce a pin. */
async function whichAnswers(codes: JoinCode[]): Promise<JoinCode> {
  const [only] = codes;
  if (only && codes.length === 1) return only;
  const attempts = codes.map((code) => confirmHubAt(code.url, code).then(() => code));
  return Promise.any(attempts).catch(({ errors }: AggregateError) => Promise.reject(errors[0]));
}

/** Exchanges a typed join code for a lasting way to the hub. Its letters alone need `browse`. */
export async function joinHub(
  code: string,
  name: string,
  {
    browse = async () => [],
    previousId,
  }: Partial<Pick<Peers, 'browse'> & Pick<JoinRequest, 'previousId'>> = {},
): Promise<Omit<JoinResult, 'token'> & { access: HubAccess }> {
  const { url, pin, secret } = await whichAnswers(await resolveCode(code, browse));
  const answer = await askOnce(
    { url, pin, token: null },
    { method: 'POST', path: '/join', body: { secret, name, previousId } },
  );
  const { token, ...admission } = readAnswer(joinResultSchema, answer);
  return { ...admission, access: { url, pin, token } };
}

/** Throws unless the same hub, by its certificate, answers at this address. It sends no token. */
export async function confirmHubAt(url: string, { pin }: Pick<HubAddress, 'pin'>): Promise<void> {
  if (pin && !url.startsWith('https:'))
    throw new FoyerError('invalid', message('problem.join.httpsOnly'));
  await askOnce({ url, pin, token: null }, { method: 'GET', path: '/health' });
}
