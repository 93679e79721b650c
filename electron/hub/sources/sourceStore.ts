import { isDeepStrictEqual } from 'node:util';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { SourceDraft, SourceListing, SourceStatus } from '#shared/sources/source';
import { idFrom } from '#electron/database/digest';
import type { Db } from '../database/hubDatabase';
import { putSection, sectionOf } from '../settings/settingsStore';
import { readState, removeState, writeState, type StateValue } from '../storage/hubState';
import { readSection } from '../storage/recordReads';
import type { UnitOfWork } from '../storage/unitOfWork';

// A source's listing is a section of the settings, and so reaches standbys and desks. Its key and its
// progress stay in the hub's state.

/** The id is the same whenever the same shop event is connected again, so that its tickets stay linked. */
export const sourceIdOf = ({ kind, url, account, event }: SourceDraft): string =>
  idFrom(JSON.stringify(['source', kind, kind === 'sheet' ? url : [account, event]]));

/** Connects a source, or notes how far a pass has come. */
export async function saveSource(
  db: Db,
  { id, draft: { key, url } }: { id: string; draft: SourceDraft },
  progress: StateValue<'sourceProgress'>,
): Promise<void> {
  await writeState(db, ['sourceAccess', id], { key, url });
  await writeState(db, ['sourceProgress', id], progress);
}

export async function requireListing(db: Db, id: string): Promise<SourceListing> {
  const listing = (await readSection(db, 'sources')).find((each) => each.id === id);
  if (!listing) throw new FoyerError('not-found', message('problem.source.unknown'));
  return listing;
}

export async function readSourceStatuses(db: Db): Promise<SourceStatus[]> {
  const statuses = [];
  for (const listing of await readSection(db, 'sources'))
    statuses.push({
      ...listing,
      lastPassAt: (await readState(db, ['sourceProgress', listing.id]))?.lastPassAt ?? null,
    });
  return statuses;
}

export function listingOf({ key, url, ...draft }: SourceDraft): SourceListing {
  const id = sourceIdOf({ ...draft, url });
  const shownUrl = url && draft.kind === 'sheet' ? new URL(url).host : url;
  return { ...draft, id, url: shownUrl, failure: null, waitsFor: null, refusals: [] };
}

/** `change` is given undefined if the source is not listed, and returns undefined to remove it. */
export async function changeListing(
  unitOfWork: UnitOfWork,
  { id, now }: { id: string; now: string },
  change: (listing: SourceListing | undefined) => SourceListing | undefined,
): Promise<void> {
  const listings = await sectionOf(unitOfWork, 'sources');
  const at = listings.findIndex((each) => each.id === id);
  const changed = JSON.parse(
    JSON.stringify([change(listings[at]) ?? []].flat()),
  ) as SourceListing[];
  const next = at === -1 ? [...listings, ...changed] : listings.toSpliced(at, 1, ...changed);
  if (!isDeepStrictEqual(next, listings)) await putSection(unitOfWork, 'sources', next, now);
}

/** Changes some of a listing's fields, unless the source has been removed. */
export function patchListing(
  unitOfWork: UnitOfWork,
  id: string,
  now: string,
  patch: Partial<SourceListing>,
): Promise<void> {
  return changeListing(unitOfWork, { id, now }, (listing) => listing && { ...listing, ...patch });
}

/** The attendees that the source brought stay. */
export async function removeSource(unitOfWork: UnitOfWork, id: string, now: string): Promise<void> {
  await requireListing(unitOfWork.db, id);
  await changeListing(unitOfWork, { id, now }, () => undefined);
  for (const name of ['sourceAccess', 'sourceProgress', 'sourcePages', 'sourceRereadAt'] as const)
    await removeState(unitOfWork.db, [name, id]);
}
