import { message } from '#shared/messages/message';
import { FoyerError } from '#shared/protocol/problem';
import type { Ride, RideRequest } from '#shared/rides/ride';
import { hour, instantOf } from '#shared/time/clock';
import { instantOfWallTime, wallTimeOf } from '#shared/time/eventTime';
import type { LiveStore } from '../ui/liveState.svelte';

/** What a ride form holds, at the desk and at a kiosk. */
export class RideDraft {
  /** One id for the life of the form, so that submitting twice books one ride. */
  readonly id = crypto.randomUUID();
  companyId = $state('');
  passengerName = $state('');
  attendeeId = $state<string>();
  day = $state('');
  time = $state('');

  /** `start` fills the form. `replaced` is the ride that it changes. */
  constructor(
    private readonly live: Pick<LiveStore, 'now' | 'settings'>,
    start: Partial<RideRequest> = {},
    readonly replaced?: Ride,
  ) {
    const { companyId, passengerName = '', attendeeId, departureTime = '' } = replaced ?? start;
    const { event, transportCompanies } = live.settings;
    const soon = instantOf(Math.ceil(Date.parse(live.now) / hour + 1) * hour);
    const wallTime = wallTimeOf(departureTime > live.now ? departureTime : soon, event.timeZone);
    const [only, another] = transportCompanies;
    const company = another ? transportCompanies.find(({ id }) => id === companyId) : only;
    this.companyId = company?.id ?? '';
    this.passengerName = passengerName;
    this.attendeeId = attendeeId;
    [this.day, this.time] = [wallTime.slice(0, 10), wallTime.slice(11, 16)];
  }

  /** Throws if there is no such time, or if a change changes nothing. */
  toRequest(): RideRequest & { id: string } {
    const { id, companyId, passengerName, attendeeId, day, time, replaced } = this;
    const departureTime = instantOfWallTime(`${day}T${time}`, this.live.settings.event.timeZone);
    if (!departureTime)
      throw new FoyerError('invalid', message('rides.noSuchTime'), { field: 'departureTime' });
    const isSame =
      replaced?.departureTime === departureTime &&
      replaced.companyId === companyId &&
      replaced.passengerName === passengerName;
    if (isSame && replaced.state !== 'refused')
      throw new FoyerError('invalid', message('rides.unchanged'));
    return { id, companyId, passengerName, attendeeId, departureTime, replaces: replaced?.id };
  }
}
