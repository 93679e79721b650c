import { sign, verify, X509Certificate } from 'node:crypto';
import { outranks, rankOf, trustedPins, type Roster } from '#shared/protocol/roster';
import type { Appointment, Signature, Takeover } from '#shared/protocol/takeover';
import { pinOfBytes } from './pin';

/** A certificate and its private key, in PEM. */
export interface Certificate {
  cert: string;
  key: string;
}

export function pinOf({ cert }: Pick<Certificate, 'cert'>): string {
  return pinOfBytes(new X509Certificate(cert).raw);
}

/** The texts that hubs and standbys sign. The event's id in each prevents replay at another event. */
export const statements = {
  appointment: (eventId: string, id: string, pin: string): string =>
    `foyer ${eventId} standby ${id} ${pin}`,
  takeover: (eventId: string, id: string, epoch: number): string =>
    `foyer ${eventId} host ${id} ${epoch}`,
  /** Sent only to the former host that it names, so unlike a takeover it cannot have been relayed. */
  collection: (eventId: string, formerPin: string): string =>
    `foyer ${eventId} collects from ${formerPin}`,
};

export function signed(statement: string, { cert, key }: Certificate): Signature {
  return {
    certificate: cert,
    value: sign('sha256', Buffer.from(statement), key).toString('base64'),
  };
}

/** The signer's pin, or null if the signature does not match the statement. */
export function signerOf(statement: string, { certificate, value }: Signature): string | null {
  try {
    const { publicKey, raw } = new X509Certificate(certificate);
    const signature = Buffer.from(value, 'base64');
    const isGenuine = verify('sha256', Buffer.from(statement), publicKey, signature);
    return isGenuine ? pinOfBytes(raw) : null;
  } catch {
    return null;
  }
}

export function isSigned({ epoch, hostId, pin, signature }: Takeover, eventId: string): boolean {
  return signerOf(statements.takeover(eventId, hostId, epoch), signature) === pin;
}

/** Whether the roster trusts this pin, or the pin that signed its appointment as a standby. */
export function isTrusted(
  { pin, appointment }: { pin: string; appointment: Appointment | null },
  eventId: string,
  roster: Roster,
): boolean {
  const trusted = trustedPins(roster).filter((each) => !roster.dismissed.includes(each));
  if (trusted.includes(pin)) return true;
  if (!appointment || roster.dismissed.includes(pin)) return false;
  return trusted.includes(
    signerOf(statements.appointment(eventId, appointment.id, pin), appointment) ?? '',
  );
}

/** The highest-ranking takeover that is signed and trusted, if it outranks the roster's host. */
export function laterTakeover(
  takeovers: (Takeover | null | undefined)[],
  eventId: string,
  roster: Roster,
): Takeover | undefined {
  let latest: Takeover | undefined;
  for (const takeover of takeovers) {
    const isLater = takeover && outranks(takeover, latest ?? rankOf(roster));
    if (isLater && isSigned(takeover, eventId) && isTrusted(takeover, eventId, roster))
      latest = takeover;
  }
  return latest;
}
