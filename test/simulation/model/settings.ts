import type { EndState } from '../records';
import type { Ledger } from './ledger';
import { winningValues } from './order';
import { ensure, ensureOneOf } from './violation';

export function checkSettings({ hub }: EndState, ledger: Ledger) {
  const saved = Object.fromEntries(hub.setting.map(({ id, value }) => [id, value]));
  const actual = { eventName: saved.event.name, walkIns: saved.selfService.walkIns };
  for (const [topic, value] of Object.entries(actual)) {
    const writes = ledger.about('settings', topic);
    ensureOneOf(`The setting ${topic}`, value, winningValues(writes), writes);
  }

  const names = new Map((saved.lists ?? []).slice(1).map(({ id, name }) => [id, name]));
  for (const id of new Set([...names.keys(), ...ledger.about('lists').map(({ topic }) => topic)])) {
    const writes = ledger.about('lists', id);
    ensureOneOf(
      `The check-in list ${id}`,
      names.get(id) ?? null,
      winningValues(writes, null),
      writes,
    );
  }
}

/** `admitted` has the ids of the revoked stations whose tokens the hub still takes. */
export function checkRevocations({ hub }: EndState, ledger: Ledger, admitted: string[]) {
  const revoked = hub.revocation.map(({ id }) => id);
  for (const id of revoked) {
    ensure(ledger.about(id, 'revoked').length > 0, `Nobody revoked ${id}`);
    ensure(!admitted.includes(id), `The revoked token of ${id} works`);
  }
  for (const entry of ledger.on('revoked'))
    ensure(revoked.includes(entry.subject) || !entry.mustSurvive, 'A revocation is lost', [entry]);
}
