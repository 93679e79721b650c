import type { RequestListener } from 'node:http';
import { message } from '#shared/messages/message';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { Log } from '#shared/protocol/log';
import type { RecordCopy } from '#shared/protocol/offer';
import { doorKinds } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import type { Change } from '#shared/protocol/records';
import { instantOf, type Clock } from '#shared/time/clock';
import { withDraft } from '#electron/database/drafts';
import type { EventFolder } from '#electron/database/eventFolder';
import { copySqliteFile } from '#electron/database/sqlite';
import { moveSqliteFile } from '#electron/database/sqliteFiles';
import { openSqliteHubDatabase, withHubFile } from '../../database/sqliteHubDatabase';
import { updateLog } from '../../database/updateLog';
import { startHubCore } from '../../hubCore';
import { readState, writeState } from '../../storage/hubState';
import type { CopyPage } from '../standby/copyPage';
import { mergePage, mergeAsItIs } from '../standby/mergePage';
import { organiserOnly, type Route } from '../../http/route';
import { createServer } from '../../http/server';
import { mergeCopy } from '../../merging/mergeCopy';
import { readLog, type LogRow } from '../../storage/recordReads';
import type { UnitOfWork } from '../../storage/unitOfWork';
import { createHandBack } from './handBack';
import { copyStationsAndRoster, forkLog } from '../standby/standbyCopy';

/** The hub's core, running on a fork of the standby's copy. The copy itself stays as the hub left it. */
export interface StandIn {
  serve: RequestListener;
  /**
   * Merges a page from the returned hub, so that the stand-in's stations see its changes before the stand-
   * in ends.
   */
  merge(page: CopyPage): Promise<void>;
  handBack(http: HubHttp): Promise<void>;
  /** Stops taking writes, and hands back the last ones. If that fails, it takes writes again. */
  finish(http: HubHttp): Promise<void>;
  close(): Promise<void>;
}

/** Forks the standby's copy. The file gets its name only when it is complete. */
export async function createStandInFile({ standbyFile, standInFile }: EventFolder): Promise<void> {
  await withDraft(standInFile, async (draft) => {
    await copySqliteFile(standbyFile, draft);
    await withHubFile(draft, (database) =>
      database.write(async (db) => {
        await writeState(db, 'forkedAt', (await readLog(db)).seq);
        await forkLog(db);
      }),
    );
    moveSqliteFile(draft, standInFile);
  });
}

export async function openStandIn(
  file: string,
  parts: { name: string; routes: Route[]; clock: Clock; log: Log },
): Promise<StandIn> {
  const { name, clock, log } = parts;
  const database = await openSqliteHubDatabase(file);
  const setState = (state: LogRow['state']): Promise<unknown> =>
    database.write((db) => updateLog(db, { state }));
  await setState('hosting');
  const forkedAt = (await readState(database.reader, 'forkedAt')) ?? 0;
  const handBack = createHandBack({ database, clock, log }, forkedAt);

  const core = startHubCore({ database, clock, log, standIn: name });
  const routes = core.routes.filter(({ roles }) => roles !== organiserOnly);
  const noRoute = new FoyerError('unreachable', message('problem.standby.waitsForHub'));
  const app = await createServer([...routes, ...parts.routes], { ...core, noRoute });

  return {
    serve: app.routing,
    handBack,

    async merge(page) {
      const mergeOne = (unitOfWork: UnitOfWork, change: Change): Promise<void> =>
        doorKinds.includes(change.kind)
          ? mergeCopy(unitOfWork, change as RecordCopy, instantOf(clock()))
          : mergeAsItIs(unitOfWork, change);
      await database.write(async (db) => {
        await copyStationsAndRoster(db, page);
        await mergePage(db, page, mergeOne, log);
      });
      core.forgetTokens();
    },

    async finish(http) {
      await setState('superseded');
      await handBack(http).catch(async (error: unknown) => {
        await setState('hosting');
        throw error;
      });
    },

    async close() {
      core.feed.stop();
      await core.stop();
      await app.close();
      await database.close();
    },
  };
}
