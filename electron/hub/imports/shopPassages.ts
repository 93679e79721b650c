import type { Attendee } from '#shared/attendees/attendee';
import { withFacts } from '#shared/attendees/attendeeChanges';
import { activeFacts, type CheckInFact } from '#shared/checkIn/checkInFact';
import { mainEntrance } from '#shared/checkIn/checkInList';
import { nextStamp, noStamp } from '#shared/merge/stamp';
import { second } from '#shared/time/clock';
import { idFrom } from '#electron/database/digest';
import type { ShopPassage, ShopState } from '#electron/files/mapping/rows/ticket';

/** Times are compared to the second, because some shops and their exports keep no milliseconds. */
export const isSamePassage = (fact: CheckInFact, { kind, at }: ShopPassage): boolean =>
  fact.kind === kind &&
  fact.listId === mainEntrance.id &&
  Math.abs(Date.parse(fact.at ?? '') - Date.parse(at ?? '')) < second;

/** Whether Foyer has this passage already: from a file, or because a desk's was written to the shop. */
function isKnown(passage: ShopPassage, others: CheckInFact[], { keepsTimes }: ShopState): boolean {
  if (others.some((fact) => isSamePassage(fact, passage))) return true;
  if (keepsTimes) return false;
  // This shop keeps one check-in per ticket, which is new only if it came after a desk's last undo.
  return (
    activeFacts(others).some(({ kind }) => kind === 'in') ||
    others.some(({ kind, at }) => kind === 'undo' && (at ?? '') >= (passage.at ?? ''))
  );
}

const undoOf = (fact: CheckInFact, now: string): CheckInFact => ({
  ...fact,
  ...{ id: idFrom(`undo ${fact.id}`), number: null, kind: 'undo', cancels: fact.id, at: now },
  stamp: nextStamp(now, fact.stamp),
});

/**
 * After a restore, the shop's copy of a check-in can reach the hub before the desk's own. This undoes
 * the copy, or returns the same attendee.
 */
export function withoutEchoes(
  attendee: Attendee,
  { shopName, keepsTimes }: Pick<ShopState, 'shopName' | 'keepsTimes'>,
  now: string,
): Attendee {
  const facts = activeFacts(attendee.checkIns).filter(({ listId }) => listId === mainEntrance.id);
  const isCopyOf = (copy: CheckInFact, own: CheckInFact): boolean =>
    keepsTimes
      ? isSamePassage(own, copy as ShopPassage)
      : own.kind === 'in' && (own.at ?? '') <= (copy.at ?? '');
  const echoes = facts.filter(
    (fact) =>
      !fact.stationId &&
      fact.stationName === shopName &&
      facts.some((own) => own.stationId && isCopyOf(fact, own)),
  );
  const undos = echoes.map((fact) => undoOf(fact, now));
  return undos.length > 0 ? withFacts(attendee, undos) : attendee;
}

/** Adds the check-ins that were made in the shop's own app, and undoes those that were taken back there. */
export function withShopPassages(attendee: Attendee, shop: ShopState, now: string): Attendee {
  const { link, shopName, passages } = shop;
  if (!passages) return attendee;
  const origin = {
    number: null,
    listId: mainEntrance.id,
    stationId: null,
    stationName: shopName,
    override: null,
  };
  const facts = attendee.checkIns.filter(({ listId }) => listId === mainEntrance.id);
  const isShops = ({ stationId, stationName }: CheckInFact): boolean =>
    !stationId && stationName === shopName;
  const [shops, others] = [facts.filter(isShops), facts.filter((fact) => !isShops(fact))];
  // A deterministic id, so that a pass after a restore adds no duplicate check-in.
  const idOf = ({ kind, at }: ShopPassage): string => idFrom(`passage ${link} ${kind} ${at}`);

  const added = passages
    .filter(
      (passage) => !shops.some(({ id }) => id === idOf(passage)) && !isKnown(passage, others, shop),
    )
    .map((passage): CheckInFact => {
      const stamp = nextStamp(passage.at && passage.at > now ? now : passage.at, noStamp);
      return { ...origin, ...passage, id: idOf(passage), cancels: null, stamp };
    });
  const undone = activeFacts(facts)
    .filter(
      (fact) =>
        isShops(fact) &&
        fact.id === idOf(fact as ShopPassage) &&
        !passages.some((passage) => idOf(passage) === fact.id),
    )
    .map((fact) => undoOf(fact, now));
  return added.length + undone.length > 0 ? withFacts(attendee, [...added, ...undone]) : attendee;
}
