import { SvelteMap } from 'svelte/reactivity';
import { doorRulesOf, type DoorRules } from '#shared/checkIn/doorRules';
import { features, type FeatureName } from '#shared/protocol/features';
import { currentFormat } from '#shared/protocol/format';
import type { SessionState } from '#shared/screens/appState';
import { defaultPreferences, type Preferences } from '#shared/screens/preferences';
import { unpack, type LiveUpdate } from '#shared/protocol/ipc/bridge';
import type { LiveState, Topic } from '#shared/protocol/ipc/liveState';
import { defaultSettings, type Settings } from '#shared/settings/settings';
import { instantOf, second } from '#shared/time/clock';
import { Formats } from './formats';

const tickLength = 5 * second;

/** The latest that the main process has said on each topic. */
export class LiveStore {
  readonly #values = new SvelteMap<Topic, unknown>();
  readonly #listeners: { topic: Topic; hear(value: never): void }[] = [];
  #tick = $state(Date.now());

  readonly session: SessionState | null = $derived(this.get('app')?.session ?? null);
  readonly preferences: Preferences = $derived(this.session?.preferences ?? defaultPreferences);
  readonly settings: Settings = $derived(this.get('settings') ?? defaultSettings);
  readonly doorRules: DoorRules = $derived(doorRulesOf(this.settings));
  /** Until then, rides have no tab and no card. */
  readonly hasRides: boolean = $derived(
    this.settings.transportCompanies.length > 0 || Boolean(this.get('hasRides')),
  );
  readonly isOrganiser: boolean = $derived(this.get('identity')?.role === 'organiser');
  /** Whether the main process takes the calls that are for staff. */
  readonly isStaff: boolean = $derived(
    Boolean(this.session?.lock.staffPresent) ||
      (this.preferences.mode === 'registrar' && !this.session?.lock.locked),
  );
  readonly format: Formats = $derived(new Formats(this.settings.event.timeZone));
  /** The hub's time, to within a few seconds. */
  readonly now: string = $derived(instantOf(this.#tick + this.#offset()));

  /** Lives as long as the page does. */
  constructor() {
    window.foyer.listen((update) => this.#take(unpack(update)));
    setInterval(() => (this.#tick = Date.now()), tickLength);
  }

  get<T extends Topic>(topic: T): LiveState[T] | undefined {
    return this.#values.get(topic) as LiveState[T] | undefined;
  }

  hubStores(feature: FeatureName): boolean {
    return features[feature].since <= (this.get('connection')?.hubFormat ?? currentFormat);
  }

  /** For a topic that is an event, and not a state. Returns how to stop listening. */
  on<T extends Topic>(topic: T, hear: (value: LiveState[T]) => void): () => void {
    const listener = { topic, hear };
    this.#listeners.push(listener);
    return () => void this.#listeners.splice(this.#listeners.indexOf(listener), 1);
  }

  /** In coarse steps, so that the jitter of each contact does not redraw every time on the screen. */
  #offset(): number {
    return Math.round((this.get('connection')?.clockOffset ?? 0) / tickLength) * tickLength;
  }

  #take({ live, complete }: LiveUpdate): void {
    if (complete)
      for (const topic of this.#values.keys()) if (!(topic in live)) this.#values.delete(topic);
    for (const [topic, value] of Object.entries(live)) this.#values.set(topic as Topic, value);
    if (complete) return;
    for (const { topic, hear } of [...this.#listeners])
      if (topic in live) hear(live[topic] as never);
  }
}
