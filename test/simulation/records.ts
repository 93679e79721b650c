// The only place where the simulation looks into the hub's database and the stations' replicas.
import type { HubDatabase } from '#electron/hub/database/hubDatabase';
import { readAll, readLog, readTallies } from '#electron/hub/storage/recordReads';
import type { TestStation } from '../support/stations';

const kinds = ['attendee', 'setting', 'ride', 'score', 'revocation'] as const;

export type Records = Record<(typeof kinds)[number], ReturnType<typeof JSON.parse>[]>;

export const recordsAtHub = (database: HubDatabase): Promise<Records> =>
  database.snapshot(async (db) => {
    const records = {} as Records;
    for (const kind of kinds) records[kind] = await readAll(db, kind);
    return records;
  });

export const recordsShownAt = ({ store }: TestStation) =>
  Object.fromEntries(kinds.map((kind) => [kind, store.replica.all(kind)])) as Records;

/** Everything that the model judges, once all is quiet. */
export async function readEndState(database: HubDatabase, stations: TestStation[]) {
  return {
    hub: await recordsAtHub(database),
    logId: (await readLog(database.reader)).id,
    tallies: await readTallies(database.reader),
    stations: stations.map((station) => ({
      ...station.store.identity(),
      records: recordsShownAt(station),
      lists: station.settings().lists,
      tallies: station.store.state.get('summary')?.tallies ?? station.store.replica.tallies(),
      attention: station.attention.list(),
    })),
  };
}

export type EndState = Awaited<ReturnType<typeof readEndState>>;
