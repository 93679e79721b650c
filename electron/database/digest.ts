import { createHash } from 'node:crypto';
import { canonicalJson } from '#shared/merge/choose';

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** The same UUID for the same text (version 8, which RFC 9562 leaves to applications). */
export function idFrom(text: string): string {
  return digestOf(text).replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

/** Equal for equal JSON, whatever the order of its keys. */
export function fingerprintOf(value: unknown): string {
  return digestOf(canonicalJson(value)).slice(0, 32);
}

/** Shortens a lookup key to its digest where needed, since PostgreSQL cannot index very long text. */
export const bounded = (text: string): string => (text.length > 200 ? digestOf(text) : text);
