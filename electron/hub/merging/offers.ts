import { randomUUID } from 'node:crypto';
import { knowsMore, stampsOf } from '#shared/merge/mergeRecords';
import { latestStamp, nextStamp, type Stamp } from '#shared/merge/stamp';
import { message } from '#shared/messages/message';
import { applyToOffer, type RecordCopy } from '#shared/protocol/offer';
import type { Stamped } from '#shared/protocol/operationEnvelope';
import type { OperationOf } from '#shared/protocol/operations';
import { FoyerError } from '#shared/protocol/problem';
import { knownListIds } from '#shared/settings/mergeSections';
import { applyToSection } from '#shared/settings/settingOperations';
import { valueOf, type SavedSection } from '#shared/settings/settings';
import { fingerprintOf, idFrom } from '#electron/database/digest';
import type { UnitOfWork } from '../storage/unitOfWork';
import { mergeCopy } from './mergeCopy';

/** Keeps a copy for the organiser to decide on. The same copy from several stations is one offer. */
export async function offer(
  unitOfWork: UnitOfWork,
  copy: RecordCopy,
  stationName: string,
): Promise<void> {
  const id = idFrom(fingerprintOf(copy));
  const current = await unitOfWork.get(copy.kind, copy.body.id);
  if (!knowsMore(copy, current) || (await unitOfWork.get('offer', id))) return;
  unitOfWork.put('offer', { id, copy, stationName, decision: 'open' }, undefined);
}

/** Marks the offered lists that the hub lacks as removed, so that the stations stop using them. */
async function declineLists(
  unitOfWork: UnitOfWork,
  offered: SavedSection,
  { at, stamp }: { at: string; stamp: Stamp },
): Promise<void> {
  const current = await unitOfWork.get('setting', 'lists');
  const known = knownListIds(current);
  const listIds = knownListIds(offered).filter((id) => !known.includes(id));
  const removal = {
    type: 'setting.save',
    id: randomUUID(),
    subjectId: 'lists',
    at,
    stamp: nextStamp(at, latestStamp([stamp, ...stampsOf('setting', offered)])),
    listIds,
    payload: { section: 'lists', value: valueOf('lists', current) },
  } as const;
  unitOfWork.put('setting', applyToSection(current, removal), current);
}

export async function handleOfferDecision(
  unitOfWork: UnitOfWork,
  operation: Stamped<OperationOf<'offer.decide'>>,
): Promise<void> {
  const current = await unitOfWork.get('offer', operation.subjectId);
  const decided = applyToOffer(current, operation);
  if (!current || !decided) throw new FoyerError('not-found', message('problem.offer.unknown'));
  if (decided.decision === current.decision) return;
  const { copy } = decided;
  if (decided.decision === 'accepted') await mergeCopy(unitOfWork, copy, operation.at);
  else if (copy.kind === 'setting' && copy.body.id === 'lists')
    await declineLists(unitOfWork, copy.body, operation);
  unitOfWork.put('offer', decided, current);
}
