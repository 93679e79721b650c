import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { recordCopySchema, type RecordCopy } from '#shared/protocol/offer';
import type { AnyRecord } from '#shared/protocol/records';
import { upgradeChange } from '#shared/protocol/upgrades';
import type { LogRow } from './recordReads';

const cipher = 'aes-256-gcm';
const [nonceLength, tagLength] = [12, 16];

/** Encrypts a value so that only a holder of the key can read it, and can tell that it is unchanged. */
export function seal(value: unknown, key: string): string {
  return sealText(JSON.stringify(value), key, randomBytes(nonceLength));
}

function sealText(text: string, key: string, nonce: Buffer): string {
  const encrypt = createCipheriv(cipher, Buffer.from(key, 'hex'), nonce);
  const content = [encrypt.update(text), encrypt.final()];
  return Buffer.concat([nonce, encrypt.getAuthTag(), ...content]).toString('base64');
}

/** Undefined unless `sealed` was made with this key. */
export function unseal(sealed: string, key: string): unknown {
  const bytes = Buffer.from(sealed, 'base64');
  try {
    const nonce = bytes.subarray(0, nonceLength);
    const options = { authTagLength: tagLength };
    const decrypt = createDecipheriv(cipher, Buffer.from(key, 'hex'), nonce, options);
    decrypt.setAuthTag(bytes.subarray(nonceLength, nonceLength + tagLength));
    const content = [decrypt.update(bytes.subarray(nonceLength + tagLength)), decrypt.final()];
    return JSON.parse(Buffer.concat(content).toString());
  } catch {
    return undefined;
  }
}

export const sealKeysOf = ({ seal_keys }: Pick<LogRow, 'seal_keys'>): string[] =>
  seal_keys.split(' ');

const currentKeyOf = (log: LogRow): string => sealKeysOf(log)[0] ?? '';

export const sealForHubs = (value: unknown, log: LogRow): string => seal(value, currentKeyOf(log));

/** Undefined unless a hub of this event made the seal. */
export const unsealAtHub = (sealed: string, log: LogRow): unknown =>
  sealKeysOf(log)
    .map((key) => unseal(sealed, key))
    .find(Boolean);

/**
 * One version of a record always gets the same seal, so that a station can tell that it has queued this
 * copy before. The nonce comes from the text, as in SIV mode, so no two texts share one.
 */
export function sealRecord({ kind, body }: AnyRecord, log: LogRow): string {
  const [text, key] = [JSON.stringify({ kind, body }), currentKeyOf(log)];
  const digest = createHmac('sha256', `nonce ${key}`).update(text).digest();
  return sealText(text, key, digest.subarray(0, nonceLength));
}

export const unsealRecord = (sealed: string, log: LogRow): RecordCopy | undefined =>
  recordCopySchema.safeParse(upgradeChange(unsealAtHub(sealed, log))).data;
