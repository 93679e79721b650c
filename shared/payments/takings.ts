import type { Attendee } from '../attendees/attendee';
import { doorDayOf } from '../checkIn/doorRules';
import { sumOf } from './amounts';
import { paymentsOf, standingPaymentsOf, type PaymentEntry } from './deskPayments';
import type { Payment } from './payment';

/** One payment, as the cash box and the export list it. */
export interface Taking
  extends Payment, Pick<PaymentEntry, 'id' | 'at' | 'stationId' | 'stationName'> {
  day: string;
  isTakenBack: boolean;
  payer: Pick<Attendee, 'id' | 'number' | 'name' | 'ticketType' | 'ticketCode' | 'orderNumber'>;
}

/** Oldest first. A deleted attendee's money is still in the box, and a merged duplicate's has moved on. */
export function takingsOf(attendees: Attendee[], timeZone: string): Taking[] {
  return attendees
    .filter(({ history, mergedInto }) => history && !mergedInto)
    .flatMap((attendee) => {
      const { id, number, name, ticketType, ticketCode, orderNumber } = attendee;
      const standing = standingPaymentsOf(attendee);
      return paymentsOf(attendee).map((entry) => ({
        ...entry.payment,
        id: entry.id,
        at: entry.at,
        stationId: entry.stationId,
        stationName: entry.stationName,
        day: doorDayOf(entry.at, { timeZone }),
        isTakenBack: !standing.includes(entry),
        payer: { id, number, name, ticketType, ticketCode, orderNumber },
      }));
    })
    .sort((a, b) => (a.at + a.id < b.at + b.id ? -1 : 1));
}

/** What one desk has taken in one currency. */
export interface DeskTotal extends Pick<Taking, 'stationName' | 'currency'> {
  byMeans: Record<Payment['means'], number>;
  total: number;
}

/** Gives each taking its station's latest name. A desk is its name, which it keeps when it joins again. */
export function underLatestNames(takings: Taking[], own: { id: string; name: string }): Taking[] {
  const names = new Map(takings.map(({ stationId, stationName }) => [stationId, stationName]));
  names.set(own.id, own.name);
  return takings.map((each) => ({
    ...each,
    stationName: names.get(each.stationId) ?? each.stationName,
  }));
}

export function totalsByDesk(takings: Taking[]): DeskTotal[] {
  const standing = takings.filter(({ isTakenBack }) => !isTakenBack);
  const keyOf = ({ stationName, currency }: Taking): string => currency + stationName;
  return [...new Map(standing.map((each) => [keyOf(each), each]))].map(
    ([key, { stationName, currency }]) => {
      const own = standing.filter((each) => keyOf(each) === key);
      const paidBy = (means: Payment['means']): number =>
        sumOf(own.filter((each) => each.means === means).map(({ amount }) => amount));
      const byMeans = { cash: paidBy('cash'), card: paidBy('card'), other: paidBy('other') };
      return { stationName, currency, byMeans, total: sumOf(Object.values(byMeans)) };
    },
  );
}
