import { message } from '#shared/messages/message';
import type { activityCalls } from '#shared/protocol/ipc/activityCalls';
import type { Handlers } from '#shared/protocol/ipc/calls';
import {
  bestGameToday,
  chooseBoard,
  identifyPlayer,
  submitGame,
} from '#electron/station/game/gameService';
import { createOrganiserApi, type OrganiserApi } from '#electron/station/http/organiserApi';
import { arrivalsByValue } from '#electron/station/observers/arrivalsByValue';
import { listBreakdown } from '#electron/station/observers/listBreakdown';
import type { Station } from '#electron/station/station';
import type { FileDialogs } from '../window/fileDialogs';

export function activityHandlers(
  station: () => Station,
  dialogs: FileDialogs,
): Handlers<typeof activityCalls> {
  /** The hub's API, after this station's outbox has been sent, so that the hub has the latest settings. */
  async function hub(): Promise<OrganiserApi> {
    await station().delivered();
    return createOrganiserApi(station().http);
  }

  return {
    'dashboard.breakdown': (listId) => listBreakdown(station(), listId),
    'dashboard.byValue': (query) => arrivalsByValue(station(), query, { isPublic: false }),
    'dashboard.byPublicValue': (query) => arrivalsByValue(station(), query, { isPublic: true }),

    'game.board': (kind) => chooseBoard(station(), kind),
    'game.best': (kind) => bestGameToday(station(), kind),
    'game.identify': (readings) => identifyPlayer(station(), readings),
    'game.submit': (game) => submitGame(station(), game),
    'game.removeScore': (subjectId) =>
      station().pending.submit({ type: 'score.remove', subjectId, payload: {} }),

    'rides.book': (request) => station().rides.book(request),
    'rides.identify': (readings) => station().rides.identify(readings),
    'rides.list': (search) => station().rides.page(search),
    'rides.keep': (id) => station().rides.keep(id),
    'rides.review': (id) => station().rides.review(id),
    'rides.confirm': ({ id, confirmation }) =>
      station().pending.submit({ type: 'ride.confirm', subjectId: id, payload: { confirmation } }),
    'rides.cancel': (id) => station().rides.cancel(id),
    async 'rides.export'() {
      const params = { event: station().settings().event.name, extension: 'csv' };
      return dialogs.save(message('dialog.fileName.rides', params), (await hub()).exportRides);
    },

    'kioskRides.scan': (readings) => station().kioskRides.scan(readings),
    'kioskRides.own': ({ asksHub }) => station().kioskRides.own(asksHub),
    'kioskRides.book': (request) => station().kioskRides.book(request),
    'kioskRides.cancel': (id) => station().kioskRides.cancel(id),
    'kioskRides.keep': (id) => station().kioskRides.keep(id),
    'kioskRides.leave': () => station().kioskRides.leave(),

    'transport.setup': async () => (await hub()).transportSetup(),
    'transport.save': async (company) => (await hub()).saveCompany(company),
    'transport.remove': async (id) => (await hub()).removeCompany(id),
    'transport.test': async (id) => (await hub()).testCompany(id),

    'restaurants.refresh': async () => (await hub()).refreshRestaurants(),
  };
}
