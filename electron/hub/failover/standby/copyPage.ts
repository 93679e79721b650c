import { z } from 'zod';
import { currentFormat } from '#shared/protocol/format';
import type { HubHttp, HubRequest } from '#shared/protocol/hubHttp';
import type { Lineage, Marks } from '#shared/protocol/lineage';
import { isRoleKnownTo } from '#shared/protocol/roles';
import { rosterSchema } from '#shared/protocol/roster';
import { changesPageSchema, receivedResultSchema } from '#shared/protocol/sync';
import { takeoverSchema } from '#shared/protocol/takeover';
import { companySchema } from '#shared/rides/transportCompany';
import { second } from '#shared/time/clock';
import type { Db } from '../../database/hubDatabase';
import { defaultTimeoutMs, readAnswer } from '#electron/network/hubClient';
import type { FeedPage } from '../../feed/changeFeed';
import { readStationCopies, stationCopySchema } from '../../stations/mergeStations';
import { ancestryOf } from '../../storage/recordReads';
import { sealKeysOf } from '../../storage/seals';
import { readCompanies, withoutSecrets } from '../../transport/companyStore';
import { rosterOf } from '../roster/rosterStore';
import { readTakeover } from '../roster/takeoverStore';

/**
 * A page of the change feed, with all else that a hub needs. It holds no private key, no token and
 * no secret of an outside service.
 */
export const copyPageSchema = changesPageSchema
  .omit({ station: true, summary: true, standIn: true, health: true })
  .extend({
    roster: rosterSchema,
    takeover: takeoverSchema.nullable(),
    lastNumbers: z.object({ attendees: z.int(), check_ins: z.int() }),
    sealKeys: z.array(z.string()),
    stations: z.array(stationCopySchema),
    companies: z.array(companySchema),
  });
export type CopyPage = z.infer<typeof copyPageSchema>;

export async function toCopyPage(
  db: Db,
  page: FeedPage,
  { hubTime, format }: Pick<CopyPage, 'hubTime' | 'format'>,
): Promise<CopyPage> {
  const { log, restarted, sharedUpTo, cursor, changes } = page;
  return {
    ...{ restarted, sharedUpTo, cursor, hubTime },
    changes: changes.filter(({ kind }) => format >= 3 || kind !== 'refusal'),
    eventId: log.event_id,
    logId: log.id,
    head: log.seq,
    mark: log.mark,
    format,
    erasures: log.erasures,
    ancestry: ancestryOf(log),
    roster: rosterOf(log),
    takeover: await readTakeover(db),
    lastNumbers: { attendees: log.attendees, check_ins: log.check_ins },
    sealKeys: sealKeysOf(log),
    stations: (await readStationCopies(db)).filter(({ role }) => isRoleKnownTo(format, role)),
    companies: (await readCompanies(db)).map(withoutSecrets),
  };
}

const receivedSchema = copyPageSchema.extend({
  changes: receivedResultSchema.shape.changes,
});

/** `from` is the reader's own position, or the page before. */
export async function fetchCopyPage(
  http: HubHttp,
  from: { logId: string; cursor: number; lineage?: Lineage; marks?: Marks },
  { wait = 0, ...request }: { wait?: number } & Pick<HubRequest, 'signal' | 'timeoutMs'> = {},
): Promise<CopyPage> {
  const query = {
    log: from.logId,
    after: from.cursor,
    lineage: JSON.stringify(from.lineage),
    marks: JSON.stringify(from.marks),
    wait,
    format: currentFormat,
  };
  const timeoutMs = wait * second + defaultTimeoutMs;
  const answer = await http({
    method: 'GET',
    path: '/standby/changes',
    query,
    timeoutMs,
    ...request,
  });
  return readAnswer(receivedSchema, answer);
}
