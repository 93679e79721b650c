import type { EndState } from '../records';
import { checkDetails } from './details';
import { checkEntries } from './entries';
import { checkFacts } from './facts';
import type { Family } from './families';
import { anyMustSurvive, groupBy, type History } from './history';
import { ensure, ensureOneOf } from './violation';

/** Nobody is missing, erased or merged without cause, and nobody whom a merge joined stands apart. */
function checkFamily(family: Family, history: History, { byId, refused }) {
  const evidence = family.entries();
  const survivorOf = (id: string) =>
    byId.get(id)?.mergedInto ? survivorOf(byId.get(id).mergedInto) : id;

  for (const id of family.ids) {
    const attendee = byId.get(id);
    if (attendee?.erased) {
      ensure(family.entries('erased').length > 0, `${id} was erased unasked`, evidence);
      const left = [attendee.name, attendee.email, attendee.ticketCode, ...attendee.checkIns];
      left.push(attendee.history, ...Object.values(attendee.extras));
      ensure(attendee.deleted && !left.some(Boolean), `Details of the erased ${id} are left`);
      continue;
    }
    ensure(!anyMustSurvive(history.about(id, 'erased')), `The erasure of ${id} is lost`, evidence);
    ensure(family.ids.includes(survivorOf(id)), `${id} was merged unasked`, evidence);
    if (attendee && !attendee.placeholder) continue;
    const needed = history.about(id).filter(({ topic }) => topic !== 'fact' && topic !== 'entry');
    ensure(refused.has(id) || !anyMustSurvive(needed), `The attendee ${id} is lost`, evidence);
  }

  // A merge that reaches the hub after an erasure joins nobody.
  const hasErasure = family.entries('erased').length > 0;
  for (const { subject, value, mustSurvive } of hasErasure ? [] : family.merges) {
    const isJoined = survivorOf(subject) === survivorOf(value);
    ensure(isJoined || !mustSurvive, `The merge of ${subject} is lost`, evidence);
  }

  for (const [id, members] of groupBy(family.ids, survivorOf)) {
    const attendee = byId.get(id);
    if (attendee?.erased) continue;
    checkFacts(attendee?.checkIns ?? [], members, family);
    checkEntries(attendee, members, family);
    if (attendee && !attendee.placeholder) checkDetails(attendee, members, family, history);
  }
}

function checkNumbers(what: string, holders: { id: string; number: number | null }[]) {
  for (const [number, sharing] of groupBy(holders, (holder) => String(holder.number))) {
    ensure(number !== 'null', `The ${what} ${sharing[0]!.id} has no number`);
    ensure(
      new Set(sharing.map(({ id }) => id)).size === 1,
      `The ${what} number ${number} is shared`,
    );
  }
}

/** An import leaves a ticket out only if a desk has taken it off the list. */
function checkImports(family: Family, history: History) {
  const causes = ['deleted', 'mergedInto', 'erased'].flatMap(family.entries);
  for (const { subject } of family.entries('skipped'))
    ensure(causes.length > 0, `An import skipped ${subject}`, history.about(subject));
}

/** A duplicate that was both merged and deleted is put before every desk. */
function checkFlags(family: Family, byId, desks: EndState['stations']) {
  const [merge, ...others] = family.merges;
  if (!merge || others.length > 0 || !byId.get(merge.subject)?.mergedInto) return;
  const deletions = family.entries('deleted').filter(({ subject }) => subject === merge.subject);
  if (!anyMustSurvive(deletions) || deletions.some(({ value }) => !value)) return;
  for (const { name, attention } of desks) {
    const isFlagged = attention.conflicts.some(
      ({ conflict }) => conflict.key === `merged-away:${merge.subject}`,
    );
    // The list on the screen is cut short.
    const isFull = attention.conflicts.length >= 100;
    ensure(isFlagged || isFull, `${name} is not told of a deleted duplicate`, family.entries());
  }
}

export function checkAttendees({ hub, stations }: EndState, history: History, families: Family[]) {
  const byId = new Map(hub.attendee.map((attendee) => [attendee.id, attendee]));
  const refusals = stations.flatMap(({ attention }) => attention.refusals);
  const refused = new Set(refusals.map(({ subjectId }) => subjectId));
  const desks = stations.filter(({ role }) => role === 'organiser' || role === 'registrar');

  for (const { id, name } of hub.attendee)
    ensure(history.about(id).length > 0, `Nobody registered ${name} (${id})`);
  for (const [ticket, imports] of groupBy(history.on('ticket'), ({ value }) => value))
    for (const { subject } of imports)
      ensureOneOf(`The id of ticket ${ticket}`, subject, [imports[0]!.subject], imports);
  for (const family of families) {
    checkFamily(family, history, { byId, refused });
    checkImports(family, history);
    checkFlags(family, byId, desks);
  }

  const needsNumber = ({ number, placeholder, erased }) => number || !(placeholder || erased);
  checkNumbers('attendee', hub.attendee.filter(needsNumber));
  checkNumbers(
    'check-in',
    hub.attendee.filter(({ mergedInto }) => !mergedInto).flatMap(({ checkIns }) => checkIns),
  );
}
