import { z } from 'zod';
import { message } from '#shared/messages/message';
import { fault } from '#shared/protocol/fault';
import { isSafeAddress } from '#shared/protocol/joining';
import { parseJson } from '#shared/protocol/parseJson';
import { isUntrustedCertificate } from '#shared/protocol/untrustedCertificate';
import { neverConnected, requestExternal } from '../../http/externalRequest';
import { PickupFailure } from '../strategy';

/** Requests carry passengers' names and the company's secret, so plain HTTP is allowed only on loopback. */
export const companyUrlSchema = z
  .string({ error: fault('problem.input.required') })
  .refine(isSafeAddress, fault('problem.input.notSecureAddress'));

/** Posts a booking and returns the reply, as JSON where it is that and else as text. */
export async function postToCompany(
  url: string,
  headers: Record<string, string>,
  body: string,
  timeoutMs: number,
): Promise<unknown> {
  const request = { headers, body, signal: AbortSignal.timeout(timeoutMs), maxBytes: 256 * 1024 };
  const { status, text } = await requestExternal(url, request).catch((cause: unknown) => {
    if (!neverConnected(cause))
      throw new PickupFailure('unknown', message('ride.remark.unfinished'), cause);
    const key = isUntrustedCertificate(cause) ? 'ride.remark.untrusted' : 'ride.remark.unreachable';
    throw new PickupFailure('not-sent', message(key), cause);
  });
  // The reply itself is not passed on: it may repeat the secret.
  if (status >= 400 && status < 500)
    throw new PickupFailure('refused', message('ride.remark.refused', { status }));
  if (status >= 300) throw new PickupFailure('unknown', message('ride.remark.status', { status }));
  if (!/^\s*[[{"]/.test(text)) return text;
  // Quotes JSON numbers before parsing, because a long confirmation number would lose digits.
  const stringOrNumber = /("(?:[^"\\]|\\.)*")|-?\d[\d.eE+-]*/g;
  return parseJson(text.replace(stringOrNumber, (token, quoted) => quoted ?? `"${token}"`));
}

/** A short value out of a reply, by a path such as `booking.0.reference`. */
export function valueAt(reply: unknown, path: string): string | null {
  const keys = path.split('.').filter(Boolean);
  const value = keys.reduce(
    (part, key): unknown => (part && typeof part === 'object' ? Reflect.get(part, key) : undefined),
    reply,
  );
  const text = typeof value === 'string' ? value.trim() : '';
  return /^[^\p{Cc}\p{Surrogate}]{1,100}$/u.test(text) ? text : null;
}

export function confirmationAt(reply: unknown, path: string): string {
  const confirmation = valueAt(reply, path);
  if (!confirmation) throw new PickupFailure('unknown', message('ride.remark.noConfirmation'));
  return confirmation;
}
