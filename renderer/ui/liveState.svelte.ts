import { SvelteMap } from 'svelte/reactivity';
import type { ValueField } from '#shared/attendees/fieldValues';
import { listsInUse, type CheckInList } from '#shared/checkIn/checkInList';
import { doorRulesOf, type DoorRules } from '#shared/checkIn/doorRules';
import { features, type FeatureName } from '#shared/protocol/features';
import { currentFormat } from '#shared/protocol/format';
import type { Tallies } from '#shared/counts/tallies';
import type { SessionState } from '#shared/screens/appState';
import { defaultPreferences, type Preferences } from '#shared/screens/preferences';
import { unpack, type LiveUpdate } from '#shared/protocol/ipc/bridge';
import type { LiveState, Topic } from '#shared/protocol/ipc/liveState';
import { defaultSettings, type Settings } from '#shared/settings/settings';
import { instantOf, second } from '#shared/time/clock';
import { compareText, Formats } from './formats';

const tickLength = 5 * second;

/** The latest value that the main process has published on each topic. */
export class LiveStore {
  readonly #values = new SvelteMap<Topic, unknown>();
  readonly #listeners: { topic: Topic; callback(value: never): void }[] = [];
  #tick = $state(Date.now());

  readonly session: SessionState | null = $derived(this.get('app')?.session ?? null);
  readonly preferences: Preferences = $derived(this.session?.preferences ?? defaultPreferences);
  readonly settings: Settings = $derived(this.get('settings') ?? defaultSettings);
  readonly tallies: Tallies = $derived(this.get('tallies') ?? {});
  /** The headers of the imported columns that anyone has, and of the walk-ins' questions. */
  readonly columns: string[] = $derived(
    [
      ...(this.get('fields') ?? []).flatMap((field) =>
        typeof field === 'string' ? [] : field.column,
      ),
      ...this.settings.registration.questions.map(({ label }) => label),
    ]
      .filter((header, at, all) => all.indexOf(header) === at)
      .sort(compareText),
  );
  /** What people can be picked and counted by, beside the ticket type. */
  readonly fields: ValueField[] = $derived([
    ...(['groups', 'addOns'] as const).filter((field) => this.get('fields')?.includes(field)),
    ...this.columns.map((column) => ({ column })),
  ]);
  /** The check-in lists, without the archived ones. */
  readonly lists: CheckInList[] = $derived(listsInUse(this.settings.lists));
  readonly doorRules: DoorRules = $derived(doorRulesOf(this.settings));
  /** Whether the event has a ride company or a ride. Without either, the rides tab and card are hidden. */
  readonly hasRides: boolean = $derived(
    this.settings.transportCompanies.length > 0 || Boolean(this.get('hasRides')),
  );
  readonly isOrganiser: boolean = $derived(this.get('identity')?.role === 'organiser');
  /** Whether the main process accepts staff-only calls now. */
  readonly isStaff: boolean = $derived(
    Boolean(this.session?.lock.staffPresent) ||
      (this.preferences.mode === 'registrar' && !this.session?.lock.locked),
  );
  readonly format: Formats = $derived(new Formats(this.settings.event.timeZone));
  /** The hub's time, to within a few seconds. */
  readonly now: string = $derived(instantOf(this.#tick + this.#offset()));

  constructor() {
    window.foyer.listen((update) => this.#apply(unpack(update)));
    setInterval(() => (this.#tick = Date.now()), tickLength);
  }

  get<T extends Topic>(topic: T): LiveState[T] | undefined {
    return this.#values.get(topic) as LiveState[T] | undefined;
  }

  hubStores(feature: FeatureName): boolean {
    return features[feature].since <= (this.get('connection')?.hubFormat ?? currentFormat);
  }

  /** Subscribes to a topic that reports events instead of state. Returns a function that unsubscribes. */
  on<T extends Topic>(topic: T, callback: (value: LiveState[T]) => void): () => void {
    const listener = { topic, callback };
    this.#listeners.push(listener);
    return () => void this.#listeners.splice(this.#listeners.indexOf(listener), 1);
  }

  /** The hub's clock offset, rounded so that network jitter does not redraw every time on the screen. */
  #offset(): number {
    return Math.round((this.get('connection')?.clockOffset ?? 0) / tickLength) * tickLength;
  }

  #apply({ live, complete }: LiveUpdate): void {
    if (complete)
      for (const topic of this.#values.keys()) if (!(topic in live)) this.#values.delete(topic);
    for (const [topic, value] of Object.entries(live)) this.#values.set(topic as Topic, value);
    if (complete) return;
    for (const { topic, callback } of [...this.#listeners])
      if (topic in live) callback(live[topic] as never);
  }
}
