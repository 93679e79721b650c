import { sign, verify, X509Certificate } from 'node:crypto';
import { outranks, rankOf, trustedPins, type Roster } from '#shared/protocol/roster';
import type { Appointment, Signature, Takeover } from '#shared/protocol/takeover';
import { pinOfBytes } from './pin';

/** Both in PEM. */
export interface Certificate {
  cert: string;
  key: string;
}

export function pinOf({ cert }: Pick<Certificate, 'cert'>): string {
  return pinOfBytes(new X509Certificate(cert).raw);
}

/** All that a hub or a standby ever signs. Each names its event, so none is of use at another. */
export const statements = {
  appointment: (eventId: string, id: string, pin: string): string =>
    `foyer ${eventId} standby ${id} ${pin}`,
  takeover: (eventId: string, id: string, epoch: number): string =>
    `foyer ${eventId} host ${id} ${epoch}`,
  /** Shown to one former host alone. Unlike a takeover, it cannot have been passed on. */
  collection: (eventId: string, formerPin: string): string =>
    `foyer ${eventId} collects from ${formerPin}`,
};

export function signed(statement: string, { cert, key }: Certificate): Signature {
  return {
    certificate: cert,
    value: sign('sha256', Buffer.from(statement), key).toString('base64'),
  };
}

/** The pin of whoever signed, or null if the signature is not one of this statement. */
export function signerOf(statement: string, { certificate, value }: Signature): string | null {
  try {
    const { publicKey, raw } = new X509Certificate(certificate);
    const isGenuine = verify(
      'sha256',
      Buffer.from(statement),
      publicKey,
      Buffer.from(value, 'base64'),
    );
    return isGenuine ? pinOfBytes(raw) : null;
  } catch {
    return null;
  }
}

export function isSigned({ epoch, hostId, pin, signature }: Takeover, eventId: string): boolean {
  return signerOf(statements.takeover(eventId, hostId, epoch), signature) === pin;
}

/** Whether the roster trusts the holder of this pin, or someone who appointed it. */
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

/** The highest of these takeovers that is to be believed, if it outranks the roster's host. */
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
