import { createHash } from 'node:crypto';
import { pinLength, toCodeLetters } from '#shared/protocol/joining';

/** What identifies a certificate, from its bytes in DER. */
export function pinOfBytes(certificate: Uint8Array): string {
  return toCodeLetters(createHash('sha256').update(certificate).digest(), pinLength);
}
