import { createHash } from 'node:crypto';
import { pinLength, toCodeLetters } from '#shared/protocol/joining';

/** A certificate's pin: a shortened SHA-256 fingerprint of its DER bytes. */
export function pinOfBytes(certificate: Uint8Array): string {
  return toCodeLetters(createHash('sha256').update(certificate).digest(), pinLength);
}
