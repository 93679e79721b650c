import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { recordCopySchema, type RecordCopy } from '#shared/protocol/offer';
import type { AnyRecord } from '#shared/protocol/records';
import { upgradeChange } from '#shared/protocol/upgrades';
import type { LogRow } from './recordReads';

const cipher = 'aes-256-gcm';
const [nonceLength, tagLength] = [12, 16];

/** Encrypts a value so that only a holder of the key can read it, and can tell that it is unchanged. */
export function seal(value: unknown, key: string): string {
  const nonce = randomBytes(nonceLength);
  const encrypt = createCipheriv(cipher, Buffer.from(key, 'hex'), nonce);
  const content = [encrypt.update(JSON.stringify(value)), encrypt.final()];
  return Buffer.concat([nonce, encrypt.getAuthTag(), ...content]).toString('base64');
}

/** Undefined unless `sealed` was made with this key. */
export function unseal(sealed: string, key: string): unknown {
  const bytes = Buffer.from(sealed, 'base64');
  try {
    const decrypt = createDecipheriv(
      cipher,
      Buffer.from(key, 'hex'),
      bytes.subarray(0, nonceLength),
      { authTagLength: tagLength },
    );
    decrypt.setAuthTag(bytes.subarray(nonceLength, nonceLength + tagLength));
    return JSON.parse(
      Buffer.concat([
        decrypt.update(bytes.subarray(nonceLength + tagLength)),
        decrypt.final(),
      ]).toString(),
    );
  } catch {
    return undefined;
  }
}

export const sealKeysOf = ({ seal_keys }: Pick<LogRow, 'seal_keys'>): string[] =>
  seal_keys.split(' ');

export const sealForHubs = (value: unknown, log: LogRow): string =>
  seal(value, sealKeysOf(log)[0] ?? '');

/** Undefined unless a hub of this event made the seal. */
export const unsealAtHub = (sealed: string, log: LogRow): unknown =>
  sealKeysOf(log)
    .map((key) => unseal(sealed, key))
    .find(Boolean);

export const sealRecord = ({ kind, body }: AnyRecord, log: LogRow): string =>
  sealForHubs({ kind, body }, log);

export const unsealRecord = (sealed: string, log: LogRow): RecordCopy | undefined =>
  recordCopySchema.safeParse(upgradeChange(unsealAtHub(sealed, log))).data;
