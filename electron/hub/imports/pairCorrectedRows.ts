import type { Attendee } from '#shared/attendees/attendee';
import { cellOf } from '#shared/attendees/correctedColumns';
import { groupIdsOf } from '#shared/attendees/groups';
import { comparable } from '#shared/attendees/personKey';
import {
  areSimilarWords,
  coreWordsOf,
  haveSameAddress,
  isOneTypoApart,
  isSamePerson,
  mayBeSamePerson,
} from '#shared/attendees/similarNames';
import type { Ticket } from '#electron/files/mapping/rows/ticket';
import { asImported } from '../attendees/ticketIds';
import { groupedBy } from './groupedBy';

type Pair = [Ticket, Attendee];

/** A key that more people share, such as a common first name, says too little. */
const maxSharing = 20;

/** How many more of the row's other cells agree with the attendee than differ. */
function agreementOf([{ details }, attendee]: Pair): number {
  const cells = [
    ...(['company', 'ticketType', 'buyer', 'orderNumber'] as const).map((field) => [
      details[field],
      attendee[field],
    ]),
    ...Object.entries(details.extras ?? {}).map(([header, value]) => [
      value,
      cellOf(attendee.extras, header),
    ]),
  ];
  return cells.reduce(
    (sum, [a, b]) => sum + (a && b ? (comparable(a) === comparable(b) ? 1 : -1) : 0),
    0,
  );
}

function isCorrection(pair: Pair): boolean {
  const [{ details: row }, listed] = [pair[0], asImported(pair[1])];
  const agreement = agreementOf(pair);
  if (haveSameAddress(row, listed))
    return isSamePerson(row, listed) || (mayBeSamePerson(row, listed) && agreement > 0);
  if (!areSimilarWords(coreWordsOf(row.name), coreWordsOf(listed.name))) return false;
  const [a, b] = [comparable(row.email ?? null), comparable(listed.email)];
  const isOtherAddress = a && b && !isOneTypoApart(a, b) && a.split('@')[0] !== b.split('@')[0];
  // With another address, the name must be the very same.
  return (
    agreement >= 0 && !(isOtherAddress && comparable(row.name ?? null) !== comparable(listed.name))
  );
}

/** A corrected row keeps its address, or how one of its name's words begins. */
const keysOf = ({ name, email }: Ticket['details']): string[] => [
  comparable(email ?? null),
  comparable(name ?? null),
  ...coreWordsOf(name).flatMap((word) => [word, `${word.slice(0, 2)}…`]),
];

/**
 * In a list without codes or ids, a corrected name or address looks like one person gone and another come.
 * This pairs the two, where each fits the other and nobody else.
 */
export function pairCorrectedRows(
  unmatched: Ticket[],
  members: Attendee[],
  groupId: string,
): Pair[] {
  const rows = unmatched.filter(
    ({ details, own, shop }) => !(details.ticketCode ?? details.externalId ?? own ?? shop),
  );
  const gone = members.filter((member) => {
    const hasOwnKey =
      groupIdsOf(member)[0] === groupId && (asImported(member).ticketCode ?? member.externalId);
    return !hasOwnKey && !member.erased && !member.placeholder;
  });
  if (rows.length === 0 || gone.length === 0) return [];
  const byKey = groupedBy(gone, (member) => keysOf(asImported(member)));
  const pairs = rows.flatMap((row) => {
    const sharing = keysOf(row.details).map((key) => byKey.get(key) ?? []);
    const near = new Set(sharing.filter(({ length }) => length <= maxSharing).flat());
    return [...near].map((member): Pair => [row, member]).filter(isCorrection);
  });
  const times = new Map<Ticket | Attendee, number>();
  for (const side of pairs.flat()) times.set(side, (times.get(side) ?? 0) + 1);
  return pairs.filter((pair) => pair.every((side) => times.get(side) === 1));
}
