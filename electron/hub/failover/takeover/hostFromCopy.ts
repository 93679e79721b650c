import type { AnyRecord } from '#shared/protocol/records';
import type { StationIdentity } from '#shared/protocol/roles';
import { firstRoster } from '#shared/protocol/roster';
import { withDraft } from '#electron/database/drafts';
import { removeStandbyFiles, type EventFolder } from '#electron/database/eventFolder';
import type { Db } from '../../database/hubDatabase';
import { moveSqliteFile } from '#electron/database/sqliteFiles';
import { withHubFile } from '../../database/sqliteHubDatabase';
import { updateLog } from '../../database/updateLog';
import { writeState } from '../../storage/hubState';
import { saveRoster } from '../roster/rosterStore';
import { enrolOrganiser } from '../../stations/stationStore';
import { openUnitOfWork } from '../../storage/unitOfWork';

/** All that a desk has of an event. */
export interface DeskCopy {
  eventId: string;
  station: StationIdentity;
  records: Iterable<AnyRecord[]>;
  /** Add this to the computer's clock to get the lost hub's. */
  clockOffset: number;
}

/** Leaves out the ride companies, whose settings never left the old hub, and the old hub's offers and refusals. */
const isUsableAtNewHub = ({ kind, body }: AnyRecord): boolean =>
  kind !== 'offer' &&
  kind !== 'refusal' &&
  !(kind === 'setting' && body.id === 'transportCompanies');

async function fill(db: Db, copy: DeskCopy, now: string): Promise<void> {
  const { eventId, station, records, clockOffset } = copy;
  await writeState(db, 'clock', { offset: clockOffset, refused: [] });
  const unitOfWork = await openUnitOfWork(db);
  const last = { attendees: 0, check_ins: 0 };
  for (const page of records) {
    for (const { kind, body } of page.filter(isUsableAtNewHub)) {
      unitOfWork.put(kind, body, undefined);
      if (kind !== 'attendee') continue;
      last.attendees = Math.max(last.attendees, body.number ?? 0);
      last.check_ins = Math.max(last.check_ins, ...body.checkIns.map(({ number }) => number ?? 0));
    }
    await unitOfWork.flush();
  }
  await updateLog(db, { event_id: eventId, ...last });
  const { id, name } = station;
  await saveRoster(db, { ...firstRoster, host: { ...firstRoster.host, id, name } });
  await enrolOrganiser(db, station, now);
}

/** The last resort: a new hub of the same event, which no other station trusts until it joins again. */
export async function hostFromCopy(
  folder: EventFolder,
  copy: DeskCopy,
  now: string,
): Promise<void> {
  await withDraft(folder.hubFile, async (draft) => {
    await withHubFile(draft, (database) => database.write((db) => fill(db, copy, now)));
    moveSqliteFile(draft, folder.hubFile);
  });
  removeStandbyFiles(folder);
}
