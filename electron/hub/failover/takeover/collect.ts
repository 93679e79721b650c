import { z } from 'zod';
import { noStamp } from '#shared/merge/stamp';
import { message } from '#shared/messages/message';
import type { HubHttp } from '#shared/protocol/hubHttp';
import type { HubAddress } from '#shared/protocol/joining';
import { lineageOf } from '#shared/protocol/lineage';
import { FoyerError } from '#shared/protocol/problem';
import type { Change } from '#shared/protocol/records';
import { afterTakeover, withoutPins, type Roster } from '#shared/protocol/roster';
import { instantOf } from '#shared/time/clock';
import type { Db } from '../../database/hubDatabase';
import { readAnswer, type Send } from '#electron/network/hubClient';
import { signed, statements } from '#electron/network/signatures';
import { mergeCopy } from '../../merging/mergeCopy';
import { ownCertificate } from '../../stations/certificate';
import { mergeStations } from '../../stations/mergeStations';
import { enrolOrganiser, unnamedHub } from '../../stations/stationStore';
import type { HubParts } from '../../storage/hubParts';
import { readState } from '../../storage/hubState';
import { ancestryOf, readLog } from '../../storage/recordReads';
import type { UnitOfWork } from '../../storage/unitOfWork';
import { mergeCompanies } from '../../transport/companyStore';
import { fetchCopyPage, type CopyPage } from '../standby/copyPage';
import { mergePage, mergeAsItIs } from '../standby/mergePage';
import { changeRoster, readRoster, rosterOf } from '../roster/rosterStore';
import { readTakeover } from '../roster/takeoverStore';

async function mergeRecord(
  unitOfWork: UnitOfWork,
  change: Change,
  page: CopyPage,
  now: string,
): Promise<void> {
  if (change.kind === 'offer' || change.kind === 'refusal') return mergeAsItIs(unitOfWork, change);
  if (change.kind !== 'setting' || change.body.id !== 'transportCompanies')
    return mergeCopy(unitOfWork, change, now);
  const mine = await unitOfWork.get('setting', change.body.id);
  const areNewer = change.body.stamp > (mine?.stamp ?? noStamp);
  return mergeCompanies(unitOfWork, page.companies, { areNewer, now });
}

/** Both hubs' standbys, without any that either has dismissed. The former host becomes the last of them. */
function joinRosters(mine: Roster, theirs: Roster, address: HubAddress): Roster {
  const known = [mine.host, ...mine.standbys].map(({ id }) => id);
  const others = afterTakeover(theirs, mine, address).standbys.filter(
    ({ id }) => !known.includes(id),
  );
  return withoutPins({ ...mine, standbys: [...mine.standbys, ...others] }, theirs.dismissed);
}

export function markHandedOver(db: Db, pin: string): Promise<void> {
  return changeRoster(db, (roster) => ({
    ...roster,
    standbys: roster.standbys.map((each) =>
      each.pin === pin ? { ...each, formerHost: undefined } : each,
    ),
  }));
}

/**
 * Makes a former host stop, and merges all its changes since the two logs parted. The new host makes the
 * requests, since a hub on a server cannot reach into a hall. Repeating it is harmless.
 */
export async function collectFrom(
  former: { address: HubAddress; pin: string },
  { database, send, clock, log }: HubParts & { send: Send },
  signal: AbortSignal,
): Promise<void> {
  const own = await readLog(database.reader);
  const { host } = rosterOf(own);
  const certificate = await ownCertificate(database);
  const proof = signed(statements.collection(own.event_id, former.pin), certificate);
  const claim = {
    takeover: await readTakeover(database.reader),
    proof,
    name: host.name ?? unnamedHub,
  };
  const answer = await send(
    { ...former.address, token: null },
    { method: 'POST', path: '/takeovers', body: claim, signal },
  );
  const access = { ...former.address, ...readAnswer(z.object({ token: z.string() }), answer) };
  const http: HubHttp = (request) => send(access, { ...request, signal });

  async function merge(page: CopyPage): Promise<CopyPage> {
    const now = instantOf(clock());
    const mergeOne = (unitOfWork: UnitOfWork, change: Change): Promise<void> =>
      mergeRecord(unitOfWork, change, page, now);
    await database.write(async (db) => {
      await changeRoster(db, (roster) => joinRosters(roster, page.roster, former.address));
      const others = page.stations.filter(({ id }) => id !== host.id);
      await mergeStations(db, others, (theirs, mine) => theirs.created_at > mine.created_at);
      await mergePage(db, page, mergeOne, log);
    });
    return page;
  }

  const lineage = lineageOf(ancestryOf(own), own.id, own.seq);
  const marks = await readState(database.reader, 'ancestorMarks');
  let page = await merge(await fetchCopyPage(http, { logId: own.id, cursor: 0, lineage, marks }));
  while (page.cursor < page.head) page = await merge(await fetchCopyPage(http, page));

  const { head, roster: theirs } = page;
  const token = await database.write(async (db) => {
    // The former host gets a token only if the roster has a standby with both its pin and its id.
    const member = (await readRoster(db)).standbys.find(({ pin }) => pin === former.pin);
    if (member?.id !== theirs.host.id)
      throw new FoyerError('forbidden', message('problem.takeover.notBelieved'));
    return enrolOrganiser(db, member, instantOf(clock()));
  });
  await http({
    method: 'POST',
    path: '/takeovers/complete',
    body: { head, token, urls: host.urls },
  });
  await database.write((db) => markHandedOver(db, former.pin));
}
