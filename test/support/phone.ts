import type { HubRequest } from '#shared/protocol/hubHttp';
import { hubAt, type AskHub } from '../../renderer/phone/station/hubRequests';
import { openPhoneStation } from '../../renderer/phone/station/phoneStation';
import type { PhoneStorage, Saved } from '../../renderer/phone/station/phoneStorage';
import { networkDown } from './stations';

/** In place of IndexedDB, which the tests in a browser use. It keeps copies, so nothing unsaved shows in it. */
function memoryStorage() {
  const saved: Saved = { values: {}, operations: [], pages: [] };
  const storage = {
    saved,
    isFull: false,
    load: async () => structuredClone(saved),
    async commit(write) {
      if (storage.isFull) throw new Error('The phone is full.');
      const { values, operations = [], removed = [], pages = [] } = structuredClone(write);
      const gone = new Set([...removed, ...operations.map(({ place }) => place)]);
      Object.assign(saved.values, values);
      saved.operations = [
        ...saved.operations.filter(({ place }) => !gone.has(place)),
        ...operations,
      ].sort((a, b) => a.place - b.place);
      saved.pages = [...(write.replacesPages ? [] : saved.pages), ...pages];
    },
  } satisfies PhoneStorage & Record<string, unknown>;
  return storage;
}

interface PhoneOptions {
  wall?(): number;
  steady?(): number;
  onChange?(): void;
  /** False leaves `heard` empty, for a phone that runs for long. */
  keepsAnswers?: boolean;
}

/** The real station of the phones' page, without a browser. `hub` is its address, or how to ask it. */
export async function openPhone(hub: string | AskHub, options: PhoneOptions = {}) {
  const { wall = Date.now, steady = () => performance.now(), onChange = () => undefined } = options;
  const ask = typeof hub === 'string' ? hubAt(hub) : hub;
  const storage = memoryStorage();
  let isOnline = true;

  async function askIfOnline(request: HubRequest, token?: string) {
    const answer = isOnline && (await ask(request, token));
    if (!isOnline) throw networkDown();
    if (options.keepsAnswers ?? true) phone.heard.push(answer);
    return answer;
  }
  const open = () =>
    openPhoneStation({
      storage,
      ask: askIfOnline as AskHub,
      clocks: { wall, steady },
      backoff: { initialMs: 5, maxMs: 40, random: Math.random },
      onChange,
    });

  const phone = {
    storage,
    /** Every answer that reached it. */
    heard: [] as unknown[],
    station: await open(),
    setOnline(online: boolean) {
      isOnline = online;
      phone.station.sync()?.retryNow();
    },
    async reload() {
      await phone.station.stop();
      phone.station = await open();
    },
    close: () => phone.station.stop(),
    async verdictOf(code: string, isLookUp = false) {
      const answer = await phone.station.scan(code, isLookUp);
      return answer === 'several' ? answer : answer.verdict.kind;
    },
    isLevelWith({ id, seq }: { id: string; seq: number }) {
      const { store, sync } = phone.station;
      const position = store.position();
      return (
        store.waiting().length === 0 &&
        sync()?.progress() === undefined &&
        position?.logId === id &&
        position.cursor === seq
      );
    },
  };
  return phone;
}
