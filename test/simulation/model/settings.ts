import type { EndState } from '../records';
import type { History } from './history';
import { winningValues } from './order';
import { ensure, ensureOneOf } from './violation';

export function checkSettings({ hub }: EndState, history: History) {
  const saved = Object.fromEntries(hub.setting.map(({ id, value }) => [id, value]));
  const actual = { eventName: saved.event.name, walkIns: saved.selfService.walkIns };
  for (const [topic, value] of Object.entries(actual)) {
    const writes = history.about('settings', topic);
    ensureOneOf(`The setting ${topic}`, value, winningValues(writes), writes);
  }

  const inUse = (saved.lists ?? []).slice(1).filter(({ archived }) => !archived);
  const names = new Map(inUse.map(({ id, name }) => [id, name]));
  for (const id of new Set([
    ...names.keys(),
    ...history.about('lists').map(({ topic }) => topic),
  ])) {
    const writes = history.about('lists', id);
    ensureOneOf(
      `The check-in list ${id}`,
      names.get(id) ?? null,
      winningValues(writes, null),
      writes,
    );
  }
}

/** `admitted` has the ids of the revoked stations whose tokens the hub still takes. */
export function checkRevocations({ hub }: EndState, history: History, admitted: string[]) {
  const revoked = hub.revocation.map(({ id }) => id);
  for (const id of revoked) {
    ensure(history.about(id, 'revoked').length > 0, `Nobody revoked ${id}`);
    ensure(!admitted.includes(id), `The revoked token of ${id} works`);
  }
  for (const entry of history.on('revoked'))
    ensure(revoked.includes(entry.subject) || !entry.mustSurvive, 'A revocation is lost', [entry]);
}
