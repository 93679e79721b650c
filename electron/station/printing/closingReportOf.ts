import { mainEntrance, type CheckInList } from '#shared/checkIn/checkInList';
import { isRoom } from '#shared/checkIn/doorRules';
import { staysOf } from '#shared/checkIn/stays';
import { breakdownBy } from '#shared/counts/attendance';
import {
  busiestQuarterOf,
  peakOf,
  stepsOf,
  type ClosingReport,
  type Step,
} from '#shared/counts/closingReport';
import { dashboardFigures, type DashboardFigures } from '#shared/counts/dashboardFigures';
import { leftOf } from '#shared/counts/stock';
import {
  daysWithArrivals,
  doorTally,
  givenAt,
  listsWithPast,
  tallyGroup,
  type Tallies,
} from '#shared/counts/tallies';
import { sumOf } from '#shared/payments/amounts';
import { paymentMeans } from '#shared/payments/payment';
import type { Taking } from '#shared/payments/takings';
import type { Station } from '../station';

function moneyIn(takings: Taking[]): ClosingReport['money'] {
  const standing = takings.filter(({ isTakenBack }) => !isTakenBack);
  return [...new Set(standing.map(({ currency }) => currency))].flatMap((currency) =>
    paymentMeans.flatMap((means) => {
      const amounts = standing
        .filter((each) => each.currency === currency && each.means === means)
        .map(({ amount }) => amount);
      return amounts.length > 0
        ? { currency, means, count: amounts.length, amount: sumOf(amounts) }
        : [];
    }),
  );
}

function handOutRows(list: CheckInList, tallies: Tallies): ClosingReport['handOuts'] {
  const kinds = Object.keys(list.handOut?.stock ?? {});
  const { name } = list;
  if (kinds.length === 0)
    return [{ name, kind: '', given: givenAt(tallies, list.id), left: leftOf(list, '', tallies) }];
  const given = new Map(tallyGroup(tallies, `given:${list.id}`));
  return [...kinds, '']
    .map((kind) => ({
      name,
      kind,
      given: given.get(kind) ?? 0,
      left: kind ? leftOf(list, kind, tallies) : null,
    }))
    .filter((row) => row.kind || row.given > 0);
}

/** From this desk's own copy, by the same counts as its dashboard. */
export async function closingReportOf(
  station: Pick<Station, 'store' | 'selected' | 'desk' | 'indexed' | 'now'>,
): Promise<ClosingReport> {
  const { store } = station;
  const rules = store.doorRules();
  const steps = new Map<string, Step[]>();
  await station.selected.forEach(null, ({ checkIns }) => {
    for (const stay of staysOf(checkIns, rules).filter(({ listId }) => isRoom(listId, rules))) {
      const own = stepsOf(stay, rules);
      if (!steps.get(stay.listId)?.push(...own)) steps.set(stay.listId, own);
    }
  });
  await station.indexed();

  const [tallies, breakdown] = [store.replica.tallies(), store.replica.breakdown(mainEntrance.id)];
  const [main = mainEntrance, ...others] = listsWithPast(store.settings().lists, tallies);
  const figuresOn = (day: string | null): DashboardFigures =>
    dashboardFigures(main, day, { tallies, breakdown, rules });
  const { registered, arrived, missing, walkIns, byType } = figuresOn(null);
  const groups = store.fields.arrivalsBy('groups', { listId: main.id, day: null });

  return {
    ...{ madeAt: station.now(), registered, arrived, missing, walkIns },
    byType: byType.map(({ type, ...counts }) => ({ label: type, ...counts })),
    byGroup: groups.map((group) => ({
      label: group.value,
      registered: group.count,
      arrived: group.arrived,
    })),
    byDay: daysWithArrivals(tallies).map((day) => {
      const figures = figuresOn(day);
      return {
        label: day,
        registered: figures.registered,
        arrived: figures.registered - figures.missing,
        walkIns: figures.walkIns,
        slots: breakdownBy(breakdown, 'slot', day),
      };
    }),
    busiestQuarter: busiestQuarterOf(breakdownBy(breakdown, 'slot', null)),
    rooms: others
      .filter(({ handOut }) => !handOut)
      .map(({ id, name, capacity }) => ({
        name,
        capacity,
        admitted: doorTally(tallies, 'arrived', { listId: id, day: null }),
        peak: peakOf(steps.get(id) ?? []),
      })),
    handOuts: others.filter(({ handOut }) => handOut).flatMap((list) => handOutRows(list, tallies)),
    money: moneyIn(station.desk.takings()),
  };
}
