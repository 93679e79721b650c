import { createCipheriv, createDecipheriv } from 'node:crypto';
import { parse, stringify } from 'uuid';
import { digestOf } from '#electron/database/digest';
import type { LogRow } from '../storage/recordReads';
import { sealKeysOf } from '../storage/seals';

// An attendee's id scans as a ticket, so a phone knows each by an alias: the id, encrypted as one block. Every
// hub of the event has the keys, so an alias in an outbox still means the same person after a takeover.

const cipher = 'aes-256-ecb';
const tagLength = 4;

function keysOf(log: LogRow): { tag: string; key: Buffer }[] {
  return sealKeysOf(log).map((sealKey) => ({
    tag: digestOf(`alias tag ${sealKey}`).slice(0, tagLength),
    key: Buffer.from(digestOf(`alias key ${sealKey}`), 'hex'),
  }));
}

export function aliasesUnder(log: LogRow): (id: string) => string {
  const [{ tag, key } = { tag: '', key: Buffer.alloc(0) }] = keysOf(log);
  const encrypt = createCipheriv(cipher, key, null).setAutoPadding(false);
  return (id) => tag + encrypt.update(parse(id)).toString('base64url');
}

/** The id that an alias stands for. Any other text is returned as it is. */
export function idBehind(alias: string, log: LogRow): string {
  const { key } = keysOf(log).find(({ tag }) => alias.startsWith(tag)) ?? {};
  const block = Buffer.from(alias.slice(tagLength), 'base64url');
  if (!key || block.length !== 16) return alias;
  try {
    return stringify(createDecipheriv(cipher, key, null).setAutoPadding(false).update(block));
  } catch {
    return alias;
  }
}
