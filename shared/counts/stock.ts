import type { CheckInList } from '../checkIn/checkInList';
import type { DoorRules, Scope } from '../checkIn/doorRules';
import { doorTallyName } from './attendance';
import { sharesOf, sumOfShares } from './audienceTallies';
import { expectedAt, givenAt, type Tallies } from './tallies';

/** A desk is warned when no more than this many are left. */
export const lowStock = 5;

/** How many of a kind are left, which is below zero if more were given. Null where no stock is kept of it. */
export function leftOf(list: CheckInList, kind: string, tallies: Tallies): number | null {
  const { stock = {} } = list.handOut ?? {};
  if (kind && Object.hasOwn(stock, kind))
    return (stock[kind] ?? 0) - (tallies[`given:${list.id}:${kind}`] ?? 0);
  return list.capacity === null ? null : list.capacity - givenAt(tallies, list.id);
}

export interface StockRow {
  /** Empty for a hand-out of one kind, and for the people whose kind is not in stock. */
  kind: string;
  left: number | null;
  owed: number;
}

export function stockOf(
  list: CheckInList,
  tallies: Tallies,
  scope: Scope,
  rules: DoorRules,
): StockRow[] {
  const kinds = Object.keys(list.handOut?.stock ?? {});
  if (kinds.length === 0)
    return [{ kind: '', left: leftOf(list, '', tallies), owed: expectedAt(tallies, scope, rules) }];
  const shares = sharesOf(tallies, scope, rules);
  return [...kinds, '']
    .map((kind) => ({
      kind,
      left: kind ? leftOf(list, kind, tallies) : null,
      owed:
        sumOfShares(shares.filter((share) => share.kind === kind)) -
        (tallies[`${doorTallyName('collected', scope)}:${kind}`] ?? 0),
    }))
    .filter(({ kind, owed }) => kind || owed > 0);
}
