import { importLimits, tooManyRows } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { hour } from '#shared/time/clock';
import type { Db, HubDatabase } from '../database/hubDatabase';
import type { HubParts } from '../storage/hubParts';
import { readState, removeState, writeState } from '../storage/hubState';
import type { OpenSource } from './openSource';
import { beginRereadingIfDue } from './rereading';
import { ShopFailure } from './shopClient';
import type { ShopTicket } from './source';

/** All the pages of one pass. */
export interface SourceReading {
  /** The cursor that the pass began at, and the cursor for the next pass. */
  from: string | undefined;
  cursor: string | undefined;
  /** It has everything, and not only what changed after `from`. */
  isComplete: boolean;
  tickets: ShopTicket[];
  file?: Buffer;
}

const stageEveryPages = 100;
const stagedLifeMs = hour;
const maxPages = 20_000;

export const hasStagedPages = async ({ reader }: HubDatabase, id: string): Promise<boolean> =>
  Boolean(await readState(reader, ['sourcePages', id]));

/**
 * Fetches all pages of a pass. Nothing is applied before the last, so that tickets are matched with all
 * the others in view. The pages of a first pass that breaks off are saved, and the next attempt goes on
 * from there.
 */
export async function readSource(
  { id, source, kind }: OpenSource,
  { from, isFirst, dryRun }: { from: string | undefined; isFirst: boolean; dryRun: boolean },
  { database, clock }: Omit<HubParts, 'log'>,
  onProgress: (done: number) => void,
): Promise<SourceReading> {
  const isComplete =
    from === undefined || (await beginRereadingIfDue({ database, clock }, id, dryRun));
  const since = from && isComplete ? kind.cursorForRereading?.(from) : from;
  let stored = await readState(database.reader, ['sourcePages', id]);
  const resumed =
    stored && stored.from === from && clock() - stored.beganAt < stagedLifeMs ? stored : undefined;
  const tickets = new Map(resumed?.tickets.map((ticket) => [ticket.id, ticket]));
  const { beganAt = clock() } = resumed ?? {};
  let { place, pages = 0 } = resumed ?? {};
  const visited = new Set<string>();

  async function stage(isKept: boolean): Promise<void> {
    // Only a first pass saves its pages. In a later one, stale pages would hide newer changes.
    const next =
      isKept && isFirst
        ? { from, beganAt, pages, place, tickets: [...tickets.values()] }
        : undefined;
    if (next?.pages === stored?.pages) return;
    const save = (db: Db): Promise<void> =>
      next ? writeState(db, ['sourcePages', id], next) : removeState(db, ['sourcePages', id]);
    await database.write(save, { quiet: true });
    stored = next;
  }

  try {
    for (;;) {
      const page = await source.page(since, place);
      for (const ticket of page.tickets ?? []) {
        // A later page may say only that a ticket has been checked in.
        const earlier =
          Object.keys(ticket.details).length === 0 ? tickets.get(ticket.id) : undefined;
        tickets.set(ticket.id, earlier ? { ...earlier, passages: ticket.passages } : ticket);
      }
      if (tickets.size > importLimits.rows) throw tooManyRows();
      pages++;
      onProgress(pages / Math.max(page.pageCount ?? pages + 10, pages));
      place = page.next;
      if (place === undefined) {
        await stage(false);
        const { cursor, file } = page;
        return { from, cursor, isComplete, tickets: [...tickets.values()], file };
      }
      if (visited.has(JSON.stringify(place)) || pages > maxPages)
        throw new ShopFailure(message('source.failure.malformed', { shop: kind.name }), {
          startsOver: true,
        });
      visited.add(JSON.stringify(place));
      if (pages % stageEveryPages === 0) await stage(true);
    }
  } catch (error) {
    const isResumable =
      error instanceof ShopFailure
        ? !error.remedy.startsOver
        : (error as Error).name === 'AbortError';
    await stage(isResumable && tickets.size > 0);
    throw error;
  }
}
