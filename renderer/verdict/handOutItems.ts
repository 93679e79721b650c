import type { Attendee } from '#shared/attendees/attendee';
import { listsInUse, type CheckInList } from '#shared/checkIn/checkInList';
import { isRoom, listRulesOf, type DoorRules } from '#shared/checkIn/doorRules';
import { kindFor, valuesForHandOut } from '#shared/checkIn/handOuts';
import { reasonsIn, verdictFor, type Door } from '#shared/checkIn/verdict';
import { leftOf, lowStock } from '#shared/counts/stock';
import type { Tallies } from '#shared/counts/tallies';
import type { CheckInResult } from '#shared/screens/checkInResult';
import { t } from '../ui/messages';

/** A hand-out as it stands for one person. */
export interface HandOutItem {
  list: CheckInList;
  /** Their size, or whatever else the hand-out goes by. */
  values: string[];
  isCollected: boolean;
  /** The key that records it. */
  key: string | undefined;
  /** Set when the stock is nearly gone. */
  warning: string | undefined;
}

interface Circumstances {
  lists: CheckInList[];
  rules: DoorRules;
  tallies: Tallies;
  now: string;
}

const keys = ['F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'F9'];

function stockWarning(
  attendee: Attendee,
  list: CheckInList,
  { rules, tallies }: Pick<Circumstances, 'rules' | 'tallies'>,
): string | undefined {
  const left = leftOf(list, kindFor(attendee, listRulesOf(list.id, rules), rules), tallies);
  return left === null || left > lowStock
    ? undefined
    : t('handOut.left', { count: Math.max(0, left) });
}

/** What someone is owed now, and what they have collected. A hand-out has the same key for everyone. */
function handOutItemsFor(attendee: Attendee, circumstances: Circumstances): HandOutItem[] {
  const { lists, rules, now } = circumstances;
  const open = listsInUse(lists).filter(
    ({ handOut, opensAt, closesAt }) =>
      handOut && (opensAt ?? now) <= now && now <= (closesAt ?? now),
  );
  return open.flatMap((list, at) => {
    const verdict = verdictFor(attendee, { list, direction: 'in', rules }, now);
    const isCollected = reasonsIn(verdict).includes('already-in');
    if (verdict.kind !== 'welcome' && !isCollected) return [];
    const warning = isCollected ? undefined : stockWarning(attendee, list, circumstances);
    return {
      list,
      values: valuesForHandOut(attendee, list, rules),
      isCollected,
      key: keys[at],
      warning,
    };
  });
}

/**
 * The hand-outs to show under a verdict, and at a hand-out's own table the warning about its stock. A room's door
 * shows none, and nor does a refusal. `attendee` is the person as they are now.
 */
export function handOutsUnder(
  { verdict, factId }: CheckInResult,
  attendee: Attendee,
  { list, direction, rules }: Door,
  circumstances: Circumstances,
): { handOuts: HandOutItem[]; warning: string | undefined } {
  const hasPassed =
    factId !== null || reasonsIn(verdict).every((reason) => reason === 'already-in');
  const givesOut = hasPassed && direction === 'in' && !isRoom(list.id, rules);
  const items = givesOut ? handOutItemsFor(attendee, circumstances) : [];
  return {
    handOuts: items.filter((item) => item.list.id !== list.id),
    warning: list.handOut && factId ? stockWarning(attendee, list, circumstances) : undefined,
  };
}
