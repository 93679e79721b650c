import { randomUUID } from 'node:crypto';
import type { HubHttp } from '#shared/protocol/hubHttp';
import { untitledEvent } from '#shared/settings/eventDetails';
import { claimsAbout } from './journal';

/** Names the event, allows walk-ins and adds two ways of getting a ride. Returns what was confirmed. */
export async function setUpEvent(http: HubHttp, cabUrl: string) {
  const put = (path: string, body: unknown) => http({ method: 'PUT', path, body });
  const company = { vehicle: 'cab', rate: null, destination: 'Airport' };
  await put('/settings/event', { ...untitledEvent, name: 'Simulated', venue: 'The Hall' });
  await put('/settings/selfService', { walkIns: true });
  for (const kind of [
    { name: 'Cabs', kind: 'redicab', phone: null, config: { url: cabUrl } },
    { name: 'Dial-a-ride', kind: 'telephone', phone: '555-0100', config: {} },
  ]) {
    await put(`/transport/${randomUUID()}`, { ...company, ...kind });
  }
  return claimsAbout('settings', { eventName: 'Simulated', walkIns: true });
}
