import { z } from 'zod';
import { message, type Message } from '../messages/message';
import { fault } from './fault';
import { idSchema, instantSchema, requiredTextSchema } from './fields';
import { FoyerError } from './problem';
import { deskRoles, roleSchema, stationIdentitySchema, stationNameSchema } from './roles';

export const defaultHubPort = 7410;

/** Crockford's base 32: no I, L, O or U, so a code survives being read aloud and typed. */
const codeAlphabet = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

export const secretLength = 8;
/** 80 bits of the certificate's SHA-256: more than can be forged while an event lasts. */
export const pinLength = 16;

/** The first five bits per letter of `bytes`, as `length` letters. */
export function toCodeLetters(bytes: Uint8Array, length: number): string {
  const bits = Array.from(bytes, (byte) => byte.toString(2).padStart(8, '0')).join('');
  return Array.from(
    { length },
    (_, index) => codeAlphabet[parseInt(bits.slice(index * 5, index * 5 + 5), 2)],
  ).join('');
}

export interface HubAddress {
  url: string;
  /** Identifies the hub's own certificate. Null trusts the system's certificate authorities. */
  pin: string | null;
}

export interface HubAccess extends HubAddress {
  token: string | null;
}

export interface JoinCode extends HubAddress {
  secret: string;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[?::1\]?)$/.test(host);
}

/** Whether a secret may be sent there: over HTTPS, or within this computer. */
export function isSafeAddress(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, hostname, username } = new URL(text);
  return !username && (protocol === 'https:' || (protocol === 'http:' && isLoopback(hostname)));
}

/** Reads an address as people type one. With no scheme it is HTTPS, on Foyer's port by default. */
export function parseHubUrl(typed: string): string {
  const text = typed.replace(/\s+/g, '');
  const hasScheme = /^https?:\/\//i.test(text);
  const full = hasScheme
    ? text
    : `https://${text}${/:\d+$/.test(text) ? '' : `:${defaultHubPort}`}`;
  const { protocol, hostname, origin, pathname } = z.url().safeParse(full).success
    ? new URL(full)
    : fail(message('problem.join.notAnAddress', { address: typed, port: defaultHubPort }));
  if (protocol === 'http:' && !isLoopback(hostname)) {
    fail(message('problem.join.unencrypted'));
  }
  return origin + pathname.replace(/\/$/, '');
}

/** The port on which to listen, for stations that know a hub by this address. */
export const portOf = (url: string): number => Number(new URL(url).port) || defaultHubPort;

function fail(reason: Message): never {
  throw new FoyerError('invalid', reason);
}

/** For example `192.168.1.20:7410/7Q2M-K9XD-4RTB-W1HC-8NPE-3VAZ`. */
export function formatJoinCode({ url, pin, secret }: JoinCode): string {
  const groups = `${secret}${pin ?? ''}`.match(/.{4}/g) ?? [];
  const address = pin && /:\d+$/.test(url) ? url.replace('https://', '') : url;
  return `${address}/${groups.join('-')}`;
}

/** The part of a join code that follows the address. */
export function parseCodeLetters(typed: string): Omit<JoinCode, 'url'> {
  const letters = typed
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '')
    .replace(/[IL]/g, '1')
    .replaceAll('O', '0');
  const stray = [...letters].find((letter) => !codeAlphabet.includes(letter));
  if (stray) fail(message('problem.join.strayLetter', { letter: stray }));
  if (letters.length !== secretLength && letters.length !== secretLength + pinLength) {
    fail(message('problem.join.codeLength'));
  }
  return { secret: letters.slice(0, secretLength), pin: letters.slice(secretLength) || null };
}

export function parseJoinCode(typed: string): JoinCode {
  const slash = typed.lastIndexOf('/');
  if (slash === -1) fail(message('problem.join.codeShape'));
  const letters = parseCodeLetters(typed.slice(slash + 1));
  return { url: parseHubUrl(typed.slice(0, slash)), ...letters };
}

export const invitationRequestSchema = z
  .object({
    role: roleSchema,
    standby: z.boolean().optional(),
    /** For phones: the only check-in list that they may use. */
    listId: requiredTextSchema(64).optional(),
  })
  .refine(({ role, standby }) => !standby || deskRoles.includes(role), {
    error: fault('problem.standby.onlyDesks'),
    path: ['standby'],
  })
  .refine(({ role, listId }) => !listId || role === 'door', {
    error: fault('problem.phone.listOnlyForPhones'),
    path: ['listId'],
  });
export type InvitationRequest = z.infer<typeof invitationRequestSchema>;

export const invitationSchema = z.object({
  secret: z.string(),
  expiresAt: instantSchema,
  /** Where phones reach the hub, unless that is the stations' own address. */
  phonePort: z.int().optional(),
});
export type Invitation = z.infer<typeof invitationSchema>;

export const joinRequestSchema = z.object({
  secret: requiredTextSchema(64),
  name: stationNameSchema,
  /** A station that joins again keeps its id, and so its check-ins, if nobody at the hub has it. */
  previousId: idSchema.optional(),
});
export type JoinRequest = z.infer<typeof joinRequestSchema>;

export const joinResultSchema = z.object({
  token: z.string(),
  eventId: idSchema,
  station: stationIdentitySchema,
});
export type JoinResult = z.infer<typeof joinResultSchema>;
