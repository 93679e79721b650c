import { codesOf, type Attendee } from '#shared/attendees/attendee';
import { groupIdsOf } from '#shared/attendees/groups';
import { personKey } from '#shared/attendees/personKey';
import type { ConflictEntry } from '#shared/screens/attention';
import { t } from '../ui/messages';

interface ConflictWords {
  name: string;
  tag: string;
  meaning: string;
}

function nameOf({ name, placeholder }: Attendee): string {
  return name ?? t(placeholder ? 'attention.unknownPerson' : 'common.noName');
}

/** The hub gives no reason for a duplicate, so the reason is inferred from the two records. */
function describeDuplicate(attendee: Attendee, other: Attendee): Partial<ConflictWords> {
  const code = codesOf(attendee).find((each) => codesOf(other).includes(each));
  if (code) {
    return {
      tag: t('attention.conflict.duplicate.sameCodeTag'),
      meaning: t('attention.conflict.duplicate.sameCode', { code }),
    };
  }
  const [own, others] = [groupIdsOf(attendee)[0], groupIdsOf(other)[0]];
  if (own !== undefined && others !== undefined && own !== others)
    return { meaning: t('attention.conflict.duplicate.twoGroups') };
  return personKey(attendee) === personKey(other)
    ? {}
    : { meaning: t('attention.conflict.duplicate.sinceEdited') };
}

export function describeConflict({
  attendee,
  conflict: { kind },
  other,
}: ConflictEntry): ConflictWords {
  const heading = { name: nameOf(attendee), tag: t(`attention.conflict.${kind}.tag`) };
  if (kind === 'deleted-duplicate') {
    const meaning =
      other && !other.deleted
        ? t('attention.conflict.deleted-duplicate.meaning', { other: nameOf(other) })
        : t('attention.conflict.deleted-duplicate.bothGone');
    return { ...heading, meaning };
  }
  return {
    ...heading,
    meaning: t(`attention.conflict.${kind}.meaning`),
    ...(kind === 'duplicate' && other && describeDuplicate(attendee, other)),
  };
}
