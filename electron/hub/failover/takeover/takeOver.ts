import { existsSync } from 'node:fs';
import { message } from '#shared/messages/message';
import type { HubAddress } from '#shared/protocol/joining';
import { FoyerError } from '#shared/protocol/problem';
import { afterTakeover } from '#shared/protocol/roster';
import { removeStandbyFiles, type EventFolder } from '#electron/database/eventFolder';
import type { Db, HubDatabase } from '../../database/hubDatabase';
import { moveSqliteFile } from '#electron/database/sqliteFiles';
import { withHubFile } from '../../database/sqliteHubDatabase';
import { pinOf } from '#electron/network/signatures';
import { readRoster, rosterOf } from '../roster/rosterStore';
import { claimHosting, readTakeover } from '../roster/takeoverStore';
import { ownCertificate } from '../../stations/certificate';
import { enrolOrganiser, findStation } from '../../stations/stationStore';
import { readAll, readLog } from '../../storage/recordReads';
import { openUnitOfWork } from '../../storage/unitOfWork';
import { forkLog } from '../standby/standbyCopy';

interface TakeOverOptions {
  /** How this desk reached the host until now. */
  home: HubAddress | null;
  /** The highest epoch that the desk's station knows, which may be later than its standby's. */
  epoch: number;
  now: string;
}

/** Logs the offers and refusals again, so that this desk gets them: as a registrar's station it was never sent any. */
async function sendDecisionsAgain(db: Db): Promise<void> {
  const unitOfWork = await openUnitOfWork(db);
  for (const kind of ['offer', 'refusal'] as const)
    for (const body of await readAll(db, kind)) unitOfWork.put(kind, body, undefined);
  await unitOfWork.flush();
}

async function promote(
  database: HubDatabase,
  { home, epoch, now }: TakeOverOptions,
): Promise<void> {
  const certificate = await ownCertificate(database);
  const pin = pinOf(certificate);
  await database.write(async (db) => {
    const roster = await readRoster(db);
    // An interrupted earlier attempt has promoted this database already.
    if (roster.host.pin === pin) return;
    const self = roster.standbys.find((standby) => standby.pin === pin);
    if (!self) throw new FoyerError('conflict', message('problem.takeover.noCopy'));
    const { formerHost, ...host } = self;
    const address = home ? { url: home.url, pin: home.pin } : undefined;
    await forkLog(db);
    await enrolOrganiser(db, host, now);
    // The former host is listed among the stations, so that the organiser can revoke it.
    if (!(await findStation(db, roster.host.id))) await enrolOrganiser(db, roster.host, now);
    const next = afterTakeover(roster, { epoch: Math.max(roster.epoch, epoch) + 1, host }, address);
    await claimHosting(db, next, certificate);
    await sendDecisionsAgain(db);
  });
}

/** Makes a superseded hub the host again, for when the computer that took over is gone too. */
async function reclaim(database: HubDatabase, { epoch }: TakeOverOptions): Promise<void> {
  const certificate = await ownCertificate(database);
  await database.write(async (db) => {
    const [log, successor] = [await readLog(db), await readTakeover(db)];
    if (log.state === 'hosting' || !successor)
      throw new FoyerError('conflict', message('problem.station.isHost'));
    const roster = rosterOf(log);
    const { hostId: id, pin, urls } = successor;
    const name = (await findStation(db, id))?.name ?? null;
    const theirs = afterTakeover(roster, { epoch: successor.epoch, host: { id, name, pin, urls } });
    const address = urls[0] === undefined ? undefined : { url: urls[0], pin };
    const claim = { epoch: Math.max(successor.epoch, epoch) + 1, host: roster.host };
    const next = afterTakeover(theirs, claim, address);
    await claimHosting(db, next, certificate);
  });
}

/** Turns a standby's copy, or a superseded hub, into the event's hub. Nothing may be running on the folder. */
export async function takeOver(folder: EventFolder, options: TakeOverOptions): Promise<void> {
  if (existsSync(folder.hubFile))
    return withHubFile(folder.hubFile, (database) => reclaim(database, options));
  const file = [folder.standInFile, folder.standbyFile].find(existsSync);
  if (!file) throw new FoyerError('conflict', message('problem.takeover.noCopy'));
  await withHubFile(file, (database) => promote(database, options));
  moveSqliteFile(file, folder.hubFile);
  removeStandbyFiles(folder);
}
