import type { Family } from './families';
import { precedes } from './order';
import { ensure, ensureOneOf } from './violation';

/** An attendee has every fact of the `members` merged into them: once, in order, at its true time. */
export function checkFacts(facts, members: string[], family: Family) {
  const confirmed = family.entries('fact');
  const byId = new Map(confirmed.map((entry) => [entry.value.id, entry]));
  const ids = new Set(facts.map(({ id }) => id));
  ensure(ids.size === facts.length, `${members[0]} has a fact twice`, confirmed);

  for (const { subject, value, mustSurvive, by } of confirmed) {
    const isOwed = mustSurvive && members.includes(subject);
    ensure(
      ids.has(value.id) || !isOwed,
      `The "${value.kind}" ${value.id} of ${by} is lost`,
      confirmed,
    );
  }

  const earlier = [];
  for (const { id, kind, listId, cancels, at, stationName } of facts) {
    const entry = byId.get(id);
    ensure(entry, `Nobody confirmed the fact ${id}`, confirmed);
    ensureOneOf('A fact', { id, kind, listId, cancels }, [entry.value]);
    ensureOneOf(`The station of the fact ${id}`, stationName, [entry.by]);
    const time = Date.parse(at);
    ensure(entry.earliest <= time && time <= entry.latest, `The fact ${id} is dated ${at}`, [
      entry,
    ]);
    const overtaker = earlier.find((other) => precedes(entry, other));
    ensure(!overtaker, `The fact ${id} stands after a later one`, [entry, overtaker]);
    earlier.push(entry);
  }
}
