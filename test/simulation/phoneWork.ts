import assert from 'node:assert/strict';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { listsInUse } from '#shared/checkIn/checkInList';
import type { Random } from '#shared/random/seededRandom';
import type { HubDatabase } from '#electron/hub/database/hubDatabase';
import { idBehind } from '#electron/hub/feed/aliases';
import { readEveryAttendee, readLog, type LogRow } from '#electron/hub/storage/recordReads';
import type { PhoneStation } from '../../renderer/phone/station/phoneStation';
import type { Attempt } from './act';

interface PhoneScene {
  station: PhoneStation;
  random: Random;
  /** Any log of the event. It has the keys to the aliases by which a phone knows people. */
  log: LogRow;
  note(confirmed: Attempt): void;
}

/** Scans a badge at the main entrance, perhaps hands something out, and perhaps undoes the last of the two. */
export async function scanAtPhone({ station, random, log, note }: PhoneScene, badge: string) {
  const { store } = station;

  /** Notes the fact that `perform` has the phone save, if any, and says which it is. */
  async function noted(perform: () => Promise<unknown>, saw: string[] = []) {
    const count = store.operations().length;
    await perform();
    if (store.operations().length === count) return undefined;
    const { id, subjectId, payload } = store.operations().at(-1)!.operation;
    const { listId, direction: kind = 'undo', cancels = null } = payload;
    const value = { id, kind, listId, cancels };
    const claims = [{ subject: idBehind(subjectId, log), topic: 'fact', value }];
    note({ by: store.values.membership!.station.name, saw, claims });
    return { subjectId, id };
  }

  const direction = random() < 0.7 ? 'in' : 'out';
  await store.save({ values: { door: { listId: 'main', direction } } });
  const [isUndone, getsHandOut] = [random() < 0.2, random() < 0.4];
  const handOuts = listsInUse(store.copy().settings().lists).filter(({ handOut }) => handOut);
  // Always one number, so that later ones do not depend on when the settings reached the phone.
  const handOut = handOuts[Math.floor(random() * handOuts.length)];

  const scan = await noted(() => station.scan(badge, false));
  if (!scan) return;
  const given =
    getsHandOut && handOut && (await noted(() => station.handOut(scan.subjectId, handOut.id)));
  const last = given || scan;
  const facts = activeFacts(store.attendee(last.subjectId)?.checkIns ?? []);
  if (isUndone && facts.some(({ id }) => id === last.id))
    await noted(() => station.undo(last.subjectId, last.id), [`fact ${last.id}`]);
}

/** The phone has done something, and shows everyone's facts as the hub has them. */
export async function checkPhone({ store }: PhoneStation, { reader }: HubDatabase) {
  assert.ok(store.operations().length > 0, 'The phone admitted nobody');
  const factsOf = (people, idOf) =>
    Object.fromEntries(
      people
        .filter(({ deleted }) => !deleted)
        .map(({ id, checkIns = [] }) => [idOf(id), checkIns.map((fact) => fact.id)]),
    );
  const log = await readLog(reader);
  assert.deepEqual(
    factsOf([...store.copy().everyone()], (alias) => idBehind(alias, log)),
    factsOf(await readEveryAttendee(reader), (id) => id),
  );
}
