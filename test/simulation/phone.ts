import assert from 'node:assert/strict';
import { onTestFinished } from 'vitest';
import { activeFacts } from '#shared/checkIn/checkInFact';
import { pick, type Random } from '#shared/random/seededRandom';
import { day } from '#shared/time/clock';
import { idBehind } from '#electron/hub/feed/aliases';
import { readEveryAttendee, readLog } from '#electron/hub/storage/recordReads';
import { openPhone } from '../support/phone';
import { badNetwork } from './badNetwork';
import type { Confirmation } from './journal';
import { until } from './settle';
import type { Site } from './venue';
import type { VirtualTime } from './virtualTime';

interface Surroundings {
  host: Site['host'];
  time: VirtualTime;
  random: Random;
  badges: string[];
  note(confirmed: Pick<Confirmation, 'by' | 'saw' | 'claims'>): void;
}

const name = 'Phone';

/** A phone with a wrong clock on a bad network. Its volunteer takes it to whichever hub there is. */
export async function startPhone({ host, time, random, badges, note }: Surroundings) {
  const link = time.withoutLatency(badNetwork(random));
  const post = async (path: string, body: unknown) =>
    JSON.parse(String(await host.http({ method: 'POST', path, body })));
  const clients = new Map();
  const phone = await openPhone(
    async (request, token) => {
      if (!token) return post(request.path, request.body);
      if (!clients.has(token)) clients.set(token, host.httpWith(token));
      return JSON.parse(String(await link(request, () => clients.get(token)(request))));
    },
    { wall: () => time.now + 3 * day, steady: () => time.now },
  );
  onTestFinished(phone.close);
  await phone.station.join((await post('/invitations', { role: 'door' })).secret, name);
  const log = await readLog(host.database().reader);

  async function settle() {
    phone.setOnline(true);
    await until('the phone caught up', async () => {
      const isOnTime = Date.parse(phone.station.now()) === time.hubClock();
      return isOnTime && phone.isLevelWith(await readLog(host.database().reader));
    });
  }
  await settle();

  /** Notes the fact that the phone has just saved. */
  function noteLatest(shown: { id: string }[]) {
    const { id, subjectId, payload } = phone.station.store.operations().at(-1)!.operation;
    const { listId, direction: kind = 'undo', cancels = null } = payload;
    const claim = {
      subject: idBehind(subjectId, log),
      topic: 'fact',
      value: { id, kind, listId, cancels },
    };
    note({ by: name, saw: shown.map((fact) => `fact ${fact.id}`), claims: [claim] });
  }

  return {
    settle,

    async work() {
      const luck = random();
      if (luck < 0.3) phone.setOnline(luck < 0.15);
      else if (luck < 0.4) await phone.reload();
      time.tick();
      const direction = random() < 0.7 ? 'in' : 'out';
      await phone.station.store.save({ values: { door: { listId: 'main', direction } } });
      const isUndone = random() < 0.2;
      const { attendee, factId } = await phone.station.scan(pick(badges, random), false);
      if (!factId) return;
      noteLatest([]);
      const facts = activeFacts(phone.station.store.attendee(attendee.id)?.checkIns ?? []);
      if (!isUndone || !facts.some(({ id }) => id === factId)) return;
      const count = phone.station.store.operations().length;
      await phone.station.undo(attendee.id, factId);
      if (phone.station.store.operations().length > count)
        noteLatest(facts.filter(({ id }) => id === factId));
    },

    /** The phone has done something, and shows everyone's facts as the hub has them. */
    async check() {
      await settle();
      const { store } = phone.station;
      assert.ok(store.operations().length > 0, 'The phone admitted nobody');
      const factsOf = (people, idOf) =>
        Object.fromEntries(
          people
            .filter(({ deleted }) => !deleted)
            .map(({ id, checkIns = [] }) => [idOf(id), checkIns.map((fact) => fact.id)]),
        );
      const now = await readLog(host.database().reader);
      assert.deepEqual(
        factsOf([...store.copy().everyone()], (alias) => idBehind(alias, now)),
        factsOf(await readEveryAttendee(host.database().reader), (id) => id),
      );
    },
  };
}
