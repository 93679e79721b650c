import { firstGroup } from '#shared/attendees/groups';
import type { Settings } from '#shared/settings/settings';
import { hour, instantOf, minute } from '#shared/time/clock';
import { saveSettings } from './demoEvent';
import { ask, type HubClient } from './demoHub';
import { startSimulatedCompanies } from './simulatedCompanies';
import { demoVenue, startSimulatedMap } from './simulatedMap';
import { startSimulatedShop } from './simulatedShop';

const talkTitles = [
  'Folding at scale',
  'A short history of glue',
  'Lightning talks',
  'Closing lanterns',
];

/** Starts the simulated services and points the event at them. Returns a stop function. */
export async function startSimulatedServices(organiser: HubClient): Promise<() => Promise<void>> {
  const [transport, map, shop] = await Promise.all([
    startSimulatedCompanies(),
    startSimulatedMap(),
    startSimulatedShop(),
  ]);
  for (const { id, ...body } of transport.companies)
    await organiser.http({ method: 'PUT', path: `/transport/${id}`, body });

  const mailServer = {
    host: '127.0.0.1',
    port: transport.smtpPort,
    from: 'desk@lantern.example',
    perMinute: 300,
  };
  await organiser.http({ method: 'PUT', path: '/mail/server', body: mailServer });

  const { dining } = await ask<Settings>(organiser, { method: 'GET', path: '/settings' });
  const nextHour = Math.ceil(Date.now() / hour) * hour;
  await saveSettings(organiser, {
    dining: { ...dining, venue: dining.venue ?? demoVenue, endpoint: map.url },
    talks: talkTitles.map((title, index) => ({
      title,
      startsAt: instantOf(nextHour + index * hour),
    })),
  });
  const source = {
    ...{ kind: 'pretix', url: shop.url, key: 'simulated', account: 'lantern', event: 'conf' },
    eventName: 'Paper Lantern Conf (simulated)',
  };
  const body = { source, choices: { group: firstGroup.name } };
  await organiser.http({ method: 'POST', path: '/sources', body, timeoutMs: minute });
  return async () => void (await Promise.all([transport.close(), map.close(), shop.close()]));
}
