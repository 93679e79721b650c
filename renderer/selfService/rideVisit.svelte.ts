import { isLive, type Ride } from '#shared/rides/ride';
import { RideDraft } from '../rides/rideDraft.svelte';
import { call } from '../ui/bridge';
import type { LiveStore } from '../ui/liveState.svelte';
import { t } from '../ui/messages';

type Step =
  | { name: 'scan' | 'name' | 'rides' }
  | { name: 'form'; draft: RideDraft }
  | { name: 'cancel'; ride: Ride };

/** One person's way through a kiosk's ride pages, from the scan of their ticket to their rides. */
export class RideVisit {
  step = $state.raw<Step>({ name: 'scan' });
  /** What went wrong with the last scan or booking. */
  failure = $state<string | null>(null);
  name = $state('');
  hasTicket = $state(false);
  isComplete = $state(true);
  #fetched = $state.raw<Ride[]>([]);
  /** The ride that was last booked or cancelled. It stays in sight even when it has ended. */
  #latestId = $state<string>();
  #submitted?: RideDraft;
  #requests = 0;

  constructor(private readonly live: LiveStore) {}

  get rides(): Ride[] {
    const shown = this.#fetched.filter(
      (ride) => ride.id === this.#latestId || isLive(ride) || ride.state === 'refused',
    );
    return shown.sort((a, b) => Number(b.id === this.#latestId) - Number(a.id === this.#latestId));
  }

  async scan(readings: string[]): Promise<void> {
    const name = await call('kioskRides.scan', readings).catch(() => null);
    this.#requests++;
    [this.#fetched, this.#latestId, this.step] = [[], undefined, { name: 'scan' }];
    [this.name, this.hasTicket] = [name ?? '', name !== null];
    this.failure = name ? null : t('rides.kiosk.unknownTicket');
    if (!name) return;
    await this.refresh(true);
    if (this.name === name && this.step.name === 'scan') this.showRidesOrForm();
  }

  showRidesOrForm(): void {
    if (this.rides.length > 0) this.go({ name: 'rides' });
    else this.openForm();
  }

  go(step: Step): void {
    [this.step, this.failure] = [step, null];
  }

  openForm(replaced?: Ride): void {
    this.go({
      name: 'form',
      draft: new RideDraft(this.live, { passengerName: this.name }, replaced),
    });
  }

  /** False if there is no earlier step. */
  back(): boolean {
    const { name } = this.step;
    if (name !== 'rides' && this.rides.length > 0) this.go({ name: 'rides' });
    else if (name === 'form' && !this.hasTicket) this.go({ name: 'name' });
    else if (name === 'name') this.go({ name: 'scan' });
    else return false;
    return true;
  }

  /** The hub is asked only while it is in reach, so that nobody waits for a time-out. */
  async refresh(asksHub: boolean): Promise<void> {
    const request = ++this.#requests;
    const isOnline = this.live.get('connection')?.state === 'online';
    const own = await call('kioskRides.own', { asksHub: asksHub && isOnline }).catch(() => null);
    if (!own || request !== this.#requests) return;
    [this.#fetched, this.isComplete] = [own.rides, own.isComplete || !this.hasTicket];
  }

  async book(draft: RideDraft): Promise<void> {
    this.#submitted = draft;
    await this.#show(await call('kioskRides.book', draft.toRequest()));
  }

  async act(action: 'cancel' | 'keep', { id }: Ride): Promise<void> {
    await call(`kioskRides.${action}`, id);
    await this.#show(id);
  }

  /** The hub has refused one of this visit's changes. A booking's form comes back as it was filled in. */
  onRefused(rideId: string, reason: string): void {
    const draft = this.#submitted;
    if (draft?.id === rideId)
      this.go({ name: 'form', draft: new RideDraft(this.live, draft.toRequest()) });
    this.failure = t('rides.kiosk.refused', { reason });
    void this.refresh(true);
  }

  async #show(id: string): Promise<void> {
    [this.#latestId, this.failure] = [id, null];
    await this.refresh(false);
    if (this.failure === null) this.go({ name: 'rides' });
  }
}
