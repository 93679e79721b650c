import { isDeepStrictEqual } from 'node:util';
import type { ImportChoices } from '#shared/imports/importOptions';
import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { SourceDraft, SourceListing, SourceStatus } from '#shared/sources/source';
import { idFrom } from '#electron/database/digest';
import type { Db } from '../database/hubDatabase';
import { putSection, sectionOf } from '../settings/settingsStore';
import { readSection } from '../storage/recordReads';
import { readSecret, removeSecrets, writeSecret } from '../storage/secrets';
import type { UnitOfWork } from '../storage/unitOfWork';

// A source's listing is a section of the settings, and so reaches standbys and desks. All else stays here.

export interface SourceState extends Pick<SourceDraft, 'key' | 'url'> {
  choices: ImportChoices;
  /** Where the next pass begins. */
  cursor?: string;
  lastPassAt?: string;
  /** The shop has asked to be left alone until then. */
  notBefore?: string;
  /** The tickets that the last whole list lacked. They are cancelled if the next lacks them too. */
  absent?: string[];
}

const stateName = (id: string): string => `source:${id}`;

/** The pages of a pass that is broken off. */
export const stagedPrefix = 'source-pages:';

/** The same whenever the event is connected again, so that its tickets stay known. */
export const sourceIdOf = ({ kind, url, account, event }: SourceDraft): string =>
  idFrom(JSON.stringify(['source', kind, kind === 'sheet' ? url : [account, event]]));

export const readSourceState = (db: Db, id: string): Promise<SourceState | undefined> =>
  readSecret(db, stateName(id));

export const writeSourceState = (db: Db, id: string, state: SourceState): Promise<void> =>
  writeSecret(db, stateName(id), state);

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
      lastPassAt: (await readSourceState(db, listing.id))?.lastPassAt ?? null,
    });
  return statuses;
}

export function listingOf({ key, url, ...draft }: SourceDraft): SourceListing {
  const id = sourceIdOf({ ...draft, url });
  const shownUrl = url && draft.kind === 'sheet' ? new URL(url).host : url;
  return { ...draft, id, url: shownUrl, failure: null, waitsFor: null, refusals: [] };
}

/** `change` gets undefined for a source that is not there, and returns that to leave it out. */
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

/** Its attendees stay. */
export async function removeSource(unitOfWork: UnitOfWork, id: string, now: string): Promise<void> {
  await requireListing(unitOfWork.db, id);
  await changeListing(unitOfWork, { id, now }, () => undefined);
  await removeSecrets(unitOfWork.db, [stateName(id), stagedPrefix + id]);
}

/** A file may be older than what a shop has said, so after one the next pass reads every ticket again. */
export async function forgetShopCursors(db: Db): Promise<void> {
  for (const { id, kind } of await readSection(db, 'sources')) {
    const state = kind === 'sheet' ? undefined : await readSourceState(db, id);
    if (state?.cursor) await writeSourceState(db, id, { ...state, cursor: undefined });
  }
}

/** After an erasure, since they may name the person. */
export async function forgetStagedPages(db: Db): Promise<void> {
  await db.deleteFrom('secrets').where('name', 'like', `${stagedPrefix}%`).execute();
}
