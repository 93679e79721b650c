import type { HubRequest } from '#shared/protocol/hubHttp';
import type { Handlers } from '#shared/protocol/ipc/calls';
import type { LiveState } from '#shared/protocol/ipc/liveState';
import type { sourceCalls } from '#shared/protocol/ipc/sourceCalls';
import type { Publish } from '#shared/screens/stationLiveState';
import { shopChoicesSchema, sourcesSchema } from '#shared/sources/source';
import { minute } from '#shared/time/clock';
import { readAnswer } from '#electron/network/hubClient';
import { requestReport } from '#electron/station/http/requestReport';
import type { Station } from '#electron/station/station';

/** Long, because a shop's rate limit can make a large first pass slow. */
const shopTimeoutMs = 30 * minute;

export function sourceHandlers(
  station: () => Station,
  publish: Publish<LiveState>,
): Handlers<typeof sourceCalls> {
  const ask = (request: HubRequest): Promise<Uint8Array> => station().http(request);
  return {
    'sources.list': async () =>
      readAnswer(sourcesSchema, await ask({ method: 'GET', path: '/sources' })).items,

    async 'sources.choices'(body) {
      // A new event's hub may still be starting.
      await station().delivered();
      return readAnswer(
        shopChoicesSchema,
        await ask({ method: 'POST', path: '/sources/choices', body, timeoutMs: shopTimeoutMs }),
      );
    },

    async 'sources.pass'({ target, ...options }) {
      await station().delivered();
      const request =
        typeof target === 'string'
          ? { path: `/sources/${target}/passes`, body: options }
          : { path: '/sources', body: { ...options, source: target } };
      return requestReport(
        station().http,
        { method: 'POST', ...request, timeoutMs: shopTimeoutMs },
        (progress) => publish('importProgress', progress),
      );
    },

    'sources.setWritesBack': ({ id, ...body }) =>
      ask({ method: 'PATCH', path: `/sources/${id}`, body }),
    'sources.settleRefusals': ({ id, ...query }) =>
      ask({ method: 'DELETE', path: `/sources/${id}/refusals`, query }),
    'sources.remove': (id) => ask({ method: 'DELETE', path: `/sources/${id}` }),
  };
}
