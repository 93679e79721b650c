import { isDeepStrictEqual } from 'node:util';
import { limits } from '#shared/protocol/fields';
import type { HubHttp, HubRequest } from '#shared/protocol/hubHttp';
import { hasCode } from '#shared/protocol/problem';
import { appointmentSchema } from '#shared/protocol/takeover';
import { readAnswer } from '#electron/network/hubClient';
import type { Timings } from '#electron/network/peers';
import { defaultBackoff, startRetryLoop } from '#shared/time/retryLoop';
import type { HubParts } from '../../storage/hubParts';
import { writeState } from '../../storage/hubState';
import { fetchCopyPage, type CopyPage } from './copyPage';
import { readRoster } from '../roster/rosterStore';
import { positionOf } from './standbyCopy';

export interface Follower {
  retryNow(): void;
  /** Stops following, after a last catch-up if the hub answers. Throws if the hub has dismissed this standby. */
  finish(): Promise<void>;
  stop(): Promise<void>;
}

type RequestLimits = Pick<HubRequest, 'signal' | 'timeoutMs'>;

const isDismissal = (error: unknown): boolean => hasCode(error, 'revoked', 'forbidden');

interface FollowerParts extends HubParts {
  http: HubHttp;
  self(): { id: string; pin: string; urls: string[] };
  /** Returns whether the copy now has everything. */
  store(page: CopyPage, askedAt: number): Promise<boolean>;
  onCurrent(): void;
  onDismissed(): void;
  timings: Timings;
}

/** Keeps a standby's copy up to date, and tells the hub the standby's pin and addresses. */
export function startFollowing(parts: FollowerParts): Follower {
  const { database, http, timings, log } = parts;
  let isCurrent = false;
  let isFailing = false;

  async function register(request: RequestLimits): Promise<void> {
    const { id, pin, urls } = parts.self();
    const listed = (await readRoster(database.reader)).standbys.find((each) => each.id === id);
    const isListed = listed?.pin === pin && isDeepStrictEqual(listed.urls, urls);
    if (isCurrent && isListed) return;
    const answer = await http({ method: 'PUT', path: '/standby', body: { pin, urls }, ...request });
    const appointment = readAnswer(appointmentSchema, answer);
    await database.write((db) => writeState(db, 'appointment', appointment), { quiet: true });
  }

  async function catchUp(request: RequestLimits, wait = 0): Promise<void> {
    await register(request);
    for (let seconds = wait; ; seconds = 0) {
      const position = await positionOf(database.reader);
      const askedAt = parts.clock();
      const page = await fetchCopyPage(http, position, { ...request, wait: seconds });
      if (await parts.store(page, askedAt)) return;
    }
  }

  const loop = startRetryLoop({
    async step(signal) {
      await catchUp({ signal }, isCurrent ? limits.pollSeconds : 0);
      if (!isCurrent) parts.onCurrent();
      [isCurrent, isFailing] = [true, false];
      return 'again';
    },
    onFailure(error) {
      if (!isFailing) log('following the hub failed', error);
      [isCurrent, isFailing] = [false, true];
      if (!isDismissal(error)) return;
      void loop.stop();
      parts.onDismissed();
    },
    backoff: { ...defaultBackoff, maxMs: timings.heartbeatMs },
  });

  return {
    retryNow() {
      isCurrent = false;
      loop.retryNow();
    },
    stop: loop.stop,
    async finish() {
      await loop.stop();
      await catchUp({ timeoutMs: timings.timeoutMs }).catch((error: unknown) => {
        if (isDismissal(error)) throw error;
      });
    },
  };
}
