import { z } from 'zod';
import { message } from '#shared/messages/message';
import { clipText } from '#shared/protocol/repairs';
import { ShopFailure, type ShopClient } from '../shopClient';
import { optional } from './shopFields';

export const shop = 'pretix';
const maxPages = 200;

/** A name in each of the shop's languages. English is taken, else the first. */
export const localised = z
  .union([z.string(), z.record(z.string(), z.string())])
  .transform((name) =>
    clipText(
      typeof name === 'string' ? name : name.en || (Object.values(name).find(Boolean) ?? ''),
    ),
  )
  .catch('');

export const pageOf = <T>(
  result: z.ZodType<T>,
): z.ZodType<{ count?: number; next: string | null; results: T[] }> =>
  z.object({ count: optional(z.number()), next: z.url().nullable(), results: z.array(result) });

/** Uses only the query of a `next` link, so that the API key is never sent to another address. */
export function queryOfNext(next: string, asked: URL): string {
  const { hostname, search } = new URL(next);
  if (hostname !== asked.hostname)
    throw new ShopFailure(message('source.failure.elsewhere', { shop }));
  return search;
}

export async function readAll<T>(
  client: ShopClient,
  first: URL,
  result: z.ZodType<T>,
): Promise<T[]> {
  const all: T[] = [];
  for (let url = first, pages = 0; pages < maxPages; pages++) {
    const { results, next } = (await client.get(url, pageOf(result))).body;
    all.push(...results);
    if (!next) return all;
    url = new URL(queryOfNext(next, first), first);
  }
  throw client.malformed();
}
