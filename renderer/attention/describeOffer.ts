import type { CheckInList } from '#shared/checkIn/checkInList';
import type { MessageKey } from '#shared/messages/message';
import type { RecordCopy } from '#shared/protocol/offer';
import { knownListIds } from '#shared/settings/mergeSections';
import { changedListIds } from '#shared/settings/settingOperations';
import { isChoice, valueOf, type Choice, type SavedSection } from '#shared/settings/settings';
import { passengerOf } from '../rides/passengerOf';
import { t } from '../ui/messages';

interface ListChange {
  kind: 'added' | 'changed' | 'removed';
  names: string[];
}

/** The label of each settings section. */
const sectionNames = {
  event: 'settings.page.event',
  languages: 'settings.languages.title',
  lists: 'settings.page.lists',
  badge: 'settings.page.badges',
  talks: 'settings.page.programme',
  verdict: 'settings.page.verdict',
  ticketTypes: 'settings.verdict.types',
  registration: 'settings.walkIns.questions',
  dining: 'settings.page.dining',
  selfService: 'role.self-service',
  payments: 'payments.title',
  wristbands: 'wristbands.title',
  totals: 'totals.title',
  certificate: 'settings.page.certificates',
  dashboard: 'role.dashboard',
} as const satisfies Record<Choice['section'], MessageKey>;

/** How an offer would change the check-in lists. Lists that the offering station never saw are kept. */
function listChanges(offered: SavedSection, present: CheckInList[]): ListChange[] {
  const known = knownListIds(offered);
  const changes: Record<ListChange['kind'], string[]> = { added: [], changed: [], removed: [] };
  for (const id of changedListIds(offered, present).filter((each) => known.includes(each))) {
    const before = present.find((list) => list.id === id)?.name;
    const after = valueOf('lists', offered).find((list) => list.id === id)?.name;
    if (before && after)
      changes.changed.push(
        before === after ? after : t('attention.offer.renamed', { before, after }),
      );
    else if (after) changes.added.push(after);
    else if (before) changes.removed.push(before);
  }
  return (['added', 'changed', 'removed'] as const)
    .map((kind) => ({ kind, names: changes[kind] }))
    .filter(({ names }) => names.length > 0);
}

function meaningOf({ kind, body }: RecordCopy, name: string | null): string {
  switch (kind) {
    case 'setting': {
      const section = isChoice(body.id) ? t(sectionNames[body.id as Choice['section']]) : body.id;
      return t('attention.offer.section', { section });
    }
    // An attendee is offered only as an erasure: the hub takes other changes without asking.
    case 'attendee':
      return name ? t('attention.offer.erasureOf', { name }) : t('attention.offer.erasure');
    case 'revocation':
      return name ? t('attention.offer.revocationOf', { name }) : t('attention.offer.revocation');
    case 'ride':
      return t('attention.offer.ride', { name: passengerOf(body) });
    case 'score':
      if (body.removed) return t('attention.offer.scoreRemoved');
      return t(body.erased?.length ? 'attention.offer.scoreErased' : 'attention.offer.score');
  }
}

/** What accepting an offered record would do. `name` is its attendee's or station's, if known. */
export function describeOffer(
  copy: RecordCopy,
  lists: CheckInList[],
  name: string | null,
): { meaning: string; changes: ListChange[] } {
  if (copy.kind !== 'setting' || copy.body.id !== 'lists')
    return { meaning: meaningOf(copy, name), changes: [] };
  const changes = listChanges(copy.body, lists);
  return {
    meaning: t(changes.length > 0 ? 'attention.offer.lists' : 'attention.offer.listsAlike'),
    changes,
  };
}
