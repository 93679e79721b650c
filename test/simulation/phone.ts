import { onTestFinished } from 'vitest';
import { pick, type Random } from '#shared/random/seededRandom';
import { day } from '#shared/time/clock';
import { readLog } from '#electron/hub/storage/recordReads';
import { openPhone } from '../support/phone';
import { badNetwork } from './badNetwork';
import type { Confirmation } from './journal';
import { checkPhone, scanAtPhone } from './phoneWork';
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

  return {
    settle,

    async work() {
      const luck = random();
      if (luck < 0.3) phone.setOnline(luck < 0.15);
      else if (luck < 0.4) await phone.reload();
      time.tick();
      await scanAtPhone({ station: phone.station, random, log, note }, pick(badges, random));
    },

    async check() {
      await settle();
      await checkPhone(phone.station, host.database());
    },
  };
}
