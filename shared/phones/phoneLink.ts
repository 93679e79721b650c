import { z } from 'zod';
import { instantSchema } from '../protocol/fields';

/** Where a hub serves the phones' page. */
export const phonePath = '/door/';

/** 80 bits, since a link stays open for days, where a join code has ten minutes. */
export const linkSecretLength = 16;

/** The secret is in the fragment, which a browser sends to no server, so no log has it. */
export function formatPhoneLink(hubUrl: string, secret: string, phonePort?: number): string {
  const url = new URL(`${hubUrl}${phonePath}#${secret}`);
  if (phonePort) url.port = String(phonePort);
  return url.href;
}

export const isPhoneLink = (text: string): boolean =>
  new RegExp(String.raw`^https?://[^\s#?@]+${phonePath}#[\dA-Z]{${linkSecretLength}}$`).test(text);

/** A link by which phones can still join. The hub keeps only its secret's digest, so it cannot be shown again. */
export const openLinkSchema = z.object({
  id: z.string(),
  listId: z.string().nullable(),
  expiresAt: instantSchema,
});
export type OpenLink = z.infer<typeof openLinkSchema>;
